import { native } from './native.js'

/**
 * Calls back after the last listener of a bubbling event and before its default action, when it is
 * known whether that was prevented. It must be called in the capture phase.
 */
export function atEndOfDispatch(event: Event, callback: () => void): void {
  const path = event.composedPath()
  const listener = (heard: Event): void => {
    const isLast = heard === event && (event.cancelBubble || event.currentTarget === path.at(-1))
    if (!isLast && event.eventPhase !== Event.NONE) return
    for (const target of path) native(target).removeEventListener(event.type, listener)
    if (isLast) callback()
  }
  for (const target of path) native(target).addEventListener(event.type, listener)
}
