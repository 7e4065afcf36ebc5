import type { Goroutine } from './goroutines.js'

/** A goroutine that waits to send or to receive. */
export class Waiter {
  previous: Waiter | undefined = undefined
  next: Waiter | undefined = undefined

  constructor(
    readonly goroutine: Goroutine,
    /** What it sends, or has received. It is `undefined` once the channel was closed on it. */
    public value: unknown,
    /** Called when it is served, to withdraw the other cases of its `select`. */
    readonly onServed?: () => void,
  ) {}

  serve(value: unknown): void {
    this.value = value
    this.onServed?.()
    this.goroutine.wake()
  }
}

/** First in, first out. It is linked, as thousands may `select` on one channel and leave unserved. */
export class WaitingLine {
  #first: Waiter | undefined
  #last: Waiter | undefined

  get isEmpty(): boolean {
    return this.#first === undefined
  }

  push(waiter: Waiter): void {
    waiter.previous = this.#last
    if (this.#last) this.#last.next = waiter
    else this.#first = waiter
    this.#last = waiter
  }

  shift(): Waiter | undefined {
    const first = this.#first
    if (first) this.remove(first)
    return first
  }

  remove({ previous, next }: Waiter): void {
    if (previous) previous.next = next
    else this.#first = next
    if (next) next.previous = previous
    else this.#last = previous
  }
}
