// A build cannot wait halfway. When Go has to, the build of that component is given up, and begun
// again later. The journal then gives the results that it had so far, so that no Go runs twice.
import type { Instance } from '../../../3-run/components/instance.js'
import { cached } from '../../../vdom/cached.js'

/** Thrown to give a build up. It is never reported. */
const PAUSED = new Error('The build waits for Go.')

export interface Outcome {
  readonly waiting?: Promise<void>
  readonly result: unknown
}

class Journal {
  #host?: Instance
  #passNumber = 0
  readonly #entries: { key: unknown; outcome: Outcome }[] = []
  #next = 0

  step(host: Instance, key: unknown, run: () => Outcome): unknown {
    const { pass, passNumber } = host.env
    if (host !== this.#host || passNumber !== this.#passNumber) {
      this.#host = host
      this.#passNumber = passNumber
      this.#entries.length = this.#next = 0
    }
    const known = this.#entries.at(this.#next++)
    if (known && known.key === key) return known.outcome.result

    // If there are more entries, JavaScript in a slot has taken another way this time.
    this.#entries.length = this.#next - 1
    const outcome = run()
    this.#entries.push({ key, outcome })
    if (!outcome.waiting) return outcome.result
    this.#next = 0
    pass!.pause = outcome.waiting
    throw PAUSED
  }
}

const journals = new WeakMap<object, Journal>()

/** One step of the build of `host`. `key` tells it from the steps of other code. */
export const journalStep = (host: Instance, key: unknown, run: () => Outcome): unknown =>
  cached(journals, host.env, () => new Journal()).step(host, key, run)

export const isPause = (thrown: unknown): boolean => thrown === PAUSED
