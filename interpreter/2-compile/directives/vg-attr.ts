import { addAttributes, attributeEntries } from '../../vdom/attributes.js'
import { sameItems } from '../../vdom/same-items.js'
import type { Directive, ElementDraft } from './directive.js'

/** `previous`, if it has the same entries as `next`. */
function unlessSame<Entries extends Iterable<[string, unknown]>>(
  next: Entries,
  previous: unknown,
): Entries {
  const isSame = previous && sameItems([...next].flat(), [...(previous as Entries)].flat())
  return isSame ? (previous as Entries) : next
}

/** `vg-attr="expression"` and `:="expression"` */
export const vgAttr: Directive = {
  element({ written }, element) {
    element.boundAttributes.push({ name: '', value: element.context.value(written) })
  },

  component({ written }, component) {
    const value = component.context.value(written)
    component.pass(
      'spread',
      '',
      value.hole((all, previous) => unlessSame(attributeEntries(all), previous)),
    )
  },
}

/** Any attribute may come or go with the data, so all of them share one hole. */
export function bindAllAttributes(element: ElementDraft): void {
  const written = new Map(element.attributes)
  const steps = element.boundAttributes.map(({ name, value }) =>
    value.hole((result, all) => {
      const entries: [string, unknown][] = name ? [[name, result]] : attributeEntries(result)
      addAttributes(all as Map<string, string>, entries, element.name, value.site)
    }),
  )
  element.attributes.clear()
  element.bind({ kind: 'attributes', name: '' }, (scope, previous) => {
    const all = new Map(written)
    for (const step of steps) step(scope, all)
    return unlessSame(all, previous)
  })
}
