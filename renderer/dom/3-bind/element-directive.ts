import { noChange, type ElementPart } from 'lit-html'
import { Directive } from 'lit-html/directive.js'
import type { Binding } from '../../../interpreter/vdom/shape.js'
import type { Stage } from '../2-patch/stage.js'

/** A lit directive for one binding on one element. It is given a value only when that has changed. */
export abstract class ElementDirective<Value, Target extends Element = Element> extends Directive {
  node!: Target
  protected binding!: Binding
  protected stage!: Stage

  /** Called before the first value. */
  protected start?(): void
  protected abstract apply(value: Value): void

  /** lit's server renderer would call this. Its parameters are what types the directive. */
  render(value: unknown, binding: Binding, stage: Stage): unknown
  render(): unknown {
    return noChange
  }

  override update(
    { element }: ElementPart,
    [value, binding, stage]: Parameters<this['render']>,
  ): unknown {
    if (!this.node) {
      this.node = element as Target
      this.binding = binding
      this.stage = stage
      this.start?.()
    }
    this.apply(value as Value)
    return noChange
  }
}
