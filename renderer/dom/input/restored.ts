import { native } from '../browser/native.js'
import { wasEverEdited } from './edits.js'

/** All that the user can change in a control, as a text to compare. */
export function stateOf(control: Element): string {
  const { value, checked, options = [] } = control as HTMLInputElement & HTMLSelectElement
  return String([checked, Array.from(options, ({ selected }) => selected), value])
}

/** Sends the events of an entry that no listener has heard of. */
export function announceEntry(control: Element, isCommitted = true): void {
  if (control.matches('[type=radio i]:not(:checked)')) return
  for (const type of isCommitted ? ['input', 'change'] : ['input'])
    control.dispatchEvent(new Event(type, { bubbles: true }))
}

/**
 * After Back, a browser fills the controls in again at some time before `pageshow`, and sends no
 * event. This finds those that have changed between renders, and tells the app as of an edit.
 */
export class RestoredControls {
  /** What each showed after the last render, for as long as the browser may fill them in. */
  #shown?: Map<Element, string>

  constructor(view: Window) {
    const [entry] = view.performance.getEntriesByType?.('navigation') ?? []
    const isReturn = (entry as PerformanceNavigationTiming | undefined)?.type === 'back_forward'
    if (!isReturn || native(view.document).readyState === 'complete') return
    this.#shown = new Map()
    view.addEventListener('pageshow', () => {
      this.announce()
      this.#shown = undefined
    })
  }

  watch(control: Element): void {
    this.#shown?.set(control, '')
  }

  noteShown(): void {
    this.#shown?.forEach((_, control, all) => all.set(control, stateOf(control)))
  }

  announce(): void {
    this.#shown?.forEach((shown, control, all) => {
      if (stateOf(control) === shown || wasEverEdited(control)) return
      all.delete(control)
      announceEntry(control)
    })
  }
}
