import { isToggle } from '../../../interpreter/vdom/form-values.js'
import { atEndOfDispatch } from '../browser/end-of-dispatch.js'
import { native } from '../browser/native.js'
import { forgetEdit, isEdited, watchEdits } from '../input/edits.js'
import { ElementDirective } from './element-directive.js'

/** A binding to something that the user can change too, so that every render has to look at it. */
export abstract class LiveState<Value> extends ElementDirective<Value, HTMLInputElement> {
  /** What the user operates: for an option, its select. */
  protected control!: Element
  #form?: HTMLFormElement | null

  /** Brings the element in step with the bound value, if it should be. */
  protected abstract show(): void
  /** Counts the bound value as shown, since the user has entered something over it. */
  protected abstract passOver(): void
  /** Called when the form is about to be reset. */
  protected abstract reset(): void
  /** Called before the form's own handlers of `submit`. */
  protected submit?(): void

  protected override start(): void {
    this.stage.effects.add(this)
  }

  sync(): void {
    const { node } = this
    // An element knows its select and its form only once it has been placed.
    if (!this.control) {
      this.control = node.closest('select') ?? node
      watchEdits(this.control)
      this.stage.events.restored.watch(this.control)
    }
    const { form } = this.control as HTMLInputElement
    if (form !== this.#form) this.#follow(form)
    if (this.stage.hydration && isEdited(this.control)) this.passOver()
    else this.show()
  }

  stop(): void {
    this.#follow(null)
  }

  /** A custom element may have a `form` of any kind. */
  #follow(form: HTMLFormElement | null): void {
    for (const type of ['reset', 'submit']) {
      if (this.#form) native(this.#form).removeEventListener?.(type, this.#onFormEvent, true)
      if (form) native(form).addEventListener?.(type, this.#onFormEvent, true)
    }
    this.#form = form
  }

  /** Whether the control may be set back to a bound value that has not changed. */
  protected get mayRestore(): boolean {
    const { control } = this
    if (isEdited(control)) return false
    // These two have changed before any event tells the control: a box when its click begins, and a
    // list box when the mouse goes down.
    if (control.localName === 'select') return !control.matches(':is([multiple],[size]):active')
    return this.stage.events.current?.type !== 'click' || !isToggle(this.node.type)
  }

  readonly #onFormEvent = (event: Event): void => {
    if (event.type === 'submit') return this.submit?.()
    atEndOfDispatch(event, () => {
      if (event.defaultPrevented) return
      forgetEdit(this.control)
      this.reset()
    })
  }
}
