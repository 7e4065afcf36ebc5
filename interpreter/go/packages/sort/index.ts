import type { Interface } from '../../runtime/interfaces.js'
import { panicWithText } from '../../runtime/panics.js'
import type { Slice } from '../../runtime/slices.js'
import { clone, store } from '../../runtime/values.js'
import sort from './sort.go'
import sorter from './sorter.go'

export default [sort, sorter]
export { sortOrdered } from './ordered.js'

export function lengthOf(slice: Interface | null): number {
  if (slice?.type.kind !== 'slice')
    panicWithText(`sort: ${slice?.type.text ?? 'nil'} is not a slice`)
  return (slice.value as Slice).length
}

export function swapIn({ type: { element }, value }: Interface, i: number, j: number): void {
  const { array, offset } = value as Slice
  const first = clone(element, array[offset + i])
  store(element, array, offset + i, array[offset + j])
  store(element, array, offset + j, first)
}
