// What a `range` over a function demands of its iterator.
import { runtimePanic } from './panics.js'

// The states of the loop. Each one past `BROKEN` stands for a jump out of it.
const OVER = -2
/** The iterator can only find the loop in this state if the body has panicked. */
const IN_BODY = -1
export const READY = 0
export const BROKEN = 1

/** The iterator has called `yield`. */
export function enterLoopBody(state: number): number {
  if (state === READY) return IN_BODY
  const event =
    state === OVER
      ? 'whole loop exit'
      : state === IN_BODY
        ? 'loop body panic'
        : 'function for loop body returned false'
  runtimePanic(`range function continued iteration after ${event}`)
}

/** The iterator has returned. */
export function endLoop(state: number): number {
  if (state !== IN_BODY) return OVER
  runtimePanic('range function recovered a loop body panic and did not resume panicking')
}
