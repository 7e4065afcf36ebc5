import type { Interface } from '../../runtime/interfaces.js'
import { panicWithText } from '../../runtime/panics.js'
import type { Slice } from '../../runtime/slices.js'
import { clone, store } from '../../runtime/values.js'

export { default } from './sort.go'
export { sortOrdered } from './ordered.js'

export function lengthOf(slice: Interface | null): number {
  if (slice?.type.kind !== 'slice')
    panicWithText(`sort: ${slice?.type.text ?? 'nil'} is not a slice`)
  return (slice.value as Slice).length
}

/** Follows each cycle of `order`, so that only its first element needs a copy. */
export function rearrange({ type: { element }, value }: Interface, order: Slice<Int32Array>): void {
  const { array, offset, length } = value as Slice
  const sources = order.array
  for (let start = 0; start < length; start++) {
    if (sources[start] === start) continue
    const first = clone(element, array[offset + start])
    for (let place = start, source; sources[place] !== place; place = source) {
      source = sources[place]
      sources[place] = place
      store(element, array, offset + place, source === start ? first : array[offset + source])
    }
  }
}
