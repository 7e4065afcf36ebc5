import { documentOf, focusedNear, native } from '../browser/native.js'

function isTyping(node: Element | null | undefined): boolean {
  const inner = node && native(node).shadowRoot?.activeElement
  if (inner) return isTyping(inner)
  const element = node && native(node as HTMLElement)
  const isField = element?.matches(
    'textarea, input:not([type=button i], [type=submit i], [type=checkbox i], [type=radio i])',
  )
  return Boolean(isField || element?.isContentEditable)
}

/**
 * A browser heeds `autofocus` only once in a page's life. This focuses the first of some new elements
 * that has it and can take the focus. Unless the user asked for them, none is taken from a field.
 */
export function autofocus(elements: readonly HTMLElement[], wasAskedFor: boolean): void {
  for (const element of elements) {
    if (!native(element).hasAttribute('autofocus')) continue
    const focused = focusedNear(element) ?? native(documentOf(element)).activeElement
    if (!wasAskedFor && isTyping(focused)) return
    native(element).focus()
    if (focusedNear(element) === element) return
  }
}
