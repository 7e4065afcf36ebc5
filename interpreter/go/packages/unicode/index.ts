import { sliceOver, type Slice } from '../../runtime/slices.js'
import cases from './cases.go'
import tables from './tables.go'
import unicode from './unicode.go'

export default [unicode, cases, tables]
export { SimpleFold, ToLower, ToTitle, ToUpper } from './cases.js'
export * from './classes.js'

/** Apart, so that no range spans two planes, and no two surrogates pair up. */
const PLANES = Array.from({ length: 16 }, (_, plane) => (plane + 1) << 16)
const BLOCK_STARTS = [0, 0xdc00, ...PLANES, 0x110000]

let blocks: string[] | undefined

function runesBetween(start: number, end: number): string {
  let text = ''
  for (let first = start; first < end; first += 0x400) {
    text += String.fromCodePoint(...Array.from({ length: 0x400 }, (_, index) => first + index))
  }
  return text
}

export function boundsOf(property: string): Slice {
  blocks ??= BLOCK_STARTS.slice(1).map((end, index) => runesBetween(BLOCK_STARTS[index], end))
  // Go's category C leaves out what is unassigned.
  const pattern = property === 'C' ? /[^\P{C}\p{Cn}]+/gu : new RegExp(`\\p{${property}}+`, 'gu')
  const bounds = blocks.flatMap((block) =>
    (block.match(pattern) ?? []).flatMap((run) => {
      const first = run.codePointAt(0)!
      return [first, first + run.length / (first > 0xffff ? 2 : 1) - 1]
    }),
  )
  return sliceOver(Int32Array.from(bounds))
}
