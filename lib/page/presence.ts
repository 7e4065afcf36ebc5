/** Tells when a plain element leaves the page and when it returns, as a custom element is told. */
import { documentOf, isShadowRoot, native } from '../../renderer/dom/browser/native.js'

export function parentOf(node: Node): Node | null {
  return isShadowRoot(node) ? node.host : native(node).parentNode
}

/** Only the children of its ancestors are watched, so that renders inside it cost nothing. */
export function whenRemoved(element: Element, callback: () => void): void {
  const observer = new MutationObserver(() => {
    observer.disconnect()
    if (native(element).isConnected) watch()
    else callback()
  })
  function watch(): void {
    for (let above = parentOf(element); above; above = parentOf(above)) {
      observer.observe(above, { childList: true })
    }
  }
  if (native(element).isConnected) watch()
}

/** Most never return, so the watch holds the element weakly, and ends once it has been collected. */
export function whenAddedAgain(element: Element, callback: (element: Element) => void): void {
  const reference = new WeakRef(element)
  const observer = new MutationObserver(() => {
    const kept = reference.deref()
    if (kept && !native(kept).isConnected) return
    observer.disconnect()
    if (kept) callback(kept)
  })
  observer.observe(documentOf(element), { childList: true, subtree: true })
}
