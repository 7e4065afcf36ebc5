/** What teleports have put at the end of an element is no part of that element's own content. */
import { cached } from '../../../interpreter/vdom/cached.js'

/** For each destination, the first node of each guest, in order. Most pages never have one. */
let guests: WeakMap<Node, Set<Node>> | undefined

export function addGuest(first: Node): void {
  cached((guests ??= new WeakMap()), first.parentNode!, () => new Set()).add(first)
}

export function removeGuest(first: Node): void {
  guests?.get(first.parentNode!)?.delete(first)
}

/** Where the own content of an element ends. */
export function firstGuestIn(element: Node): Node | null {
  const all = guests?.get(element)
  if (!all) return null
  for (const first of all) {
    if (first.parentNode === element) return first
    // Other code has emptied the element.
    all.delete(first)
  }
  return null
}
