import { isObject } from '../../vdom/text.js'
import { addVuguMethods, methodOf } from '../../vugu-spellings.js'
import { contentsOf, dataFields } from './contents.js'

interface Finding {
  isModified: boolean
  data?: unknown
  /** What its `modCheck` passed to `modCheckAll`, in order. */
  asked?: unknown[]
}

/** What `modCheck` returns: whether there is a change, and the `oldData` for its next call. */
export type ModCheckResult = [isModified: boolean, newData: unknown]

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
  /** The object whose `modCheck` is running, or else the tracker itself. */
  #asker: object = this

  constructor() {
    this.trackNext()
  }

  /** Starts a new round, which is compared with the one that this ends. */
  trackNext(): void {
    this.#old = this.#current
    this.#current = new Map().set((this.#asker = this), { isModified: false })
  }

  /** Whether any of the values is new or has changed. All of them are checked, for the next round. */
  modCheckAll(...values: unknown[]): boolean {
    const asked = (this.#current.get(this.#asker)!.asked ??= [])
    const before = this.#old.get(this.#asker)?.asked ?? []
    let isModified = false
    for (const value of values) {
      // A primitive has only its position to be known by. The parts of an object must keep theirs too.
      if (!isObject(value) || this.#asker !== this) {
        const index = asked.push(value) - 1
        isModified ||= index >= before.length || !Object.is(value, before[index])
      }
      if (isObject(value) && this.#check(value)) isModified = true
    }
    return isModified
  }

  #check(value: object): boolean {
    let finding = this.#current.get(value)
    if (finding) return finding.isModified
    this.#current.set(value, (finding = { isModified: false }))

    const old = this.#old.get(value)?.data
    const modCheck = methodOf(value, 'modCheck')
    const outer = this.#asker
    this.#asker = value
    const answer = modCheck ? modCheck.call(value, this, old ?? null) : this.#compare(value, old)
    this.#asker = outer
    const [isModified, data] = Array.isArray(answer) ? answer : [answer]
    finding.data = data
    return (finding.isModified = Boolean(isModified))
  }

  /** Lists all that can be reached from a value, and compares that with the old list. */
  #compare(root: object, oldData: unknown): ModCheckResult {
    const reached: unknown[] = [root]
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
