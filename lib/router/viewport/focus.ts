import type { Host } from '../host/host.js'

const FIELDS =
  'textarea, select, input:not([type=button], [type=submit], [type=reset], [type=image])'

export function focusedElement({ document, shadowRoot }: Host): Element | undefined {
  let element = shadowRoot?.activeElement ?? document.activeElement
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return element && element !== document.body ? element : undefined
}

/** Whether the user enters something in this element. */
export function isField(element: Element | undefined): boolean {
  return Boolean(element?.matches(FIELDS) || (element as HTMLElement)?.isContentEditable)
}

/** Makes Tab go on from an element. It keeps the focus only if it is one that can have it. */
export function startFocusAt(host: Host, element: HTMLElement): void {
  const { window, document } = host
  // A frame must not take the focus from the page around it.
  if (window.parent !== window && !document.hasFocus()) return
  element.focus({ preventScroll: true })
  if (focusedElement(host) === element || element.hasAttribute('tabindex')) return
  element.tabIndex = -1
  element.focus({ preventScroll: true })
  element.blur()
  element.removeAttribute('tabindex')
}

/** As in a page that has just loaded: the first `autofocus` element that can take it, or the start. */
export function resetFocus(host: Host): void {
  const { document, shadowRoot } = host
  startFocusAt(host, document.body)
  if (!document.hasFocus()) return
  for (const element of (shadowRoot ?? document).querySelectorAll<HTMLElement>('[autofocus]')) {
    element.focus({ preventScroll: true })
    if (focusedElement(host)) return
  }
}
