export interface Timer {
  /** On the clock of `performance.now`. */
  readonly due: number
  fire(): void
}

interface Entry {
  readonly timer: Timer
  /** Of timers that are due together, the one added first fires first. */
  readonly serial: number
  place: number
}

const precedes = (first: Entry, second: Entry): boolean =>
  (first.timer.due - second.timer.due || first.serial - second.serial) < 0

/** The timers of a program. They are its own, so that they fire in order and while it is busy. */
export class Timers {
  /** A binary heap, since a loop with a `time.After` leaves one timer here in each pass. */
  readonly #heap: Entry[] = []
  readonly #entries = new Map<Timer, Entry>()
  #addedCount = 0

  get nextDue(): number | undefined {
    return this.#heap[0]?.timer.due
  }

  add(timer: Timer): void {
    const entry = { timer, serial: this.#addedCount++, place: this.#heap.length }
    this.#entries.set(timer, entry)
    this.#heap.push(entry)
    this.#restoreOrder(entry)
  }

  /** Tells whether the timer had yet to fire. */
  remove(timer: Timer): boolean {
    const entry = this.#entries.get(timer)
    if (!entry) return false
    this.#entries.delete(timer)
    const last = this.#heap.at(-1)!
    this.#swap(entry, last)
    this.#heap.pop()
    if (last !== entry) this.#restoreOrder(last)
    return true
  }

  /** Fires one timer only, so that what it wakes runs before what a later one wakes. */
  fireNext(now: number): boolean {
    const timer = this.#heap[0]?.timer
    if (!timer || timer.due > now) return false
    this.remove(timer)
    timer.fire()
    return true
  }

  /** Moves an entry up or down, to where it belongs. */
  #restoreOrder(entry: Entry): void {
    const heap = this.#heap
    while (entry.place > 0 && precedes(entry, heap[(entry.place - 1) >> 1])) {
      this.#swap(entry, heap[(entry.place - 1) >> 1])
    }
    for (;;) {
      const [left, right] = [heap[2 * entry.place + 1], heap[2 * entry.place + 2]]
      const child = right && precedes(right, left) ? right : left
      if (!child || precedes(entry, child)) return
      this.#swap(entry, child)
    }
  }

  #swap(first: Entry, second: Entry): void {
    ;[first.place, second.place] = [second.place, first.place]
    this.#heap[first.place] = first
    this.#heap[second.place] = second
  }
}
