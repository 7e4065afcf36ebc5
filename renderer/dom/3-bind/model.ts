import { choicesIn, isChecked, isToggle, standsFor } from '../../../interpreter/vdom/form-values.js'
import type { Model } from '../../../interpreter/vdom/shape.js'
import { toText } from '../../../interpreter/vdom/text.js'
import { ownValue, showSelection, showText } from './control-values.js'
import { ElementDirective } from './element-directive.js'

/** A Set stays a Set. */
const sameKind = (current: unknown, items: unknown[]): unknown =>
  current instanceof Set ? new Set(items) : items

/** `vg-model` */
export class TwoWay extends ElementDirective<Model, HTMLInputElement> {
  #model!: Model
  /** The value that the control was last brought in step with. */
  #shown: unknown = {}
  #isComposing = false
  /** Under `.lazy`, whether the user has typed something that is not stored yet. */
  #isEditing = false

  protected override start(): void {
    for (const type of ['input', 'change', 'compositionstart', 'compositionend', 'blur']) {
      this.node.addEventListener(type, this)
    }
    this.stage.effects.add(this)
  }

  protected apply(model: Model): void {
    this.#model = model
  }

  handleEvent({ type }: Event): void {
    const { node } = this
    // Taking a focused field away fires `change` and `blur`, when its expression may mean another row.
    if (this.stage.effects.isRendering) return
    if (type === 'blur' && !this.#isComposing && !this.#isEditing) return
    if (type !== 'input') this.#isComposing = type === 'compositionstart'
    if (this.#isComposing) return

    if (node instanceof HTMLSelectElement || isToggle(node.type)) {
      this.#model.assign((current) => this.#choice(current))
    } else if (type !== 'change' && type !== 'blur' && this.#has('lazy')) this.#isEditing = true
    else {
      this.#isEditing = false
      const value = this.#convert(node.value)
      // `change` mostly repeats what `input` has told, and may come after the state has moved on.
      if (type === 'input' || value !== this.#model.value) this.#model.assign(() => value)
      if (type === 'change' && this.#has('trim')) showText(node, undefined, node.value.trim())
    }
  }

  sync(): void {
    const { node } = this
    const { value } = this.#model
    const isNew = !Object.is(value, this.#shown)
    if (this.#isComposing || (!isNew && (this.#isEditing || !this.stage.effects.mayRestore(node))))
      return
    this.#shown = value
    this.#isEditing = false

    if (node instanceof HTMLSelectElement) showSelection(node, value)
    else if (isToggle(node.type)) {
      const checked = isChecked(node.type, ownValue(node), value)
      if (node.checked !== checked) node.checked = checked
    } else if (!node.localName.includes('-')) {
      if (!Object.is(this.#convert(node.value), value)) showText(node, value, toText(value))
    } else if (node.value !== value) node.value = value as string
  }

  #has(modifier: string): boolean {
    return this.#model.modifiers.includes(modifier)
  }

  /** What a text in the control is stored as. One that is no number stays as it is. */
  #convert(value: unknown): unknown {
    if (typeof value !== 'string') return value
    const text = this.#has('trim') ? value.trim() : value
    const wantsNumber = this.#has('number') || /^(number|range)$/.test(this.node.type)
    return wantsNumber && text.trim() && !Number.isNaN(Number(text)) ? Number(text) : text
  }

  #choice(current: unknown): unknown {
    const node = this.node as HTMLInputElement | HTMLSelectElement
    if (node instanceof HTMLSelectElement) {
      const selected = [...node.options].filter((option) => option.selected)
      const chosen = selected.map((option) => this.#convert(ownValue(option)))
      return node.multiple ? sameKind(current, chosen) : chosen[0]
    }
    const own = this.#convert(ownValue(node))
    if (node.type === 'radio') return node.checked ? own : current
    const choices = choicesIn(current)
    if (!choices) return node.checked
    const others = choices.filter((choice) => !standsFor(own, choice))
    // `input` and `change` both tell of one click.
    if (others.length < choices.length === node.checked) return current
    return sameKind(current, node.checked ? [...others, own] : others)
  }
}
