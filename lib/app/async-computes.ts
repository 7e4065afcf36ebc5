import type { Instance } from '../../interpreter/3-run/components/instance.js'
import { computeHash } from '../../interpreter/3-run/tracking/compute-hash.js'
import { warn } from '../../interpreter/errors/vugu-error.js'

const MAX_SECONDS = 5
const MAX_CHANGES = 25

const fieldsOf = ({ component }: Instance): unknown[] => Object.values(component)

/** Data that was fetched again is a new object, and yet no change. */
const isSame = (a: unknown, b: unknown): boolean => a === b || computeHash(a) === computeHash(b)

/**
 * Waits for the async `compute` hooks before a static render, or before hydration. Such a hook gives a promise in every
 * build, so what shows that it has come to rest is that it leaves its component's fields as they were.
 */
export class AsyncComputes {
  /** The promises of the last build. */
  readonly started = new Map<Instance, Promise<unknown>>()
  /** How often each has brought something new. One that reaches the limit is not waited for again. */
  readonly #changes = new Map<Instance, number>()
  #timer?: ReturnType<typeof setTimeout>

  /** Settles after the promises of the last build, and tells whether any has brought something new. */
  async settle(): Promise<boolean> {
    const timeout = new Promise<true>((resolve) => {
      this.#timer = setTimeout(resolve, MAX_SECONDS * 1000, true)
    })
    const waits = Array.from(this.started, (entry) => this.#waitFor(...entry, timeout))
    this.started.clear()
    const news = await Promise.all(waits)
    this.stop()
    return news.includes(true)
  }

  stop(): void {
    clearTimeout(this.#timer)
  }

  async #waitFor(
    instance: Instance,
    promise: Promise<unknown>,
    timeout: Promise<true>,
  ): Promise<boolean> {
    const changes = this.#changes.get(instance) ?? 0
    if (changes === MAX_CHANGES) return false
    const before = fieldsOf(instance)
    const isLate = (await Promise.race([Promise.allSettled([promise]), timeout])) === true
    // The first run counts in any case, as it may have filled a private field or an array.
    const isNew = !changes || fieldsOf(instance).some((now, index) => !isSame(now, before[index]))
    const total = isLate ? MAX_CHANGES : changes + Number(isNew)
    this.#changes.set(instance, total)
    if (total === MAX_CHANGES) {
      const state = isLate
        ? `is still running after ${MAX_SECONDS} seconds`
        : `still changes its fields after ${MAX_CHANGES} builds`
      warn('unsettled-compute', instance.site, instance.name, state)
    }
    return isNew
  }
}
