import { hashText } from '../../vdom/hash-text.js'
import { isObject } from '../../vdom/text.js'
import { methodOf } from '../../vugu-spellings.js'
import { contentsOf } from './contents.js'

/** Keys that are objects keep their order: hashing them here could lead back to the same Map. */
const labelOf = ([key]: [unknown, unknown]): string =>
  Object(key) === key ? '' : typeof key + String(key)

const byKey = (a: [unknown, unknown], b: [unknown, unknown]): number =>
  labelOf(a) < labelOf(b) ? -1 : Number(labelOf(a) > labelOf(b))

const kindOf = (value: object): string => Object.prototype.toString.call(value)

/** The order in which keys were added is not part of the data. */
function partsOf(value: object): Iterable<unknown> {
  const dataHash = methodOf(value, 'dataHash')
  if (dataHash) return [dataHash.call(value)]
  if (value instanceof Map) return [...value].sort(byKey).flat()
  if (kindOf(value) === '[object Object]') {
    return Object.entries(value).sort(byKey).flat()
  }
  return contentsOf(value) ?? [String(value)]
}

/**
 * A number that is the same for equal data, however deep or cyclic. An object with a `dataHash()`
 * method is represented by its result. The number may differ between versions of the library.
 *
 * @example
 * computeHash({ a: 1, b: [2] }) === computeHash({ b: [2], a: 1 }) // true
 */
export function computeHash(value: unknown): number {
  const reached = [value]
  const seen = new Map<object, number>()
  let text = ''
  for (const item of reached) {
    if (!isObject(item)) {
      text += `${typeof item}${JSON.stringify(String(item))}`
    } else if (seen.has(item)) text += `@${seen.get(item)}`
    else {
      seen.set(item, seen.size)
      for (const part of partsOf(item)) reached.push(part)
      text += kindOf(item) + reached.length
    }
  }
  return hashText(text)
}
