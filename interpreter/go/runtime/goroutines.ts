import { isCoroutine, type Coroutine } from './coroutines.js'
import { FatalError, type Panic } from './panics.js'
import type { Scheduler } from './scheduler.js'
import type { GoFunction } from './types.js'

/** JavaScript has one thread, so one goroutine runs at a time, of whichever program. */
let running: Goroutine | undefined

export const currentGoroutine = (): Goroutine => running!

export const currentScheduler = (): Scheduler => running!.scheduler

/** For code that never waits: makes a goroutine the running one, and gives the one to go back to. */
export function switchTo(goroutine: Goroutine | undefined): Goroutine | undefined {
  const interrupted = running
  running = goroutine
  return interrupted
}

export class Goroutine {
  /** What it waits for, in the words of Go's reports. */
  state = 'runnable'
  /** The panic that the deferred call about to start may recover. */
  offeredPanic?: Panic
  result: unknown
  /** The id of the goroutine that has started it. */
  readonly creator?: number
  #coroutine?: Coroutine

  constructor(
    readonly scheduler: Scheduler,
    readonly id: number,
    readonly start: () => unknown,
  ) {
    this.creator = running?.id
  }

  /** Runs until it has to wait or is done, and tells whether it is done. */
  resume(): boolean {
    const interrupted = switchTo(this)
    try {
      if (!this.#coroutine) {
        this.result = this.start()
        if (!isCoroutine(this.result)) return true
        this.#coroutine = this.result
      }
      const { done, value } = this.#coroutine.next()
      this.result = value
      return done === true
    } finally {
      running = interrupted
    }
  }

  /** Where it waits, as a JavaScript stack trace. Finding that out ends the goroutine. */
  abandon(): string {
    const probe = new FatalError()
    try {
      this.#coroutine?.throw(probe)
    } catch (thrown) {
      return (thrown as Error).stack ?? ''
    }
    return ''
  }

  wake(): void {
    this.scheduler.makeRunnable(this)
  }
}

/** The `go` statement. */
export function go(callee: GoFunction | null, values: unknown[]): void {
  if (callee === null) throw new FatalError('go of nil func value')
  currentScheduler().spawn(() => callee(...values))
}

/** Waits until something wakes this goroutine. */
export function* park(state: string): Coroutine<void> {
  currentGoroutine().state = state
  try {
    yield
  } catch {
    // Only `abandon` throws here. An error made now has the waiting calls in its stack.
    throw new FatalError()
  }
}

/** Waits for something outside the program, which is therefore not deadlocked meanwhile. */
export function* awaitPromise<Result>(
  promise: Promise<Result>,
): Coroutine<PromiseSettledResult<Result>> {
  const goroutine = currentGoroutine()
  const release = goroutine.scheduler.expectEvent()
  let outcome!: PromiseSettledResult<Result>
  void Promise.allSettled([promise]).then(([settled]) => {
    outcome = settled
    goroutine.wake()
    release()
  })
  yield* park('IO wait')
  return outcome
}
