import { native, windowOf } from '../browser/native.js'
import { isEdited } from './edits.js'

/** For each window that is still loading, what its controls showed after their last render. */
const shownIn = new WeakMap<Window, Map<Element, string>>()

function contentOf(control: Element): string {
  const { value, checked, options = [] } = control as HTMLInputElement & HTMLSelectElement
  return String([checked, Array.from(options, ({ selected }) => selected), value])
}

function announceChanges(view: Window & typeof globalThis): void {
  const changed = [...shownIn.get(view)!].filter(
    ([control, shown]) =>
      contentOf(control) !== shown &&
      !isEdited(control) &&
      !control.matches('[type=radio i]:not(:checked)'),
  )
  shownIn.delete(view)
  for (const [control] of changed) {
    for (const type of ['input', 'change'])
      control.dispatchEvent(new view.Event(type, { bubbles: true }))
  }
}

/**
 * After Back, a browser fills in the controls that are there when the page has loaded, and sends no
 * event. This notes what a control shows, so that a difference can be told to the app as an edit.
 * It is false once the page has loaded.
 */
export function noteForRestore(control: Element): boolean {
  const view = windowOf(control)
  if (!shownIn.has(view) && native(view.document).readyState !== 'complete') {
    shownIn.set(view, new Map())
    view.addEventListener('pageshow', () => announceChanges(view), { once: true })
  }
  return Boolean(shownIn.get(view)?.set(control, contentOf(control)))
}
