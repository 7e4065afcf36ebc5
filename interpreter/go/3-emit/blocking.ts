// Finds the functions that can block. All code is first written as if none could, along with a
// graph of who calls whom. Those that reach a blocking operation are then changed in place.
import * as js from './estree.js'

/** A function, or all the functions that one call through a value or an interface may reach. */
export class Routine {
  readonly callers: Routine[] = []
  readonly changes: (() => void)[] = []

  calls(callee: Routine): void {
    callee.callers.push(this)
  }

  ifBlocking(change: () => void): void {
    this.changes.push(change)
  }
}

/** Holds what a call gave for the moment that it takes to see whether that is a coroutine. */
export const OUTCOME = js.identifier('$outcome')

export const waitFor = (call: js.Expression): js.Expression => js.delegate(call)

export const waitIfNeeded = (call: js.Expression): js.Expression =>
  js.conditional(js.runtime('isCoroutine', js.assign(OUTCOME, call)), js.delegate(OUTCOME), OUTCOME)

export class CallGraph {
  /** Stands for every operation that blocks by itself. */
  readonly blocking = new Routine()
  readonly #routines = new Map<unknown, Routine>()

  /** @param key A function's name, the identity of a function type, or a method's selector. */
  routine(key: js.Identifier | string): Routine {
    let routine = this.#routines.get(key)
    if (!routine) this.#routines.set(key, (routine = new Routine()))
    return routine
  }

  applyChanges(): void {
    const reached = new Set([this.blocking])
    for (const routine of reached) {
      for (const change of routine.changes) change()
      for (const caller of routine.callers) reached.add(caller)
    }
  }
}
