import type { ElementCallback } from '../../../interpreter/vdom/shape.js'
import type { Stage } from '../2-patch/stage.js'
import { ElementDirective } from './element-directive.js'

export class Create extends ElementDirective<ElementCallback> {
  protected apply(callback: ElementCallback, old?: ElementCallback): void {
    if (callback === old) return
    if (!old) this.stage.effects.lend(this.node)
    runCreate(callback, this.node, this.stage)
  }
}

export class Populate extends ElementDirective<ElementCallback> {
  /** Renders can pile up while page scripts load. Only the last one's call is made. */
  #pending?: ElementCallback

  protected override start(): void {
    this.stage.effects.lend(this.node)
  }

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

/** Code that fails while page scripts load may need one of them, and gets a second try afterwards. */
export function runCreate(callback: ElementCallback, node: Element, stage: Stage): void {
  const retry = (): void => void stage.afterRender.push(() => callback(node))
  callback(node, stage.isLoading ? retry : undefined)
}
