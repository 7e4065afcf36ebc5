import type { Members } from '../../../vugu-spellings.js'
import type { Interface } from '../../runtime/interfaces.js'
import type { GoMap } from '../../runtime/maps.js'
import { fromUnicode } from '../../runtime/strings.js'
import { basic, emptyInterface, mapOf } from '../../runtime/types.js'

const SUMMARY = mapOf(basic.string, emptyInterface)

function boxed(value: unknown): Interface | null {
  if (typeof value === 'string') return { type: basic.string, value: fromUnicode(value) }
  if (typeof value === 'number') return { type: basic.float64, value }
  return typeof value === 'boolean' ? { type: basic.bool, value } : null
}

function summarize(object: Members, read: (name: string) => unknown): Map<string, Interface> {
  const summary = new Map<string, Interface>()
  for (const name in object) {
    const value = boxed(read(name))
    if (value) summary.set(fromUnicode(name), value)
  }
  return summary
}

/**
 * Vugu copies all of an event and of its target for each handler. That lays the page out, so here
 * only what a handler may change is copied at once, and the rest when it has to last.
 */
export class EventRecord {
  readonly #event: Members
  readonly #target: Members
  readonly #entered: Members
  #summary?: GoMap

  /** @param event What a JavaScript component passes to a listener may be anything. */
  constructor(event: unknown) {
    this.#event = Object(event)
    this.#target = Object(this.#event.target)
    this.#entered = { __proto__: null, value: this.#target.value, checked: this.#target.checked }
  }

  /** Gives `undefined` for what only the summary can answer. */
  read([first, second, ...rest]: string[]): Interface | null | undefined {
    if (this.#summary || first === undefined || (first === 'target' && second === undefined)) return
    if (second === undefined) return boxed(this.#event[first])
    return first === 'target' && rest.length === 0 ? boxed(this.#ofTarget(second)) : null
  }

  /** For a handler that has to wait, and so will be too late to prevent a default that ends the app. */
  keepPage(): void {
    const event = this.#event as Partial<Event>
    const link = (this.#target as Partial<Element>).closest?.('a[href]')
    if (event.type === 'submit' || (event.type === 'click' && link)) event.preventDefault?.()
  }

  get summary(): GoMap {
    return (this.#summary ??= summarize(this.#event, (name) => this.#event[name]).set('target', {
      type: SUMMARY,
      value: summarize(this.#target, (name) => this.#ofTarget(name)),
    }))
  }

  #ofTarget(name: string): unknown {
    return (name in this.#entered ? this.#entered : this.#target)[name]
  }
}
