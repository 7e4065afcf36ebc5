import type { VuguError } from '../../errors/vugu-error.js'
import type { Instance } from './instance.js'

/** Passes a result through, and renders when it settles if it is a promise. */
export type Watch = (result: unknown, isDiscarded: boolean) => unknown

export function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise'
}

/**
 * One call of a handler or a hook, which lasts until every promise that it started has settled.
 * What it throws or rejects with is reported, and leaves no lock of its own held.
 */
export class UserCall {
  onFinish?: () => void
  /** Tells that the call was told to stop, if something other than `destroy` can do so. */
  signal?: AbortSignal
  readonly #renders: boolean
  #promises = 0

  /** `repeats` is for code that runs in every pass: see `Scheduler.isEcho`. */
  constructor(
    readonly instance: Instance,
    readonly explain: (thrown: unknown) => VuguError,
    readonly repeats: boolean,
  ) {
    this.#renders = !(repeats && instance.env.scheduler.isEcho && instance.hasRendered)
  }

  run(action: (watch: Watch) => unknown): unknown {
    const { scheduler } = this.instance.env
    const { serial } = scheduler.locks
    scheduler.ranHooks ||= scheduler.isInPass
    try {
      return this.#watch(action(this.#watch), true)
    } catch (thrown) {
      scheduler.locks.releaseSince(serial)
      this.#report(thrown)
    } finally {
      scheduler.locks.returned(this, serial, this.#promises > 0)
      if (!this.#promises) this.onFinish?.()
    }
  }

  readonly #watch: Watch = (result, isDiscarded) => {
    if (!isPromise(result)) return result
    this.#promises++
    result.then(
      () => this.#settle(),
      (thrown) => {
        if (isDiscarded) {
          this.instance.env.scheduler.locks.ended(this, true)
          this.#report(thrown)
        }
        this.#settle()
      },
    )
    return result
  }

  #settle(): void {
    const { instance } = this
    if (!--this.#promises) {
      instance.env.scheduler.locks.ended(this, false)
      this.onFinish?.()
    }
    if (this.#renders) instance.invalidate(this.repeats)
  }

  #report(thrown: unknown): void {
    const { instance } = this
    const wasCancelled =
      (instance.isDestroyed || this.signal?.aborted) &&
      (thrown as Error | undefined)?.name === 'AbortError'
    if (!wasCancelled) instance.env.scheduler.report(instance.blame(this.explain(thrown)))
  }
}
