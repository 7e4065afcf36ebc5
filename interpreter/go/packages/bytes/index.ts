import type { Slice } from '../../runtime/slices.js'
import { viewOf } from '../../runtime/strings.js'
import buffer from './buffer.go'
import bytes from './bytes.go'
import reader from './reader.go'

export default [bytes, buffer, reader]

export const IndexByte = (bytes: Slice, byte: number): number => viewOf(bytes).indexOf(byte)

export const LastIndexByte = (bytes: Slice, byte: number): number => viewOf(bytes).lastIndexOf(byte)

export function Compare(a: Slice<Uint8Array>, b: Slice<Uint8Array>): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = a.array[a.offset + index] - b.array[b.offset + index]
    if (difference !== 0) return Math.sign(difference)
  }
  return Math.sign(a.length - b.length)
}
