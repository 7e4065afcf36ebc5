import type { Ref } from '../../../interpreter/vdom/shape.js'
import { ElementDirective } from './element-directive.js'

/** `vg-ref` */
export class Reference extends ElementDirective<Ref> {
  #ref!: Ref

  protected override start(): void {
    this.stage.effects.add(this)
  }

  protected apply(ref: Ref, old?: Ref): void {
    this.#ref = ref
    ref.set(this.node, old)
  }

  stop(): void {
    this.#ref.clear(this.node)
  }
}
