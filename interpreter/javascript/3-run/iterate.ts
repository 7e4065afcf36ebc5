import { MAX_ITERATIONS } from '../../3-run/markup/rows.js'
import type { Site } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'

/**
 * Visits what `vg-for` loops over, other than an array. With `asEntries`, a Map gives `[key, value]` and a position, as
 * it does in JavaScript's `for…of`. `identity` is the row's key where `vg-key` gives none.
 */
export function iterate(
  source: unknown,
  asEntries: boolean,
  site: Site,
  visit: (item: unknown, key: unknown, identity: unknown) => void,
): void {
  if (source === null || source === undefined) return
  let index = 0
  if (typeof source === 'number') {
    if (source > MAX_ITERATIONS) throw fault('loop-too-long', site)
    for (; index < source; index++) visit(index, index, index)
  } else if (source instanceof Map) {
    for (const entry of source) {
      if (asEntries) visit(entry, index++, entry[0])
      else visit(entry[1], entry[0], entry[0])
    }
  } else if (Symbol.iterator in Object(source)) {
    for (const item of source as Iterable<unknown>) visit(item, index, index++)
  } else if (typeof source === 'object' && !(source instanceof Promise)) {
    for (const [key, item] of Object.entries(source)) visit(item, key, key)
  } else {
    throw fault('not-iterable', site, source instanceof Promise ? 'promise' : typeof source)
  }
}
