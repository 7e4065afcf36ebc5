import type { ElementCallback } from '../../../interpreter/vdom/shape.js'
import { ElementDirective } from './element-directive.js'

export class Create extends ElementDirective<ElementCallback> {
  #hasRun = false

  protected apply(callback: ElementCallback): void {
    if (!this.#hasRun) callback(this.node)
    this.#hasRun = true
  }
}

export class Populate extends ElementDirective<ElementCallback> {
  /** Renders can pile up while page scripts load. Only the last one's call is made. */
  #pending?: ElementCallback

  protected apply(callback: ElementCallback): void {
    if (!this.#pending) this.stage.afterRender.push(() => this.#run())
    this.#pending = callback
  }

  #run(): void {
    const callback = this.#pending!
    this.#pending = undefined
    callback(this.node)
  }
}
