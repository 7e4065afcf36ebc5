import { isCoroutine, type Coroutine } from './coroutines.js'
import { currentGoroutine } from './goroutines.js'
import type { Interface } from './interfaces.js'
import { asPanic, GoroutineExit, type Panic } from './panics.js'
import type { GoFunction } from './types.js'

/** The deferred calls of one call of a function. */
export class DeferredCalls {
  readonly #calls: { callee: GoFunction; values: unknown[] }[] = []
  #panic?: Panic
  #exit?: GoroutineExit

  add(callee: GoFunction, values: unknown[]): void {
    this.#calls.push({ callee, values })
  }

  /** Takes what the function or a deferred call threw. What is fatal goes on at once. */
  fail(thrown: unknown): void {
    if (thrown instanceof GoroutineExit) {
      this.#exit = thrown
      this.#panic = undefined
      return
    }
    const panic = asPanic(thrown)
    if (!panic) throw thrown
    let oldest = panic
    while (oldest.earlier) oldest = oldest.earlier
    oldest.earlier = this.#panic
    this.#panic = panic
  }

  run(): void {
    while (this.#calls.length > 0) {
      try {
        this.#startNext()
      } catch (thrown) {
        this.fail(thrown)
      }
    }
    this.#goOnUnwinding()
  }

  *runBlocking(): Coroutine<void> {
    while (this.#calls.length > 0) {
      try {
        const result = this.#startNext()
        if (isCoroutine(result)) yield* result
      } catch (thrown) {
        this.fail(thrown)
      }
    }
    this.#goOnUnwinding()
  }

  #startNext(): unknown {
    if (this.#panic?.isRecovered) this.#panic = undefined
    const { callee, values } = this.#calls.pop()!
    if (this.#panic && callee.recovers) currentGoroutine().offeredPanic = this.#panic
    return callee(...values)
  }

  #goOnUnwinding(): void {
    if (this.#panic && !this.#panic.isRecovered) throw this.#panic
    if (this.#exit) throw this.#exit
  }
}

/** Marks a function that calls `recover`. Only such a one is offered the panic, when deferred. */
export function recovering(callee: GoFunction): GoFunction {
  callee.recovers = true
  return callee
}

/** The first act of such a function, so that none that it calls can take the panic. */
export function claimPanic(): Panic | undefined {
  const goroutine = currentGoroutine()
  const panic = goroutine.offeredPanic
  goroutine.offeredPanic = undefined
  return panic
}

export function recover(claimed: Panic | undefined): Interface | null {
  if (!claimed || claimed.isRecovered) return null
  claimed.isRecovered = true
  return claimed.value
}
