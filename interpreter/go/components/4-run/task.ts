import { complete, type Coroutine } from '../../runtime/coroutines.js'
import { currentGoroutine, type Goroutine } from '../../runtime/goroutines.js'
import { GoroutineExit } from '../../runtime/panics.js'
import type { Scheduler } from '../../runtime/scheduler.js'

/** Go that JavaScript has called, in a goroutine of its own. It runs at once, until it has to wait. */
export class Task {
  /** Present if it had to wait. It settles when the task is done, and never rejects. */
  readonly waiting?: Promise<void>
  #outcome?: { value: unknown } | { thrown: unknown }
  #onDone?: () => void

  constructor(
    scheduler: Scheduler,
    start: () => unknown,
    readonly onPanic: (goroutine: Goroutine) => void,
  ) {
    scheduler.call(() => this.#run(start))
    if (!this.#outcome) this.waiting = new Promise((resolve) => (this.#onDone = resolve))
  }

  /** What it has returned. Throws what it has thrown. */
  get result(): unknown {
    const outcome = this.#outcome!
    if ('thrown' in outcome) throw outcome.thrown
    return outcome.value
  }

  /** The result, or a promise of it. */
  get eventually(): unknown {
    return this.waiting ? this.waiting.then(() => this.result) : this.result
  }

  *#run(start: () => unknown): Coroutine<void> {
    try {
      this.#outcome = { value: yield* complete(start()) }
    } catch (thrown) {
      this.onPanic(currentGoroutine())
      this.#outcome = thrown instanceof GoroutineExit ? { value: undefined } : { thrown }
    }
    this.#onDone?.()
  }
}
