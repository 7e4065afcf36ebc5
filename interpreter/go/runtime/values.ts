// Making, copying and comparing the values of a type that is known only at run time.
import type { Interface } from './interfaces.js'
import { FatalError, runtimePanic } from './panics.js'
import { samePointer, type Pointer } from './pointers.js'
import type { Slice } from './slices.js'
import { isAggregate, type Kind, type Struct, type Type } from './types.js'

/** What holds the elements of an array or a slice: an Array, or a typed array. */
export interface Elements {
  [index: number]: unknown
  readonly length: number
  /** Not zero for a view that starts inside other elements. */
  readonly byteOffset?: number
}

export const nilSlice: Slice = { array: [], offset: 0, length: 0, capacity: 0 }

type TypedArrayClass = { new (length: number): Elements; from(values: number[]): Elements }

const TYPED_ARRAYS = new Map<Kind, TypedArrayClass>([
  ['int8', Int8Array],
  ['int16', Int16Array],
  ['int32', Int32Array],
  ['uint8', Uint8Array],
  ['uint16', Uint16Array],
  ['uint32', Uint32Array],
  ['float32', Float32Array],
  ['float64', Float64Array],
])

/** A typed array takes long to make, so a short one is not worth it. Bytes always get one. */
const SHORT = 16

export const typedArrayFor = (kind: string, length: number): TypedArrayClass | undefined =>
  length > SHORT || kind === 'uint8' ? TYPED_ARRAYS.get(kind as Kind) : undefined

export const elementsFrom = (element: Type, values: unknown[]): Elements =>
  typedArrayFor(element.kind, values.length)?.from(values as number[]) ?? values

/** V8 ends the whole process for an Array not much longer than this. */
const LONGEST_ARRAY = 100_000_000

/** V8 makes a longer Array as a hash table, which takes a hundred times as long to fill. */
const LONGEST_AT_ONCE = 2 ** 25

/** An Array that is still to be filled. */
export function allocate(length: number): unknown[] {
  if (length <= LONGEST_AT_ONCE) return new Array<unknown>(length)
  if (length > LONGEST_ARRAY) throw new FatalError('out of memory')
  return allocate(LONGEST_AT_ONCE).concat(allocate(length - LONGEST_AT_ONCE))
}

export function newElements(element: Type, length: number): Elements {
  const TypedArray = typedArrayFor(element.kind, length)
  if (TypedArray) return new TypedArray(length)
  const elements = allocate(length)
  if (length > SHORT && !isAggregate(element)) return elements.fill(zero(element))
  for (let index = 0; index < length; index++) elements[index] = zero(element)
  return elements
}

/** The elements of a literal that names its indices. */
export const sparseElements = (element: Type, length: number, values: object): Elements =>
  Object.assign(newElements(element, length), values)

export function zero(type: Type): unknown {
  switch (type.kind) {
    case 'struct':
      return type.layout.zero()
    case 'array':
      return newElements(type.element, type.length)
    case 'string':
      return ''
    case 'bool':
      return false
    case 'slice':
      return nilSlice
    case 'pointer':
    case 'interface':
    case 'map':
    case 'func':
    case 'chan':
      return null
    default:
      return 0
  }
}

export const newPointer = (type: Type): unknown =>
  isAggregate(type) ? zero(type) : { value: zero(type) }

export function clone(type: Type, value: unknown): unknown {
  if (type.kind === 'struct') return type.layout.clone(value as Struct)
  if (type.kind !== 'array') return value
  const copy = (value as unknown[]).slice(0, type.length)
  return isAggregate(type.element) ? copy.map((each) => clone(type.element, each)) : copy
}

/** Overwrites a struct or an array in place, so that the pointers into it stay true. */
export function assign(type: Type, target: unknown, source: unknown): void {
  if (type.kind === 'struct') return type.layout.assign(target as Struct, source as Struct)
  // An array that starts inside a slice's array may overlap the source from behind.
  const settled = (target as Elements).byteOffset ? clone(type, source) : source
  copyElements(type.element, target as Elements, 0, settled as Elements, 0, type.length)
}

export function store(type: Type, container: object, key: string | number, value: unknown): void {
  if (isAggregate(type)) assign(type, (container as Struct)[key], value)
  else (container as Struct)[key] = value
}

/** `*pointer = value` */
export function storeAt(type: Type, pointer: unknown, value: unknown): void {
  if (isAggregate(type)) assign(type, pointer, value)
  else (pointer as Pointer).value = value
}

/** Below this, a loop is quicker than making the view that a typed array's `set` needs. */
const BULK_COPY = 2 * SHORT

export function copyElements(
  element: Type,
  target: Elements,
  to: number,
  source: Elements,
  from: number,
  count: number,
): void {
  if (count > BULK_COPY && ArrayBuffer.isView(source) && ArrayBuffer.isView(target)) {
    return (target as Uint8Array).set((source as Uint8Array).subarray(from, from + count), to)
  }
  const step = target === source && to > from ? -1 : 1
  const inPlace = isAggregate(element)
  for (let index = step > 0 ? 0 : count - 1; index >= 0 && index < count; index += step) {
    if (inPlace) assign(element, target[to + index], source[from + index])
    else target[to + index] = source[from + index]
  }
}

export function isComparable(type: Type): boolean {
  if (type.kind === 'array') return isComparable(type.element)
  if (type.kind === 'struct') return type.fields.every((field) => isComparable(field.type))
  return type.kind !== 'slice' && type.kind !== 'map' && type.kind !== 'func'
}

export function equal(type: Type, left: unknown, right: unknown): boolean {
  switch (type.kind) {
    case 'pointer':
      return samePointer(left, right)
    case 'interface':
      return equalInterfaces(left as Interface | null, right as Interface | null)
    case 'struct':
      return type.fields.every(
        ({ name, property, type }) =>
          name === '_' || equal(type, (left as Struct)[property], (right as Struct)[property]),
      )
    case 'array':
      for (let index = 0; index < type.length; index++) {
        if (!equal(type.element, (left as Elements)[index], (right as Elements)[index]))
          return false
      }
      return true
    default:
      return left === right
  }
}

export function equalInterfaces(left: Interface | null, right: Interface | null): boolean {
  if (left === null || right === null) return left === right
  if (left.type !== right.type) return false
  if (!isComparable(left.type)) runtimePanic(`comparing uncomparable type ${left.type.text}`)
  return equal(left.type, left.value, right.value)
}

type Ordered = number | bigint | string

export const minimum = (left: Ordered, right: Ordered): Ordered => (right < left ? right : left)

export const maximum = (left: Ordered, right: Ordered): Ordered => (right > left ? right : left)
