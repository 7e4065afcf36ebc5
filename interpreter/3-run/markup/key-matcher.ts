export const NEW = -1
export const DUPLICATE = -2

/** A few searches of the old keys cost less than an index of them. */
const MAX_SEARCHES = 4

/**
 * Finds where each key of a loop stood in the last build. The old keys are unique. Most keys follow
 * the one before them as they did then, so those are only counted, and noted when their run ends.
 */
export class KeyMatcher {
  readonly #old: readonly unknown[]
  /** The run of old positions that the latest keys have had. */
  #runStart = 0
  #runEnd = 0
  /** No position from the end of the run up to this one is taken. */
  #runLimit: number
  #searches = 0
  #lastNew = -1
  /** These are made when they are first needed. Until then, the keys are in step with the old. */
  #keys?: unknown[]
  #taken?: Uint8Array
  #positions?: Map<unknown, number>
  #new?: Set<unknown>

  constructor(old: readonly unknown[]) {
    this.#old = old
    this.#runLimit = old.length
  }

  /** The keys that were matched. They are the old array itself if they equal it. */
  get keys(): readonly unknown[] {
    return !this.#keys && this.#runEnd === this.#old.length ? this.#old : this.#noteRun()
  }

  /** The position that the next key is likely to have had. */
  get likely(): number {
    return this.#runEnd
  }

  /** Gives the old position of the next key, `NEW`, or `DUPLICATE`, which leaves it unmatched. */
  match(key: unknown): number {
    const next = this.#runEnd
    if (next >= this.#runLimit || this.#old[next] !== key) return this.#matchOutOfStep(key)
    this.#runEnd = next + 1
    return next
  }

  #matchOutOfStep(key: unknown): number {
    const old = this.#old
    const keys = this.#noteRun()
    const isNext = this.#runEnd < old.length && old[this.#runEnd] === key
    const position = isNext ? this.#runEnd : old.length ? this.#find(key) : NEW
    if (position === NEW) {
      // Rising numbers, as ids and indices usually are, cannot repeat.
      if (!this.#new && typeof key === 'number' && key > this.#lastNew) this.#lastNew = key
      else {
        const { size } = (this.#new ??= new Set(keys))
        if (this.#new.add(key).size === size) return DUPLICATE
      }
      keys.push(key)
      return NEW
    }
    if (this.#taken![position]) return DUPLICATE
    this.#runStart = position
    this.#runEnd = this.#runLimit = position + 1
    // Looking ahead is a search too, so it ends when those do.
    if (!this.#positions && !isNext) {
      const nextTaken = this.#taken!.indexOf(1, position)
      this.#runLimit = nextTaken < 0 ? old.length : nextTaken
    }
    return position
  }

  /** Adds the run to the keys, and gives those. */
  #noteRun(): unknown[] {
    const keys = (this.#keys ??= [])
    const old = this.#old
    const taken = (this.#taken ??= new Uint8Array(old.length))
    const end = this.#runEnd
    for (let position = this.#runStart; position < end; position++) {
      keys.push(old[position])
      taken[position] = 1
    }
    this.#runStart = end
    return keys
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
