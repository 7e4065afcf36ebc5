import { resolveUrl } from '../styles/style.js'
import type { Hole } from '../../3-run/markup/fragment.js'
import {
  addsUp,
  attributeFormat,
  joinAttribute,
  type AttributeFormat,
} from '../../vdom/attributes.js'
import { canonicalName } from '../../vdom/html-names.js'
import { controlState, isControlState } from '../../vdom/properties.js'
import type { Directive, ElementDraft } from './directive.js'
import { URL_ATTRIBUTE } from './plain-attribute.js'
import { bindAllAttributes } from './vg-attr.js'

/** `:name="expression"` */
export const boundAttribute: Directive = {
  element({ name: writtenName, written, site }, element) {
    const name = canonicalName(writtenName)
    const value = element.context.value(written)
    if (!isControlState(element.name, name))
      return void element.boundAttributes.push({ name, value })
    element.bind(
      { kind: 'control', name, site },
      value.hole((raw, previous) => controlState(name, raw, true, previous)),
    )
  },

  component({ name, written }, component) {
    component.pass(
      'bound',
      name,
      component.context.value(written).hole((value) => value),
    )
  },
}

function formatFor(
  { name: element, isAsset, context }: ElementDraft,
  bound: ElementDraft['boundAttributes'][0],
): AttributeFormat {
  const format = attributeFormat(element, bound.name, bound.value.site)
  if (!isAsset || !URL_ATTRIBUTE.test(bound.name)) return format
  return (value) => {
    const url = format(value)
    return url && resolveUrl(url, context.file.base)
  }
}

/** Gives each bound attribute one hole, which takes in whatever else was written for that name. */
export function bindAttributes(element: ElementDraft): void {
  const { attributes, boundAttributes } = element
  if (boundAttributes.some(({ name }) => !name)) return bindAllAttributes(element)

  const holes = new Map<string, Hole[]>()
  for (const bound of boundAttributes) {
    const parts = (addsUp(bound.name) && holes.get(bound.name)) || []
    parts.push(bound.value.hole(formatFor(element, bound)))
    holes.set(bound.name, parts)
  }
  for (const [name, parts] of holes) {
    const written = addsUp(name) ? attributes.get(name) : undefined
    const joined: Hole = (scope) => {
      let text = written
      for (const part of parts) {
        const added = part(scope, undefined) as string | null
        if (added !== null) text = joinAttribute(name, text, added)
      }
      return text ?? null
    }
    attributes.delete(name)
    element.bind({ kind: 'attribute', name }, written || parts[1] ? joined : parts[0])
  }
}
