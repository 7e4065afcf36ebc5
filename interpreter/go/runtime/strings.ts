// A Go string is a JavaScript string with one byte in each character.
import type { Integer } from './integers.js'
import { boundsPanic, checkIndex, extend, sliceOver, type Slice } from './slices.js'
import { basic } from './types.js'

export const REPLACEMENT_RUNE = 0xfffd

export const byteAt = (text: string, index: Integer): number =>
  text.charCodeAt(checkIndex(index, text.length))

export function substring(text: string, low: number, high = text.length): string {
  if (low < 0 || high < low || high > text.length) boundsPanic([low, high], text.length, 'length')
  return text.substring(low, high)
}

export const isValidRune = (rune: Integer): boolean =>
  rune >= 0 && rune <= 0x10ffff && (rune < 0xd800 || rune > 0xdfff)

export function encodeRune(value: Integer): string {
  const rune = isValidRune(value) ? (value as number) : REPLACEMENT_RUNE
  if (rune < 0x80) return String.fromCharCode(rune)
  const tail = (shift: number): number => 0x80 | ((rune >> shift) & 0x3f)
  if (rune < 0x800) return String.fromCharCode(0xc0 | (rune >> 6), tail(0))
  if (rune < 0x10000) return String.fromCharCode(0xe0 | (rune >> 12), tail(6), tail(0))
  return String.fromCharCode(0xf0 | (rune >> 18), tail(12), tail(6), tail(0))
}

/** The least rune that needs each number of bytes. */
const LEAST_RUNES = [0, 0, 0x80, 0x800, 0x10000]

/** How many bytes the rune at `index` takes. A byte that starts no valid sequence stands alone. */
export function runeWidth(text: string, index: number): number {
  const first = text.charCodeAt(index)
  if (first < 0xc2 || first > 0xf4) return 1
  const width = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4
  for (let next = 1; next < width; next++) {
    if ((text.charCodeAt(index + next) & 0xc0) !== 0x80) return 1
  }
  const rune = runeAt(text, index, width)
  return rune >= LEAST_RUNES[width] && isValidRune(rune) ? width : 1
}

export function runeAt(text: string, index: number, width: number): number {
  const first = text.charCodeAt(index)
  if (width === 1) return first < 0x80 ? first : REPLACEMENT_RUNE
  let rune = first & (0x7f >> width)
  for (let next = 1; next < width; next++) {
    rune = (rune << 6) | (text.charCodeAt(index + next) & 0x3f)
  }
  return rune
}

export function runesOf(text: string): number[] {
  const runes: number[] = []
  for (let index = 0, width; index < text.length; index += width) {
    width = runeWidth(text, index)
    runes.push(runeAt(text, index, width))
  }
  return runes
}

export function runeCount(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; index += runeWidth(text, index)) count++
  return count
}

export const stringToRunes = (text: string): Slice => sliceOver(Int32Array.from(runesOf(text)))

export function runesToString({ array, offset, length }: Slice): string {
  let text = ''
  for (let index = 0; index < length; index++) text += encodeRune(array[offset + index] as number)
  return text
}

export function copyString({ array, offset, length }: Slice, text: string, from = 0): number {
  const count = Math.min(length - from, text.length)
  for (let index = 0; index < count; index++) array[offset + from + index] = text.charCodeAt(index)
  return count
}

export function stringToBytes(text: string): Slice<Uint8Array> {
  const bytes = sliceOver(new Uint8Array(text.length))
  copyString(bytes, text)
  return bytes
}

/** Apart from `append`, so that the engine sees only one kind of array here. */
export function appendByte(slice: Slice, byte: number): Slice {
  const longer = extend(basic.uint8, slice, 1)
  longer.array[longer.offset + slice.length] = byte
  return longer
}

export function appendString(slice: Slice, text: string): Slice {
  if (text === '') return slice
  const longer = extend(basic.uint8, slice, text.length)
  copyString(longer, text, slice.length)
  return longer
}

/** The bytes of a slice, without a copy. */
export const viewOf = ({ array, offset, length }: Slice): Uint8Array =>
  length === 0 ? new Uint8Array(0) : (array as Uint8Array).subarray(offset, offset + length)

/** Engines limit the number of arguments of a call. */
const CHUNK = 8192

export function bytesToString({ array, offset, length }: Slice): string {
  let text = ''
  if (length < 12) {
    for (let index = 0; index < length; index++) {
      text += String.fromCharCode(array[offset + index] as number)
    }
    return text
  }
  for (let start = offset, end = offset + length; start < end; start += CHUNK) {
    const chunk = (array as Uint8Array).subarray(start, Math.min(start + CHUNK, end))
    text += Reflect.apply(String.fromCharCode, null, chunk)
  }
  return text
}

export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text)

/** Ordinary JavaScript text as a Go string. */
export const fromUnicode = (text: string): string =>
  isAscii(text) ? text : bytesToString(sliceOver(new TextEncoder().encode(text)))

const DECODER = new TextDecoder('utf-8', { ignoreBOM: true })

/** A Go string as ordinary JavaScript text. */
export const toUnicode = (text: string): string =>
  isAscii(text) ? text : DECODER.decode(stringToBytes(text).array)
