import { convertEntry } from '../../vdom/form-values.js'
import { Pacer } from '../../vdom/pacer.js'
import type { Listener, Model } from '../../vdom/shape.js'
import type { Instance } from './instance.js'

/** A field of a component. */
export interface Field {
  get(): unknown
  set(value: unknown): void
}

/** `vg-model` on a component: keeps one of its fields and its parent's expression in step. */
export class ModelLink {
  readonly #pacer?: Pacer
  #model: Model
  /** What the field held when it was last looked at. */
  #held: unknown
  /** The parent's value that this stands for. They differ under `.trim` and `.number`. */
  #agreed: unknown
  #isTaking = false

  constructor(
    readonly instance: Instance,
    readonly field: Field,
    model: Model,
  ) {
    this.#model = model
    if (model.pace) this.#pacer = new Pacer(model.pace)
    this.#take(model.value)
  }

  /** What stores a pending value early: a `change` or Enter inside the component, and any form's `submit`. */
  get listeners(): Listener[] {
    const pacer = this.#pacer
    if (!pacer) return []
    const handleEvent = (): void => pacer.flush()
    return [
      { type: 'change', handleEvent },
      {
        type: 'keydown',
        handleEvent: (event) => (event as KeyboardEvent).key === 'Enter' && pacer.flush(),
      },
      { type: 'submit', target: 'window', capture: true, handleEvent },
    ]
  }

  /** A value that is only the field's own come back is left out: "tea " must not become "tea". */
  passDown(model: Model): void {
    this.#model = model
    if (!Object.is(model.value, this.#agreed)) this.#take(model.value)
  }

  passUp(): void {
    const value = this.field.get()
    if (this.#isTaking || Object.is(value, this.#held)) return
    this.#held = value
    const model = this.#model
    const store = (): void => {
      this.#agreed = convertEntry(value, model.modifiers)
      model.assign(() => this.#agreed)
      const { scheduler, pass } = this.instance.env
      if (scheduler.isInPass) pass!.sequel = 'render'
    }
    if (this.#pacer?.admits(store) ?? true) store()
  }

  stop(): void {
    this.#pacer?.stop()
  }

  #take(value: unknown): void {
    this.#pacer?.drop()
    this.#agreed = value
    this.#isTaking = true
    try {
      this.field.set(value)
    } finally {
      this.#isTaking = false
    }
    this.#held = this.field.get()
  }
}
