import { isReactive } from '@vue/reactivity'
import { isPlainObject } from '../../vdom/text.js'

/** The fields that a class lists in `static data`, if it does. */
export function dataFields(value: object): string[] | undefined {
  const fields = (value.constructor as { data?: unknown } | undefined)?.data
  return Array.isArray(fields) ? fields : undefined
}

/** What a built-in container or a part of a store holds, in order. Anything else gives undefined. */
export function contentsOf(value: object): Iterable<unknown> | undefined {
  if (Array.isArray(value) || value instanceof Set) return value
  if (isPlainObject(value)) return Object.entries(value).flat()
  if (value instanceof Map) return [...value].flat()
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  }
  if (isReactive(value) && !dataFields(value)) return Object.entries(value).flat()
}
