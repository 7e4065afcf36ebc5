import type { Listener } from '../../../interpreter/vdom/shape.js'
import { ListenerSet } from '../browser/listening.js'
import { ElementDirective } from './element-directive.js'

/** A listener that lit's own part cannot add: on a form, a hand-written node or another target, or one with a pace. */
export class Listen extends ElementDirective<Listener> {
  readonly #listeners = new ListenerSet()

  protected apply(listener: Listener): void {
    this.#listeners.set([this.node], [listener])
    if (listener.target || listener.pacer) this.stage.effects.add(this)
  }

  stop(): void {
    this.#listeners.stop()
  }
}
