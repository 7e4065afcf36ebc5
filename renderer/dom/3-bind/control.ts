import { isToggle } from '../../../interpreter/vdom/form-values.js'
import type { ControlState } from '../../../interpreter/vdom/shape.js'
import { writeAttribute } from '../browser/write-attribute.js'
import { awaitingChange, forgetEdit } from '../input/edits.js'
import { boundValues, isSelect, showSelection, showText } from './control-values.js'
import { LiveState } from './live-state.js'

/** These are how something is presented, and no answer that an app accepts or refuses. */
const LEFT_TO_THE_USER = /^(muted|open)$/

const isDialog = (node: Element): node is HTMLDialogElement => node.localName === 'dialog'

/** `value`, `checked`, `muted` and the like, bound one way. */
export class Control extends LiveState<ControlState> {
  #state!: ControlState
  #hasChanged = false

  protected apply(state: ControlState, old?: ControlState): void {
    const { node } = this
    const { name } = this.binding
    this.#state = state
    this.#hasChanged ||= state.text !== old?.text || state.restated !== old.restated
    if (name === 'value') boundValues.set(node, state.raw)
    if (state.awaitsChange) awaitingChange.add(node)
    const isWritten = state.reflects || this.#isLabel
    if (!isWritten || state.text === (old?.text ?? null)) return
    // Without its attribute, a modal dialog would be hidden and still keep the page inert.
    if (isDialog(node) && state.text === null) node.close?.()
    writeAttribute(node, name, state.text)
  }

  /** Whether the value only names the control's choice, and is nothing that the user can edit. */
  get #isLabel(): boolean {
    const { node } = this
    return this.binding.name === 'value' && (node.localName === 'option' || isToggle(node.type))
  }

  protected show(): void {
    const { node } = this
    const { name } = this.binding
    const { raw, text, isLeftToUser } = this.#state
    if (this.#isLabel) return
    if (this.#hasChanged) forgetEdit(this.control)
    else if (isLeftToUser || LEFT_TO_THE_USER.test(name) || !this.mayRestore) return
    this.#hasChanged = false

    if (name !== 'value') {
      if (Reflect.get(node, name) !== (text !== null)) Reflect.set(node, name, text !== null)
    } else if (isSelect(node)) showSelection(node, raw)
    else showText(node, raw, text ?? '')
  }

  protected passOver(): void {
    this.#hasChanged = false
  }

  /** A property that has no attribute behind it is about to be lost. */
  protected reset(): void {
    this.stage.events.requestRender()
  }
}
