import { joinedAttribute } from '../../3-run/markup/attributes.js'
import type { Read } from '../../3-run/markup/code.js'
import { addsUp, safeAttribute } from '../../vdom/attributes.js'
import { canonicalName } from '../../vdom/html-names.js'
import { isControlState } from '../../vdom/properties.js'
import { resolveLinkUrls } from '../../vdom/urls.js'
import { bindControlState } from './control-state.js'
import type { BoundAttribute, Directive, ElementDraft } from './directive.js'
import { bindAllAttributes } from './vg-attr.js'

/** `:name="expression"` */
export const boundAttribute: Directive = {
  element({ name: writtenName, written }, element) {
    const name = canonicalName(writtenName)
    if (isControlState(element.name, name)) bindControlState(element, name, written, true)
    else element.bindAttribute(name, written)
  },

  component({ name, written, site }, component) {
    component.pass('bound', { name, site }, component.input(written, name))
  },
}

function textOf(bound: BoundAttribute, element: ElementDraft): Read<string | null> {
  const { name, read, site } = bound
  const admit = safeAttribute(element.name, name, site)
  if (!element.isAsset) return (scope) => admit(read(scope))
  return (scope) => {
    const url = admit(read(scope))
    return url && resolveLinkUrls(name, url, element.context.file.base)
  }
}

/** Gives each bound attribute one hole, which takes in whatever else was written for that name. */
export function bindAttributes(element: ElementDraft): void {
  const { attributes, boundAttributes } = element
  const { followsVugu } = element.context.program
  if (!boundAttributes.every((bound) => 'name' in bound)) return bindAllAttributes(element)

  const partsByName = new Map<string, Read<string | null>[]>()
  for (const bound of boundAttributes) {
    const earlier = (addsUp(bound.name) && partsByName.get(bound.name)) || []
    partsByName.set(bound.name, [...earlier, textOf(bound, element)])
  }
  for (const [name, parts] of partsByName) {
    const written = addsUp(name) || followsVugu ? attributes.get(name) : undefined
    const hole = written || parts[1] ? joinedAttribute(name, written, parts, followsVugu) : parts[0]
    attributes.delete(name)
    const { site } = boundAttributes.find((bound) => bound.name === name)!
    element.bind({ kind: 'attribute', name, site }, hole)
  }
}
