import type { Integer } from '../../runtime/integers.js'
import { panicWithText } from '../../runtime/panics.js'
import { formatFloat } from './format-float.js'

export { default } from './strconv.go'
export { IsGraphic, IsPrint } from '../unicode/classes.js'
export { parseFloatText, parseInteger } from './parse-number.js'
export { CanBackquote, firstCharacter, quote, quoteRune, unquotePrefix } from './quote.js'

export const Itoa = (value: Integer): string => `${value}`

export function FormatInt(value: Integer, base: number): string {
  if (base < 2 || base > 36) panicWithText('strconv: illegal AppendInt/FormatInt base')
  return value.toString(base)
}

export const FormatUint = FormatInt

export function FormatFloat(
  value: number,
  format: number,
  precision: number,
  bits: number,
): string {
  if (bits !== 32 && bits !== 64) panicWithText('strconv: illegal AppendFloat/FormatFloat bitSize')
  return formatFloat(value, String.fromCharCode(format), precision, bits)
}
