export const NEW = -1
export const DUPLICATE = -2

/** A few searches of the old keys cost less than an index of them. */
const MAX_SEARCHES = 4

/** Finds where each key of a loop stood in the last build. The old keys are unique. */
export class KeyMatcher {
  readonly #old: readonly unknown[]
  /** Where the next key is, if it follows the one before it as it did last time. */
  #cursor = 0
  #searches = 0
  #lastNew = -1
  /** These are made when they are first needed. Until then, the keys are in step with the old. */
  #keys?: unknown[]
  #taken?: boolean[]
  #positions?: Map<unknown, number>
  #new?: Set<unknown>

  constructor(old: readonly unknown[]) {
    this.#old = old
  }

  /** The keys that were matched. They are the old array itself if they equal it. */
  get keys(): readonly unknown[] {
    const old = this.#old
    return this.#keys ?? (this.#cursor < old.length ? old.slice(0, this.#cursor) : old)
  }

  /** The position that the next key is likely to have had. */
  get likely(): number {
    return this.#cursor
  }

  /** Gives the old position of the next key, `NEW`, or `DUPLICATE`, which leaves it unmatched. */
  match(key: unknown): number {
    const old = this.#old
    const cursor = this.#cursor
    const isNext = cursor < old.length && old[cursor] === key
    if (isNext && !this.#keys) return this.#cursor++

    const keys = (this.#keys ??= old.slice(0, cursor))
    const taken = (this.#taken ??= new Array<boolean>(old.length).fill(false).fill(true, 0, cursor))
    const position = isNext ? cursor : old.length ? this.#find(key) : NEW
    if (position === NEW) {
      // Rising numbers, as ids and indices usually are, cannot repeat.
      if (!this.#new && typeof key === 'number' && key > this.#lastNew) this.#lastNew = key
      else {
        const { size } = (this.#new ??= new Set(keys))
        if (this.#new.add(key).size === size) return DUPLICATE
      }
    } else {
      if (taken[position]) return DUPLICATE
      taken[position] = true
      this.#cursor = position + 1
    }
    keys.push(key)
    return position
  }

  #find(key: unknown): number {
    const old = this.#old
    if (this.#searches++ < MAX_SEARCHES && !Number.isNaN(key)) return old.indexOf(key)
    if (!this.#positions) {
      this.#positions = new Map()
      for (let position = 0; position < old.length; position++)
        this.#positions.set(old[position], position)
    }
    return this.#positions.get(key) ?? NEW
  }
}
