/** `.debounce` and `.throttle` */
export interface Pace {
  readonly kind: 'debounce' | 'throttle'
  readonly milliseconds: number
}

/** Thins out a series of calls. The last of a series is always made, unless it is cancelled. */
export class Pacer {
  #pending?: () => void
  #timer?: ReturnType<typeof setTimeout>
  #isClosed = false

  constructor(readonly pace: Pace) {}

  get isPending(): boolean {
    return Boolean(this.#pending)
  }

  /** Whether the caller may go ahead now. If not, `later` is called, unless another takes its place. */
  admits(later: () => void): boolean {
    if (this.#isClosed) return false
    const isDebounce = this.pace.kind === 'debounce'
    const isFree = !isDebounce && !this.#timer
    this.#pending = isFree ? undefined : later
    if (isDebounce || isFree) this.#wait()
    return isFree
  }

  /** Makes the pending call now. */
  flush(): void {
    const pending = this.#pending
    this.#pending = undefined
    pending?.()
  }

  /** Drops the pending call. A throttle still waits out its time. */
  drop(): void {
    this.#pending = undefined
  }

  /** Admits no call from now on. */
  close(): void {
    this.#isClosed = true
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#pending = this.#timer = undefined
  }

  #wait(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      if (this.#pending && this.pace.kind === 'throttle') this.#wait()
      this.flush()
    }, this.pace.milliseconds)
  }
}
