import {
  choicesIn,
  convertEntry,
  isChecked,
  isToggle,
  standsFor,
} from '../../../interpreter/vdom/form-values.js'
import { Pacer } from '../../../interpreter/vdom/pacer.js'
import { sameItems } from '../../../interpreter/vdom/same-items.js'
import type { Model } from '../../../interpreter/vdom/shape.js'
import { toText } from '../../../interpreter/vdom/text.js'
import { dropEarlyValue, whenUpgraded } from '../browser/upgrades.js'
import { forgetEdit } from '../input/edits.js'
import { isFromRemoval } from '../input/page-events.js'
import { isSelect, ownValue, showFiles, showSelection, showText } from './control-values.js'
import { LiveState } from './live-state.js'

/** A Set stays a Set. */
const sameKind = (current: unknown, items: unknown[]): unknown =>
  current instanceof Set ? new Set(items) : items

function copyOf(value: unknown): unknown {
  const choices = choicesIn(value)
  return choices ? sameKind(value, choices) : value
}

/** `vg-model` */
export class TwoWay extends LiveState<Model> {
  #model!: Model
  /** The value that the control was last brought in step with, or has stored. */
  #shown: unknown = {}
  /** The first that it showed, for a reset. An array may be changed in place, so it is a copy. */
  #first: unknown
  #isComposing = false
  /** Whether `.lazy` or a pace has text that it has not stored yet. No handler's render may take that away. */
  #isPending = false
  #pacer?: Pacer
  #stopWaiting?: () => void

  protected override start(): void {
    const { node } = this
    super.start()
    for (const type of ['input', 'change', 'compositionstart', 'compositionend', 'blur']) {
      node.addEventListener(type, this)
    }
    this.#stopWaiting = whenUpgraded(node, () => {
      dropEarlyValue(node, 'value')
      this.show()
    })
  }

  override stop(): void {
    super.stop()
    this.#stopWaiting?.()
    this.#pacer?.stop()
  }

  protected apply(model: Model, old?: Model): void {
    this.#model = model
    if (old) return
    this.#first = copyOf(model.value)
    if (!model.pace) return
    const pacer = (this.#pacer = new Pacer(model.pace))
    // A handler of Enter is about to use the text, and comes before `change`.
    this.node.addEventListener('keydown', ({ key }) => key === 'Enter' && pacer.flush())
  }

  handleEvent(event: Event): void {
    const { node } = this
    const { type } = event
    // By the time a field is taken away, its expression may mean another row.
    if (isFromRemoval(event) || (type === 'blur' && !this.#isComposing && !this.#isPending)) return
    if (type !== 'input') this.#isComposing = type === 'compositionstart'
    if (this.#isComposing) return

    if (isSelect(node) || isToggle(node.type)) {
      this.#store((current) => this.#choice(current), event)
    } else if (node.type === 'file') {
      const files = [...node.files!]
      if (!sameItems(files, choicesIn(this.#shown) ?? [])) this.#store(() => files, event)
    } else if (type === 'change' || type === 'blur' || this.#storesWhileTyping()) {
      this.#storeText(event)
      if (type === 'change' && this.#has('trim')) showText(node, undefined, node.value.trim())
    } else this.#isPending = true
  }

  #storesWhileTyping(): boolean {
    const later = (): unknown => this.#isComposing || this.#storeText()
    return !this.#has('lazy') && (this.#pacer?.admits(later) ?? true)
  }

  #storeText(event?: Event): void {
    const value = this.#convert(this.node.value)
    // `change` mostly repeats what `input` has told, and may come after the state has moved on.
    if (event?.type === 'input' || value !== this.#shown) this.#store(() => value, event)
    else this.#settle()
  }

  #settle(): void {
    this.#isPending = false
    this.#pacer?.drop()
    forgetEdit(this.node)
  }

  #store(next: (current: unknown) => unknown, event?: Event): void {
    this.#settle()
    this.#model.assign((current) => (this.#shown = next(current)), event)
  }

  protected show(): void {
    const { node } = this
    const { value } = this.#model
    const isNew = !Object.is(value, this.#shown)
    if (this.#isComposing || (!isNew && (this.#isPending || !this.mayRestore))) return
    this.#shown = value
    this.#settle()

    if (isSelect(node)) showSelection(node, value)
    else if (isToggle(node.type)) {
      const checked = isChecked(node.type, ownValue(node), value)
      if (node.checked !== checked) node.checked = checked
    } else if (node.localName.includes('-')) {
      if (node.value !== value) node.value = value as string
    } else if (node.type === 'file') showFiles(node, value)
    else if (!Object.is(this.#convert(node.value), value)) showText(node, value, toText(value))
  }

  protected passOver(): void {
    this.#shown = this.#model.value
  }

  /** A value that a handler of the reset has just assigned stands. */
  protected reset(): void {
    const shown = this.#shown
    this.#store((current) => (Object.is(current, shown) ? copyOf(this.#first) : current))
  }

  protected override submit(): void {
    this.#pacer?.flush()
  }

  #has(modifier: string): boolean {
    return this.#model.modifiers.includes(modifier)
  }

  #convert(value: unknown): unknown {
    return convertEntry(value, this.#model.modifiers, /^(number|range)$/.test(this.node.type))
  }

  #choice(current: unknown): unknown {
    const node = this.node as HTMLInputElement | HTMLSelectElement
    if ('options' in node) {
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
