import type { Site } from '../../errors/source-file.js'
import { faultFrom } from '../../errors/vugu-error.js'
import { isObject } from '../../vdom/text.js'
import { contentsOf } from '../tracking/contents.js'
import { ModTracker } from '../tracking/mod-tracker.js'
import type { Reads } from '../tracking/reactive.js'
import type { Instance } from './instance.js'
import { readsFor } from './store-changes.js'
import { isPromise, UserCall } from './user-call.js'

export interface WatchOptions {
  /** Whether a change inside the value counts, as it does for a field in `static data`. */
  deep?: boolean
  /** Whether to run for the first value too. */
  immediate?: boolean
}

/** `signal` aborts at the next change, and when the watch ends. */
export type WatchCallback<Value = unknown> = (
  now: Value,
  before: Value | undefined,
  context: { signal: AbortSignal },
) => unknown

/**
 * What a getter's value is compared by. `() => [a, b]` makes another array at each call, which two
 * calls in a row reveal: then it is the items that count.
 */
function lastingParts(value: unknown, again: unknown): unknown[] {
  const isFresh = value !== again && isObject(value) && isObject(again)
  const [items, itemsAgain] = isFresh ? [contentsOf(value), contentsOf(again)] : []
  if (!items || !itemsAgain) return [value]
  const others = [...itemsAgain]
  return [others.length, ...[...items].flatMap((item, at) => lastingParts(item, others[at]))]
}

/** One call of `ctx.watch`. */
export class Watcher {
  readonly #get: () => unknown
  readonly #then: WatchCallback
  readonly #tracker?: ModTracker
  readonly #reads: Reads
  #value: unknown
  #parts: unknown[] = []
  #running?: AbortController

  constructor(
    /** Any place of its component. */
    readonly instance: Instance,
    get: () => unknown,
    then: WatchCallback,
    { deep }: WatchOptions,
    readonly site?: Site,
  ) {
    this.#reads = readsFor(instance)
    this.#get = get
    this.#then = then
    if (deep) this.#tracker = new ModTracker()
  }

  /** Takes the first value. */
  start({ immediate }: WatchOptions): void {
    this.#look()
    if (immediate) this.#call(undefined)
  }

  /** Runs the callback if the value has changed, and tells whether it has. */
  check(): boolean {
    const before = this.#value
    const hasChanged = this.#look()
    if (hasChanged) this.#call(before)
    return hasChanged
  }

  stop(): void {
    this.#reads.stop()
    this.#running?.abort()
  }

  #look(): boolean {
    return this.#reads.track(() => {
      const value = this.#get()
      const isOther = isObject(value) && value !== this.#value
      const parts = lastingParts(value, isOther ? this.#get() : value)
      const old = this.#parts
      this.#value = value
      this.#parts = parts

      const tracker = this.#tracker
      tracker?.trackNext()
      const isModified = parts.filter((part) => tracker?.modCheckAll(part)).length > 0
      return (
        isModified ||
        parts.length !== old.length ||
        parts.some((part, at) => !Object.is(part, old[at]))
      )
    })
  }

  #call(before: unknown): void {
    this.#running?.abort()
    const { signal } = (this.#running = new AbortController())
    const call = new UserCall(
      this.instance,
      (thrown) => faultFrom(thrown, 'hook-threw', this.site),
      false,
    )
    call.signal = signal
    const result = call.run(() => this.#then(this.#value, before, { signal }))
    if (isPromise(result)) this.instance.env.startedInits?.push(result)
  }
}
