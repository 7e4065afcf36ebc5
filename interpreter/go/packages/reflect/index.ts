// A `*rtype` is the run time's own `Type`, and a `raw` is any value as the run time holds it.
import type { Interface } from '../../runtime/interfaces.js'
import { writable, type GoMap } from '../../runtime/maps.js'
import { addressOf, dereference } from '../../runtime/pointers.js'
import { sliceOver, type Slice } from '../../runtime/slices.js'
import { isAggregate, type Field, type Struct, type Type } from '../../runtime/types.js'
import { clone, isComparable, nilSlice, zero } from '../../runtime/values.js'
import calls from './calls.go'
import channels from './channels.go'
import maps from './maps.go'
import slices from './slices.go'
import structs from './structs.go'
import type from './type.go'
import value from './value.go'

export default [type, structs, value, slices, maps, channels, calls]
export { alignmentOf, offsetOf, sizeOf } from '../../runtime/sizes.js'
export { addressIn, arrayAt, clearSlice } from '../../runtime/slices.js'
export { makeMap } from '../../runtime/maps.js'
export { bind } from '../../runtime/interfaces.js'
export { appendSlice, copySlice, makeSlice, resliceFully, sliceOver } from '../../runtime/slices.js'
export { arrayOf, bitsOf, channelOf, mapOf, pointerTo, sliceOf } from '../../runtime/types.js'
export { unquotePrefix } from '../strconv/quote.js'
export { storeAt } from '../../runtime/values.js'
export { DeepEqual, isZero } from './deep-equal.js'
export * from './calls.js'
export * from './channels.js'
export { convertBasic, differOnlyInTags } from './conversions.js'
export { clone, dereference, isComparable, zero }

export const typeOf = (boxed: Interface): Type => boxed.type
export const dataOf = (boxed: Interface): unknown => boxed.value

export const box = (type: Type, value: unknown): unknown =>
  type.kind === 'interface' ? value : { type, value: clone(type, value) }

// The run time holds all of these as they are, so only the checker needs telling.
const same = (value: unknown): unknown => value
export {
  same as asBool,
  same as asBytes,
  same as asFloat,
  same as asInt,
  same as asRaw,
  same as asString,
}

export const isNil = (value: unknown): boolean => value === null || value === nilSlice
export const newPointer = (type: Type): unknown =>
  isAggregate(type) ? zero(type) : { value: zero(type) }

export const fieldsOf = (type: Type): Slice => sliceOver(type.fields as Field[])
export const parametersOf = (type: Type): Slice => sliceOver(type.parameters as Type[])
export const resultsOf = (type: Type): Slice => sliceOver(type.results as Type[])

/** Unlike the run time's, this also takes a `type` that is an interface itself. */
export const implementsInterface = (type: Type, wanted: Type): boolean =>
  wanted.selectors.every(
    (selector) => selector in type.methods || type.selectors.includes(selector),
  )

export const decimal = String

export const typeOfField = (field: Field): Type => field.type
export const fieldValue = (struct: Struct, field: Field): unknown => struct[field.property]
export const fieldAddress = (struct: Struct, field: Field): unknown =>
  addressOf(field.type, struct, field.property)

export const sliceLength = (slice: Slice): number => slice.length
export const sliceCapacity = (slice: Slice): number => slice.capacity

export const elementAddress = (element: Type, { array, offset }: Slice, index: number): unknown =>
  addressOf(element, array, offset + index)

export const mapLength = (map: GoMap | null): number => map?.size ?? 0
export const mapClear = (map: GoMap | null): void => map?.clear()
export const mapEntries = (map: GoMap | null): Iterator<unknown> => (map ?? [])[Symbol.iterator]()
export const nextEntry = (entries: Iterator<unknown>): unknown => entries.next().value ?? null
export const mapSet = (map: GoMap | null, key: unknown, value: unknown): unknown =>
  writable(map).set(key, value)
export const mapDelete = (map: GoMap | null, key: unknown): unknown => map?.delete(key)

export function mapGet(map: GoMap | null, key: unknown): [unknown, boolean] {
  const found = map?.get(key)
  return [found ?? null, found !== undefined]
}
