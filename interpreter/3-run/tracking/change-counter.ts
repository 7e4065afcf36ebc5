import { addVuguMethods } from '../../vugu-spellings.js'
import type { ModCheckResult, ModTracker } from './mod-tracker.js'

/** Not a private field, which could not be reached through the proxy of a store. */
const COUNT = Symbol('count')

/**
 * Stands in for a deep check of a large structure: it counts as modified when `changed` was called.
 *
 * @example
 * class Store extends ChangeCounter {
 *   rows = []
 *   add(row) {
 *     this.rows.push(row)
 *     this.changed()
 *   }
 * }
 */
export class ChangeCounter {
  /** @internal */
  declare [COUNT]: number

  constructor() {
    Object.defineProperty(this, COUNT, { value: 0, writable: true })
  }

  changed(): void {
    this[COUNT]++
  }

  modCheck(_tracker: ModTracker, oldData: unknown): ModCheckResult {
    return [oldData !== this[COUNT], this[COUNT]]
  }
}

addVuguMethods(ChangeCounter.prototype, 'changed modCheck')
