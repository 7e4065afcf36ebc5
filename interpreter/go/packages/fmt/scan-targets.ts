// Stores what was scanned through a pointer of any type.
import type { Interface } from '../../runtime/interfaces.js'
import type { Pointer } from '../../runtime/pointers.js'
import { stringToBytes } from '../../runtime/strings.js'
import { bitsOf } from '../../runtime/types.js'
import { parseFloatText, parseInteger, type Parsed } from '../strconv/parse-number.js'
import { quote } from '../strconv/quote.js'

/** `bool`, `int`, `uint`, `float` or `string`, or else why nothing can be scanned into it. */
export function categoryOf(target: Interface | null): string {
  if (target?.type.kind !== 'pointer') return `type not a pointer: ${target?.type.text ?? '<nil>'}`
  const { kind, element } = target.type.element
  if (kind === 'slice' && element.kind === 'uint8') return 'string'
  return (
    /^(bool|u?int(?!erface)|float|string)/.exec(kind)?.[0] ?? `can't scan type: ${target.type.text}`
  )
}

export const kindOf = ({ type }: Interface): string => type.element.kind

export function storeText({ type, value }: Interface, text: string): void {
  ;(value as Pointer).value = type.element.kind === 'slice' ? stringToBytes(text) : text
}

export function storeBoolean({ value }: Interface, truth: boolean): void {
  ;(value as Pointer).value = truth
}

/** Unlike `strconv`, this takes a binary exponent after decimal digits, as `%b` prints it. */
function parseScannedFloat(text: string, bits: number): Parsed<number> {
  const [, digits, exponent] = /^([^xp]*)p([+-]?\d+)$/.exec(text) ?? []
  if (!exponent) return parseFloatText(text, bits)
  const [mantissa, failure] = parseFloatText(digits, bits)
  // The power alone may be out of range where the product is not.
  const half = Math.trunc(Number(exponent) / 2)
  const value = mantissa && mantissa * 2 ** half * 2 ** (Number(exponent) - half)
  return [bits === 32 ? Math.fround(value) : value, failure]
}

/** Gives the message of an error, or nothing. */
export function storeNumber(target: Interface, text: string, base: number): string {
  const { element } = target.type
  const category = categoryOf(target)
  const [number, failure] =
    category === 'float'
      ? parseScannedFloat(text, bitsOf(element))
      : parseInteger(text, base, bitsOf(element), category === 'int')
  if (!failure) {
    ;(target.value as Pointer).value = number
    return ''
  }
  if (failure === 'range' && category !== 'float' && bitsOf(element) < 64) {
    return `${category === 'uint' ? 'unsigned ' : ''}integer overflow on token ${text}`
  }
  const parser = category[0].toUpperCase() + category.slice(1)
  const reason = failure === 'range' ? 'value out of range' : 'invalid syntax'
  return `strconv.Parse${parser}: parsing ${quote(text)}: ${reason}`
}
