export interface Timer {
  /** On the clock of `performance.now`. */
  readonly due: number
  fire(): void
}

/** The timers of a program. They are its own, so that they fire in order and while it is busy. */
export class Timers {
  /** The next to fire is last. */
  readonly #pending: Timer[] = []

  get nextDue(): number | undefined {
    return this.#pending.at(-1)?.due
  }

  add(timer: Timer): void {
    this.#pending.splice(this.#placeOf(timer), 0, timer)
  }

  /** Tells whether the timer had yet to fire. */
  remove(timer: Timer): boolean {
    const place = this.#pending.indexOf(timer, this.#placeOf(timer))
    if (place >= 0) this.#pending.splice(place, 1)
    return place >= 0
  }

  /** Fires one timer only, so that what it wakes runs before what a later one wakes. */
  fireNext(now: number): boolean {
    const isDue = (this.nextDue ?? Infinity) <= now
    if (isDue) this.#pending.pop()!.fire()
    return isDue
  }

  #placeOf({ due }: Timer): number {
    let low = 0
    for (let high = this.#pending.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.#pending[middle].due > due) low = middle + 1
      else high = middle
    }
    return low
  }
}
