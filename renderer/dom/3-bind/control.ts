import { isToggle } from '../../../interpreter/vdom/form-values.js'
import type { ControlState } from '../../../interpreter/vdom/shape.js'
import { writeAttribute } from '../browser/write-attribute.js'
import { boundValues, showSelection, showText } from './control-values.js'
import { ElementDirective } from './element-directive.js'

/** `value`, `checked` or `selected`. The user can change these, so every render checks the DOM. */
export class Control extends ElementDirective<ControlState, HTMLInputElement> {
  #state?: ControlState
  #isNew = false

  protected override start(): void {
    this.stage.effects.add(this)
  }

  protected apply(state: ControlState): void {
    const { node } = this
    const { name } = this.binding
    const old = this.#state
    this.#state = state
    this.#isNew = true
    if (name === 'value') boundValues.set(node, state.raw)
    if ((state.reflects || this.#isLabel) && state.text !== (old?.text ?? null)) {
      writeAttribute(node, name, state.text)
    }
  }

  /** Whether the value only names the control's choice, and is nothing that the user can edit. */
  get #isLabel(): boolean {
    const { node } = this
    return this.binding.name === 'value' && (node.localName === 'option' || isToggle(node.type))
  }

  sync(): void {
    const { node } = this
    const { name } = this.binding
    const { raw, text } = this.#state!
    if (this.#isLabel || !(this.#isNew || this.stage.effects.mayRestore(node))) return
    this.#isNew = false
    if (name !== 'value') {
      if (Reflect.get(node, name) !== (text !== null)) Reflect.set(node, name, text !== null)
    } else if (node instanceof HTMLSelectElement) showSelection(node, raw)
    else showText(node, raw, text ?? '')
  }
}
