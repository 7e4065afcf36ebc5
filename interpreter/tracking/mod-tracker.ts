import { addVuguMethods, methodOf } from '../vugu-spellings.js'
import { contentsOf, dataFields } from './contents.js'

interface Finding {
  isModified: boolean
  data?: unknown
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const END = Symbol()

/**
 * Tells whether values have changed since the last round. It looks inside arrays, plain objects,
 * Maps, Sets, Dates, typed arrays and the `static data` fields of a class. An object with a
 * `modCheck(tracker, oldData)` method answers for itself, with `[isModified, newData]`.
 *
 * @example
 * tracker.modCheckAll(rows) // true: not seen before
 * tracker.trackNext()
 * tracker.modCheckAll(rows) // false
 */
export class ModTracker {
  #old = new Map<unknown, Finding>()
  #current = new Map<unknown, Finding>()
  /** A primitive has no identity, so it is known by its position in the round. */
  #primitives = 0

  /** Starts a new round, which is compared with the one that this ends. */
  trackNext(): void {
    this.#old = this.#current
    this.#current = new Map()
    this.#primitives = 0
  }

  modCheckAll(...values: unknown[]): boolean {
    return values.map((value) => this.#check(value)).includes(true)
  }

  #check(value: unknown): boolean {
    const key = isObject(value) ? value : this.#primitives++
    let finding = this.#current.get(key)
    if (finding) return finding.isModified
    this.#current.set(key, (finding = { isModified: false }))

    const old = this.#old.get(key)?.data
    const modCheck = isObject(value) && methodOf(value, 'modCheck')
    const answer = modCheck ? modCheck.call(value, this, old ?? null) : this.#compare(value, old)
    const [isModified, data] = Array.isArray(answer) ? answer : [answer]
    finding.data = data
    return (finding.isModified = Boolean(isModified))
  }

  /** Lists all that can be reached from a value, and compares that with the old list. */
  #compare(root: unknown, oldData: unknown): [boolean, unknown[]] {
    const reached = [root]
    const seen = new Set<object>()
    let isModified = false
    // The list grows while it is walked, which takes the place of recursion.
    for (const value of reached) {
      if (!isObject(value) || seen.has(value)) continue
      seen.add(value)
      if (methodOf(value, 'modCheck')) {
        isModified = this.#check(value) || isModified
        continue
      }
      const contents =
        contentsOf(value) ?? dataFields(value)?.map((name) => Reflect.get(value, name))
      for (const item of contents ?? []) reached.push(item)
      reached.push(END)
    }
    const old = (oldData ?? []) as unknown[]
    isModified ||= old.length !== reached.length
    return [isModified || reached.some((item, index) => !Object.is(item, old[index])), reached]
  }
}

addVuguMethods(ModTracker.prototype, 'trackNext modCheckAll')
