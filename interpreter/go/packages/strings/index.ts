import type { Integer } from '../../runtime/integers.js'
import { runtimePanic } from '../../runtime/panics.js'
import { elementsOf, MAX_LENGTH, sliceOver, type Slice } from '../../runtime/slices.js'
import { isAscii } from '../../runtime/strings.js'
import { folded, mapRunes, ToLower as lowerRune, ToUpper as upperRune } from '../unicode/cases.js'
import builder from './builder.go'
import reader from './reader.go'
import replacer from './replacer.go'
import strings from './strings.go'
import trim from './trim.go'

export default [strings, trim, builder, reader, replacer]

export const Index = (text: string, part: string): number => text.indexOf(part)
export const LastIndex = (text: string, part: string): number => text.lastIndexOf(part)
export const HasPrefix = (text: string, prefix: string): boolean => text.startsWith(prefix)
export const HasSuffix = (text: string, suffix: string): boolean => text.endsWith(suffix)
export const Join = (parts: Slice, separator: string): string => elementsOf(parts).join(separator)
export const splitAll = (text: string, separator: string): Slice => sliceOver(text.split(separator))
export const byteText = (byte: number): string => String.fromCharCode(byte)

export function repeat(text: string, count: Integer): string {
  if (count > MAX_LENGTH / text.length) runtimePanic('makeslice: len out of range')
  return text.repeat(count as number)
}

export const ToLower = (text: string): string =>
  isAscii(text) ? text.toLowerCase() : mapRunes(text, lowerRune)

export const ToUpper = (text: string): string =>
  isAscii(text) ? text.toUpperCase() : mapRunes(text, upperRune)

export const EqualFold = (left: string, right: string): boolean => folded(left) === folded(right)
