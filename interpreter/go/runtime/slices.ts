import type { Integer } from './integers.js'
import { runtimePanic } from './panics.js'
import { addressNumber } from './pointers.js'
import { roundUp, sizeOf } from './sizes.js'
import { isAggregate, type Type } from './types.js'
import {
  allocate,
  assign,
  clone,
  copyElements,
  newElements,
  nilSlice,
  store,
  zero,
} from './values.js'
import type { Elements } from './values.js'

/** Never changed, so it is passed and assigned without a copy. */
export interface Slice<Array extends Elements = Elements> {
  readonly array: Array
  readonly offset: number
  readonly length: number
  readonly capacity: number
}

export const MAX_LENGTH = 2 ** 31 - 1

export const sliceOver = <Array extends Elements>(
  array: Array,
  length = array.length,
): Slice<Array> => ({ array, offset: 0, length, capacity: length })

/** The elements as an Array of their own. Structs and arrays among them are not copied. */
export function elementsOf<Element = unknown>({ array, offset, length }: Slice): Element[] {
  const elements = new Array<Element>(length)
  for (let index = 0; index < length; index++) elements[index] = array[offset + index] as Element
  return elements
}

export function checkIndex(index: Integer, length: number): number {
  if (index >= 0 && index < length) return index as number
  return indexPanic(index, length)
}

function indexPanic(index: Integer, length: number): never {
  runtimePanic(`index out of range [${index}]${index < 0 ? '' : ` with length ${length}`}`)
}

export function makeSlice(element: Type, length: Integer, capacity = length): Slice {
  if (length < 0 || length > MAX_LENGTH) runtimePanic('makeslice: len out of range')
  if (capacity < length || capacity > MAX_LENGTH) runtimePanic('makeslice: cap out of range')
  return { array: newElements(element, capacity as number), offset: 0, length, capacity } as Slice
}

/** Names the first pair of bounds that is out of order, from the right, as Go does. */
export function boundsPanic(bounds: Integer[], limit: number, limitName: string): never {
  const fail = (shown: Record<number, Integer>, rest = ''): never =>
    runtimePanic(
      `slice bounds out of range [${bounds.map((_, place) => shown[place] ?? '').join(':')}]${rest}`,
    )
  let place = bounds.length - 1
  if (bounds[place] > limit) fail({ [place]: bounds[place] }, ` with ${limitName} ${limit}`)
  while (bounds[place] >= 0 && bounds[place - 1] <= bounds[place]) place--
  if (bounds[place] < 0) fail({ [place]: bounds[place] })
  return fail({ [place - 1]: bounds[place - 1], [place]: bounds[place] })
}

/** `slice[low:high]`. Once the bounds are checked, none of them is a BigInt. */
export function reslice(slice: Slice, low: number, high = slice.length): Slice {
  const { array, offset, capacity } = slice
  if (low < 0 || high < low || high > capacity) boundsPanic([low, high], capacity, 'capacity')
  if (slice === nilSlice) return slice
  return { array, offset: offset + low, length: high - low, capacity: capacity - low }
}

/** `slice[low:high:max]` */
export function resliceFully(slice: Slice, low: number, high: number, max: number): Slice {
  if (low < 0 || high < low || max < high || max > slice.capacity) {
    boundsPanic([low, high, max], slice.capacity, 'capacity')
  }
  if (slice === nilSlice) return slice
  return { array: slice.array, offset: slice.offset + low, length: high - low, capacity: max - low }
}

/** `array[low:high]` or `array[low:high:max]` */
export function sliceArray(
  array: Elements,
  length: number,
  low: number,
  high = length,
  max?: number,
): Slice {
  const end = max ?? length
  if (low < 0 || high < low || end < high || end > length) {
    boundsPanic(max === undefined ? [low, high] : [low, high, max], length, 'length')
  }
  return { array, offset: low, length: high - low, capacity: end - low }
}

/** Go rounds an allocation up. Its steps are regular as far as 512 bytes, and followed that far. */
const allocatedFor = (bytes: number): number =>
  bytes > 512 ? bytes : roundUp(bytes, bytes > 256 ? 32 : bytes > 32 ? 16 : 8)

function grownCapacity(element: Type, capacity: number, needed: number): number {
  const grown = capacity < 256 ? 2 * capacity : capacity + ((capacity + 768) >> 2)
  const wanted = Math.max(needed, grown)
  const size = sizeOf(element)
  return size === 0 ? wanted : Math.floor(allocatedFor(wanted * size) / size)
}

/** The slice with `count` more elements, in a new array if they do not fit. */
export function extend(element: Type, slice: Slice, count: number): Slice {
  const length = slice.length + count
  if (length <= slice.capacity) {
    return { array: slice.array, offset: slice.offset, length, capacity: slice.capacity }
  }
  const capacity = grownCapacity(element, slice.capacity, length)
  return { array: moved(element, slice, capacity), offset: 0, length, capacity }
}

function moved(element: Type, { array, offset, length }: Slice, capacity: number): Elements {
  if (!isAggregate(element)) {
    const elements = newElements(element, capacity)
    copyElements(element, elements, 0, array, offset, length)
    return elements
  }
  const elements = allocate(capacity)
  for (let index = 0; index < capacity; index++) {
    elements[index] = index < length ? clone(element, array[offset + index]) : zero(element)
  }
  return elements
}

export function append(element: Type, slice: Slice, value: unknown): Slice {
  const longer = extend(element, slice, 1)
  if (isAggregate(element)) assign(element, longer.array[longer.offset + slice.length], value)
  else longer.array[longer.offset + slice.length] = value
  return longer
}

export function appendSlice(element: Type, slice: Slice, more: Slice): Slice {
  if (more.length === 0) return slice
  const longer = extend(element, slice, more.length)
  const end = longer.offset + slice.length
  copyElements(element, longer.array, end, more.array, more.offset, more.length)
  return longer
}

export function copySlice(element: Type, target: Slice, source: Slice): number {
  const count = Math.min(target.length, source.length)
  copyElements(element, target.array, target.offset, source.array, source.offset, count)
  return count
}

export function clearSlice(element: Type, { array, offset, length }: Slice): void {
  const blank = zero(element)
  for (let index = 0; index < length; index++) store(element, array, offset + index, blank)
}

/** The array that a slice starts with, sharing its elements. It is null for a nil slice. */
export function arrayAt(slice: Slice, length: number): Elements | null {
  if (slice.length < length) {
    runtimePanic(
      `cannot convert slice with length ${slice.length} to array or pointer to array with length ${length}`,
    )
  }
  const { array, offset } = slice
  if (slice === nilSlice) return null
  if (offset === 0) return array
  if (ArrayBuffer.isView(array)) return (array as Uint8Array).subarray(offset, offset + length)
  // An Array has no views, so one is made of accessors.
  const view = Object.assign(new Array<unknown>(length), { byteOffset: offset })
  for (let index = 0; index < length; index++) {
    Object.defineProperty(view, index, {
      get: () => array[offset + index],
      set: (value) => (array[offset + index] = value),
    })
  }
  return view
}

/** What `%p` prints for a pointer, a map, a channel, a function or a slice. */
export function addressIn({ kind }: Type, value: unknown): number {
  if (kind !== 'slice') return addressNumber(value)
  return value === nilSlice ? 0 : addressNumber((value as Slice).array) + (value as Slice).offset
}
