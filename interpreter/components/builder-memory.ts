import type { Content } from '../vdom/content.js'
import type { BuildEnv } from './build-env.js'

/** Names a child of a hand-written Builder: its place in the code, and its key in a loop. */
export interface CompKey {
  id: unknown
  iterKey?: unknown
}

/** Values by two keys. */
class Table<Value> {
  readonly #rows = new Map<unknown, Map<unknown, Value>>()

  put(row: unknown, column: unknown, value: Value): void {
    this.#rows.set(row, (this.#rows.get(row) ?? new Map()).set(column, value))
  }

  take(row: unknown, column: unknown): Value | undefined {
    const value = this.#rows.get(row)?.get(column)
    this.#rows.get(row)?.delete(column)
    return value
  }
}

function partsOf(key: CompKey): [unknown, unknown] {
  const { id, ID, iterKey, IterKey } = key as CompKey & Record<string, unknown>
  return [id ?? ID, iterKey ?? IterKey]
}

/** What a hand-written Builder keeps from one of its builds to the next. */
export class BuilderMemory {
  #passNumber = 0
  #old = new Table<unknown>()
  #current = new Table<unknown>()
  #expansions = new Map<object, number>()

  constructor(readonly env: BuildEnv) {}

  cached(key: CompKey): object | undefined {
    this.#turn()
    return this.#old.take(...partsOf(key)) as object | undefined
  }

  use(key: CompKey, component: object): void {
    this.#turn()
    this.#current.put(...partsOf(key), component)
  }

  /** Builds a template or a slot for the Builder, from what the same call gave last time. */
  expand(subject: object, build: (previous: unknown) => Content): Content {
    this.#turn()
    const call = this.#expansions.get(subject) ?? 0
    this.#expansions.set(subject, call + 1)
    const content = build(this.#old.take(subject, call))
    this.#current.put(subject, call, content)
    return content
  }

  #turn(): void {
    if (this.#passNumber === this.env.passNumber) return
    // A component that was not used in the last pass has been destroyed.
    const isFresh = this.#passNumber === (this.env.building?.builtIn ?? this.env.passNumber - 1)
    this.#old = isFresh ? this.#current : new Table()
    this.#current = new Table()
    this.#expansions.clear()
    this.#passNumber = this.env.passNumber
  }
}
