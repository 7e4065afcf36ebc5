import { addVuguMethods } from '../../vugu-spellings.js'
import type { ModCheckResult, ModTracker } from './mod-tracker.js'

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
  #count = 0

  changed(): void {
    this.#count++
  }

  modCheck(_tracker: ModTracker, oldData: unknown): ModCheckResult {
    return [oldData !== this.#count, this.#count]
  }
}

addVuguMethods(ChangeCounter.prototype, 'changed modCheck')
