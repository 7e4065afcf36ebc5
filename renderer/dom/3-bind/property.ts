import { isSameMarkup, Markup } from '../../../interpreter/vdom/markup.js'
import { SETS_CONTENT } from '../../../interpreter/vdom/properties.js'
import { showsAlready } from '../browser/edited-text.js'
import { native } from '../browser/native.js'
import { sinkKind, trusted } from '../browser/trusted-types.js'
import { dropEarlyValue, whenUpgraded } from '../browser/upgrades.js'
import { ElementDirective } from './element-directive.js'

function spelling(element: Element, name: string): string {
  if (name in element) return name
  for (const key in element) if (key.toLowerCase() === name.toLowerCase()) return key
  // The accessors of a custom element's class are not enumerable.
  const keys = Object.getOwnPropertyNames(Object.getPrototypeOf(element))
  return keys.find((key) => key.toLowerCase() === name.toLowerCase()) ?? name
}

export class Property extends ElementDirective<unknown, HTMLElement> {
  #name!: string
  #value: unknown
  /** What the property read as after it was assigned. */
  #result: unknown
  /** Ends the wait for the element's class. */
  stop?: () => void

  protected override start(): void {
    this.#name = this.#spelling
    this.stop = whenUpgraded(this.node, () => {
      dropEarlyValue(this.node, this.#name)
      this.#name = this.#spelling
      this.#assign()
    })
    if (this.stop || this.binding.isRestated) this.stage.effects.add(this)
  }

  sync(): void {
    if (!this.binding.isRestated) return
    // A number may have been cut to a limit that has grown since, as `scrollTop` is.
    const expected = typeof this.#value === 'number' ? this.#value : this.#result
    if (Reflect.get(native(this.node), this.#name) !== expected) this.#assign()
  }

  get #spelling(): string {
    const { name, anyCase } = this.binding
    return anyCase ? spelling(this.node, name) : name
  }

  protected apply(value: unknown, old?: unknown): void {
    this.#value = value
    if (isSameMarkup(value, old)) return
    const isContent = SETS_CONTENT.test(this.#name)
    if (isContent && this.stage.editing === this.node && showsAlready(this.node, value)) return
    this.#assign()
  }

  /** Whether hydration has kept the content that assigning would make anew. */
  get #isInHTML(): boolean {
    const [name, value] = [this.#name, this.#value]
    if (!this.stage.hydration?.kept.has(this.node) || !SETS_CONTENT.test(name)) return false
    // `innerText` makes a `<br>` of each line break.
    const isPlain = typeof value === 'string' && (name !== 'innerText' || !/[\r\n]/.test(value))
    return isPlain || value instanceof Markup
  }

  #assign(): void {
    const [name, value] = [this.#name, this.#value]
    const element = native(this.node)
    const kind = sinkKind(element.localName, name)
    const markup = value instanceof Markup ? value.HTML() : undefined
    const isTrusted = kind === 'createHTML' || (kind && markup !== undefined)
    const members = element as unknown as Record<string, unknown>
    if (!this.#isInHTML)
      this.attempt(() => (members[name] = isTrusted ? trusted(kind, markup ?? '') : value))
    if (this.binding.isRestated) this.#result = members[name]
  }
}
