import type { Integer } from '../../runtime/integers.js'
import type { Interface } from '../../runtime/interfaces.js'
import { elementsOf, type Slice } from '../../runtime/slices.js'

/** The engine puts NaN last, and Go puts it first. */
function sortNumbers(numbers: Float64Array): Float64Array {
  const end = numbers.sort().findLastIndex((number) => !Number.isNaN(number)) + 1
  return numbers.copyWithin(numbers.length - end, 0, end).fill(NaN, 0, numbers.length - end)
}

function sorted(elements: (Integer | string)[]): ArrayLike<unknown> {
  if (elements.every((element) => typeof element === 'number'))
    return sortNumbers(new Float64Array(elements))
  return elements.sort((a, b) => (a < b ? -1 : a === b ? 0 : 1))
}

/** Sorts a slice of numbers or of strings. */
export function sortOrdered({ value }: Interface): void {
  const { array, offset, length } = value as Slice
  if (ArrayBuffer.isView(array))
    return void sortNumbers((array as Float64Array).subarray(offset, offset + length))
  const elements = sorted(elementsOf(value as Slice))
  for (let index = 0; index < length; index++) array[offset + index] = elements[index]
}
