/** The code in markup, as a build calls it. A language makes these: see `Program`. */
import type { VuguError } from '../../errors/vugu-error.js'
import type { Markup } from '../../vdom/markup.js'
import type { Watch } from '../components/user-call.js'
import type { SameValues, Scope } from './scope.js'

/** Evaluates an expression. All that it throws is a VuguError with a position. */
export type Read<Value = unknown> = (scope: Scope) => Value

/** What a value shows as. A number is text that has not been spelt out yet, and null is nothing. */
export type Shown = string | number | Markup | null

/** If it holds, gives the scope of what it guards: the same one, unless it declares variables. */
export type Condition = (scope: Scope) => Scope | undefined

export interface Iterations {
  /** `identity` is the row's key where `vg-key` gives none. The default is its position. */
  add(values: readonly unknown[], identity?: unknown): void
  /** Under `.noshadow`, sets the values that all rows see once the loop has ended. */
  share(values: unknown): void
}

/** Adds the values of its variables for each iteration. It throws as a `Read` does. */
export interface Loop {
  (scope: Scope, iterations: Iterations): void
  /** For values that are copies: whether those of a row are as good as the ones it had before. */
  isSame?: SameValues
}

/** Gives the values of the variables that a slot's `vg-var` declares. It throws as a `Read` does. */
export type Parameter = (scope: Scope, argument: Record<string, unknown>) => readonly unknown[]

export interface Statements {
  /** False if the argument is never looked at, so that it needs no preparing. */
  readonly readsArgument: boolean
  /** Whether, as `vg-js-create`, they run in every render. */
  readonly repeats?: boolean
  /** For a handler that evaluates some values in the build: gives the scope that holds those. */
  readonly capture?: Read<Scope>
  /** Passes each promise that it starts through `watch`. */
  run(scope: Scope, argument: unknown, watch: Watch): unknown
  /** The fault for what `run` threw, or one of its promises rejected with. */
  explain(thrown: unknown, scope: Scope): VuguError
}

/** An expression that can be assigned. */
export interface Target {
  readonly read: Read
  /** Its argument is a function from the current value to the new one. */
  readonly assign: Statements
}
