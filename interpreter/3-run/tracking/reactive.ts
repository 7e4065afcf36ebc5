import { reactive as wrap, ReactiveEffect, toRaw as unwrap } from '@vue/reactivity'

let hasStores = false

/** Until the first store is made, no build needs to note what it reads. */
export const storesExist = (): boolean => hasStores

/**
 * Makes a store: a deep proxy, any change to which renders the apps that have read that part of it.
 *
 * @example
 * export const cart = reactive({ items: [] })
 */
export function reactive<State extends object>(state: State): State {
  if (typeof state !== 'object' || !state) {
    throw new TypeError('reactive takes an object. For one value, write reactive({ value })')
  }
  hasStores = true
  return wrap(state) as State
}

/** The object behind a proxy from `reactive`. Any other value is given back as it is. */
export function toRaw<Value>(value: Value): Value {
  return unwrap(value)
}

/** What one piece of code read from stores the last time that it ran. */
export class Reads {
  static #depth = 0

  /** Whether the code that is running is tracked, and so of the kind that runs in every render. */
  static get areBeingNoted(): boolean {
    return Reads.#depth > 0
  }

  /** Whether any of it has changed since. */
  isStale = false
  readonly #effect = new ReactiveEffect(() => this.#step!())
  #step?: () => unknown

  constructor(onChange: (reads: Reads) => void) {
    this.#effect.scheduler = () => {
      this.isStale = true
      onChange(this)
    }
  }

  track<Result>(step: () => Result): Result {
    this.isStale = false
    this.#step = step
    Reads.#depth++
    try {
      return this.#effect.run() as Result
    } finally {
      Reads.#depth--
    }
  }

  stop(): void {
    this.isStale = false
    this.#effect.stop()
  }
}
