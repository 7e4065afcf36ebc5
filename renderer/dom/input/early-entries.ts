import { focusedNear, native } from '../browser/native.js'
import { markEdited } from './edits.js'
import { announceEntry, stateOf } from './restored.js'

type Control = HTMLInputElement & HTMLSelectElement

/** What a control would show, had nobody touched it. Its attributes do not tell: a range has a value without any. */
function untouchedStateOf(control: Element, form: HTMLFormElement): string {
  const copy = form.ownerDocument.importNode(control, true)
  native(form).replaceChildren(copy)
  native(form).reset()
  return stateOf(copy)
}

/** What the user has entered in static HTML, before there was an app to hear of it. */
export class EarlyEntries {
  /** The `contenteditable` element that has the caret. */
  readonly editable?: Element
  readonly #entered: Element[] = []

  constructor(root: ParentNode) {
    const focused = focusedNear(root)
    if (focused && native(focused as HTMLElement).isContentEditable) this.editable = focused
    const form = native(globalThis.document)
      .implementation.createHTMLDocument()
      .createElement('form')
    for (const control of native(root).querySelectorAll<Control>('input,textarea,select')) {
      // Once a property has been assigned, it no longer follows the attribute, which is about to go.
      if (stateOf(control) !== untouchedStateOf(control, form)) {
        this.add(control)
        for (const option of [...(control.selectedOptions ?? [])]) option.selected = true
      } else if (control === focused && control.matches(':read-write')) control.value += ''
    }
  }

  add(control: Element): void {
    markEdited(control)
    this.#entered.push(control)
  }

  /** Tells the app of them. A field that the user is still in will send its own `change`. */
  announce(kept: ReadonlySet<Element>): void {
    for (const control of this.#entered) {
      if (kept.has(control)) announceEntry(control, !control.matches(':read-write:focus'))
    }
  }
}
