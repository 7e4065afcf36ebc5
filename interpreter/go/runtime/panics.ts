import type { Interface } from './interfaces.js'
import { basic, define, named, type Type } from './types.js'

/** What unwinds a goroutine and runs its deferred calls. */
export class Panic extends Error {
  isRecovered = false
  /** The panic that was under way when this one began. */
  earlier?: Panic

  constructor(readonly value: Interface) {
    super('A Go program panicked')
  }
}

/** Thrown by `runtime.Goexit`. It runs deferred calls, and nothing recovers from it. */
export class GoroutineExit {}

/** Ends the program at once, without its deferred calls. */
export class FatalError extends Error {}

/** Thrown by `os.Exit`. */
export class ProgramExit {
  constructor(readonly code: number) {}
}

/** A type whose value is its message, and which implements `runtime.Error`. */
function errorType(name: string): Type {
  const type = define(named(`runtime.${name}`, name, 'runtime'), basic.string)
  type.methods = { 'Error() string': (message) => message, 'RuntimeError()': () => {} }
  return type
}

const RUNTIME_ERROR = errorType('errorString')

/** Panics with a `runtime.Error` whose message is exactly this. */
export function plainPanic(message: string): never {
  throw new Panic({ type: RUNTIME_ERROR, value: message })
}

export function runtimePanic(message: string): never {
  plainPanic(`runtime error: ${message}`)
}

export function panic(value: Interface | null): never {
  if (value === null) plainPanic('panic called with nil argument')
  throw new Panic(value)
}

export function panicWithText(text: string): never {
  throw new Panic({ type: basic.string, value: text })
}

const NIL_DEREFERENCE = 'invalid memory address or nil pointer dereference'

export function notNil<Value>(pointer: Value | null): Value {
  return pointer ?? runtimePanic(NIL_DEREFERENCE)
}

/** Nil is `null` and is used unchecked, so the engine's TypeError is Go's nil dereference. */
export function asPanic(thrown: unknown): Panic | undefined {
  if (thrown instanceof Panic) return thrown
  if (!(thrown instanceof TypeError)) return undefined
  const fault = new Panic({ type: RUNTIME_ERROR, value: `runtime error: ${NIL_DEREFERENCE}` })
  fault.stack = thrown.stack
  return fault
}

/** Engines differ in both the class and the words. */
export const isStackOverflow = (thrown: unknown): boolean =>
  thrown instanceof Error && /call stack size|too much recursion/.test(thrown.message)
