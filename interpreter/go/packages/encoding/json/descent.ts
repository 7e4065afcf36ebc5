// JSON nests deeper than a browser's stack, so a walk over it goes on from a fresh stack now and then.
import type { Coroutine } from '../../../runtime/coroutines.js'

/** A coroutine that may also yield a walk of its own kind, and goes on once that one is done. */
export type Descent<Result = unknown> = Generator<Descent | void, Result, void>

/** To be used with `yield*`, for a walk that is to run at this depth. */
export const atDepth = <Result>(depth: number, walk: Descent<Result>): Descent<Result> =>
  depth % 100 === 0 ? onFreshStack(walk) : walk

function* onFreshStack<Result>(walk: Descent<Result>): Descent<Result> {
  let result!: Result
  yield (function* () {
    result = yield* walk
  })()
  return result
}

export function* descend<Result>(root: Descent<Result>): Coroutine<Result> {
  for (const walks: Descent[] = [root]; ;) {
    const walk = walks[walks.length - 1]
    const step = walk.next()
    if (step.done) {
      if (walks.pop() === root) return step.value as Result
    } else if (step.value) walks.push(step.value)
    else {
      try {
        yield
      } catch (thrown) {
        // The report of a deadlock asks in this way where a goroutine waits.
        walk.throw(thrown)
      }
    }
  }
}
