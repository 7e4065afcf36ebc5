import { noChange, type ElementPart } from 'lit-html'
import { Directive } from 'lit-html/directive.js'
import { faultFrom } from '../../../interpreter/errors/vugu-error.js'
import type { Binding } from '../../../interpreter/vdom/shape.js'
import type { Stage } from '../2-patch/stage.js'

/** A lit directive for one binding on one element. It is given a value only when that has changed. */
export abstract class ElementDirective<Value, Target extends Element = Element> extends Directive {
  node!: Target
  protected binding!: Binding
  protected stage!: Stage

  /** Called before the first value. */
  protected start?(): void
  protected abstract apply(value: Value, old?: Value): void

  /** Makes a write that the browser may refuse, which must not stop the rest of the render. */
  protected attempt(write: () => unknown): void {
    try {
      write()
    } catch (thrown) {
      this.stage.report(faultFrom(thrown, 'render-failed', this.binding.site))
    }
  }

  /** lit's server renderer would call this. Its parameters are what types the directive. */
  render(value: unknown, old: unknown, binding: Binding, stage: Stage): unknown
  render(): unknown {
    return noChange
  }

  override update(
    { element }: ElementPart,
    [value, old, binding, stage]: Parameters<this['render']>,
  ): unknown {
    if (!this.node) {
      this.node = element as Target
      this.binding = binding
      this.stage = stage
      this.start?.()
    }
    this.apply(value as Value, old as Value | undefined)
    return noChange
  }
}
