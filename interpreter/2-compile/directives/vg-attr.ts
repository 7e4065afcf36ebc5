import { allAttributes, unlessSame } from '../../3-run/markup/attributes.js'
import type { Hole } from '../../3-run/markup/fragment.js'
import { addAttributes, attributeEntries } from '../../vdom/attributes.js'
import { resolveLinkUrls } from '../../vdom/urls.js'
import type { Directive, ElementDraft } from './directive.js'

type Attributes = Map<string, string>

/** `vg-attr="expression"` and `:="expression"` */
export const vgAttr: Directive = {
  element({ written }, { name, context, boundAttributes }) {
    const { site } = context.code(written)
    const addTo = context.value(written, 'attributes', (value, all) =>
      addAttributes(
        all as Attributes,
        attributeEntries(value),
        name,
        site,
        context.program.followsVugu,
      ),
    )
    boundAttributes.push({ addTo })
  },

  component({ written, site }, { context, pass }) {
    const entries = context.value(written, 'attributes', (all, old) =>
      unlessSame(attributeEntries(all), old),
    )
    pass('spread', { name: '', site }, entries)
  },
}

function resolvingUrls(base: string | undefined): Hole {
  return (_, all) => {
    const attributes = all as Attributes
    for (const [name, text] of attributes) attributes.set(name, resolveLinkUrls(name, text, base))
  }
}

/** Any attribute may come or go with the data, so all of them share one hole. */
export function bindAllAttributes(element: ElementDraft): void {
  const { followsVugu } = element.context.program
  const steps = element.boundAttributes.map((bound): Hole => {
    if ('addTo' in bound) return bound.addTo
    const { name, read, site } = bound
    return (scope, all) =>
      addAttributes(all as Attributes, [[name, read(scope)]], element.name, site, followsVugu)
  })
  if (element.isAsset) steps.push(resolvingUrls(element.context.file.base))
  const literals = new Map(element.attributes)
  element.bind({ kind: 'attributes', name: '', literals }, allAttributes(literals, steps))
  element.attributes.clear()
}
