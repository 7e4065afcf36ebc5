// A function that can block is a generator, which yields when its goroutine has to wait.

export type Coroutine<Result = unknown> = Generator<void, Result, void>

/** What a call gives where it may block: its result, or a coroutine that will give it. */
export type Suspendable<Result = unknown> = Result | Coroutine<Result>

function AnyCoroutine(): void {}
AnyCoroutine.prototype = Object.getPrototypeOf(function* () {}).prototype

/** No Go value is a generator, so a call through a function value can tell by what it gets. */
export const isCoroutine = <Result>(result: Suspendable<Result>): result is Coroutine<Result> =>
  result instanceof AnyCoroutine

export function* complete<Result>(result: Suspendable<Result>): Coroutine<Result> {
  return isCoroutine(result) ? yield* result : result
}

/** A generator function as a plain one, where the emitter has shown that it never waits. */
export const finishing =
  (start: (...values: unknown[]) => Coroutine) =>
  (...values: unknown[]): unknown =>
    start(...values).next().value
