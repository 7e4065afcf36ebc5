const BEAT = 1000

/** Counted in beats and not in time, which also passes while a computer sleeps. */
const MOST_UNANSWERED = 5

/** Notices a frame that has stopped answering, where it has a thread of its own. */
export class Watchdog {
  #timer
  #unanswered = 0
  #heardAt = performance.now()
  #isExcused = false

  constructor({ ask, onSilence }) {
    this.#timer = setInterval(() => {
      if (!this.#isExcused && ++this.#unanswered > MOST_UNANSWERED) onSilence()
      else ask()
    }, BEAT)
  }

  /** Firefox ends a frozen script when the user leaves, and the page then unloads as if all were well. */
  get isCalm() {
    return this.#isExcused || performance.now() - this.#heardAt < 2.5 * BEAT
  }

  hear() {
    this.#unanswered = 0
    this.#heardAt = performance.now()
    this.#isExcused = false
  }

  /** Expects no answer until the next one. */
  excuse() {
    this.#isExcused = true
  }

  stop() {
    clearInterval(this.#timer)
  }
}
