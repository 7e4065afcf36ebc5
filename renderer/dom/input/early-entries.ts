import { documentOf, focusedNear, native } from '../browser/native.js'
import { markEdited } from './edits.js'
import { announceEntry, stateOf } from './restored.js'

type Control = HTMLInputElement & HTMLSelectElement

/** What a control would show, had nobody touched it. Its attributes do not tell: a range has a value without any. */
function untouchedStateOf(control: Element): string {
  const form = native(documentOf(control)).createElement('form')
  const copy = form.appendChild(control.cloneNode(true) as Element)
  native(form).reset()
  return stateOf(copy)
}

/** What the user has entered in static HTML, before there was an app to hear of it. */
export class EarlyEntries {
  /** The `contenteditable` element that has the caret. */
  readonly editable?: Element
  readonly #entered: Element[] = []
  /** An option loses its selection along with its attribute. */
  readonly #chosen: HTMLOptionElement[] = []

  constructor(root: ParentNode) {
    const focused = focusedNear(root)
    if (focused && native(focused as HTMLElement).isContentEditable) this.editable = focused
    for (const control of native(root).querySelectorAll<Control>('input,textarea,select')) {
      // Half a date or a number has no value to tell it by.
      if (control.validity.badInput || stateOf(control) !== untouchedStateOf(control)) {
        this.add(control)
        this.#chosen.push(...(control.selectedOptions ?? []))
      } else if (control === focused && control.matches(':read-write')) {
        // Until it has been assigned, the value would go with its attribute, and the caret too.
        control.value += ''
      }
    }
  }

  add(control: Element): void {
    markEdited(control)
    this.#entered.push(control)
  }

  /** Tells the app of them. A field that the user is still in will send its own `change`. */
  announce(kept: ReadonlySet<Element>): void {
    for (const option of this.#chosen) option.selected = true
    for (const control of this.#entered) {
      if (kept.has(control)) announceEntry(control, !control.matches(':read-write:focus'))
    }
  }
}
