import { cached } from '../../vdom/cached.js'
import type { Content } from '../../vdom/content.js'
import { fieldOf } from '../../vugu-spellings.js'
import type { BuildEnv } from './build-env.js'

/** Names a child of a hand-written Builder: its place in the code, and its key in a loop. */
export interface CompKey {
  id: unknown
  iterKey?: unknown
}

/** The values that one pass stored, by two keys. */
class Table {
  readonly #rows = new Map<unknown, Map<unknown, { value: unknown; takenIn?: number }>>()

  constructor(readonly passNumber = -1) {}

  put(row: unknown, column: unknown, value: unknown): void {
    cached(this.#rows, row, () => new Map()).set(column, { value })
  }

  /** A value is given once in a pass. It stays, in case that pass fails. */
  take(row: unknown, column: unknown, passNumber: number): unknown {
    const entry = this.#rows.get(row)?.get(column)
    if (!entry || entry.takenIn === passNumber) return
    entry.takenIn = passNumber
    return entry.value
  }
}

function partsOf(key: CompKey): [unknown, unknown] {
  return [fieldOf(key, 'id'), fieldOf(key, 'iterKey')]
}

/** What a hand-written Builder keeps from one of its good builds to the next. */
export class BuilderMemory {
  #old = new Table()
  #current = new Table()
  #expansions = new Map<object, number>()

  constructor(readonly env: BuildEnv) {}

  cached(key: CompKey): object | undefined {
    this.#turn()
    return this.#old.take(...partsOf(key), this.env.passNumber) as object | undefined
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
    const content = build(this.#old.take(subject, call, this.env.passNumber))
    this.#current.put(subject, call, content)
    return content
  }

  #turn(): void {
    const { passNumber, building } = this.env
    if (this.#current.passNumber === passNumber) return
    // A component that was not used in the last good build has been destroyed.
    const last = building?.builtIn ?? passNumber - 1
    this.#old = [this.#current, this.#old].find((old) => old.passNumber === last) ?? new Table()
    this.#current = new Table(passNumber)
    this.#expansions.clear()
  }
}
