import { fraction, roundToFloat, scaled, toNumber } from '../../2-check/constants/constant.js'
import { canonical, type Integer } from '../../runtime/integers.js'

/** A number that is out of range comes with the nearest that is not. */
export type Parsed<Value> = [value: Value, failure: '' | 'syntax' | 'range']

const PREFIXES: Record<string, number> = { '0b': 2, '0o': 8, '0x': 16 }

/** The digits and the base of a number that is written as in Go's source. */
function withoutPrefix(text: string): [digits: string, base: number] {
  const prefixed = PREFIXES[text.slice(0, 2).toLowerCase()]
  const digits = prefixed ? text.slice(2) : text
  const base = prefixed ?? (text.startsWith('0') ? 8 : 10)
  return [/^_|__|_$/.test(text) ? '' : digits.replaceAll('_', ''), base]
}

/** A base of 0 is told by the prefix. */
export function parseInteger(
  text: string,
  base: number,
  bits: number,
  isSigned: boolean,
): Parsed<Integer> {
  if (base === 10 && /^-?\d{1,15}$/.test(text)) {
    const value = Number(text) + 0
    const bound = 2 ** (isSigned ? bits - 1 : bits)
    if (value < bound && (isSigned ? value >= -bound : text[0] !== '-')) return [value, '']
  }
  const sign = isSigned && /^[+-]/.test(text) ? text[0] : ''
  const unsigned = text.slice(sign.length)
  const [digits, radix] = base === 0 ? withoutPrefix(unsigned) : [unsigned, base]
  const limit = isSigned
    ? 2n ** BigInt(bits - 1) - (sign === '-' ? 0n : 1n)
    : 2n ** BigInt(bits) - 1n
  const signed = (magnitude: bigint): Integer => canonical(sign === '-' ? -magnitude : magnitude)
  let value = 0n
  for (const character of digits) {
    const digit = parseInt(character, radix)
    if (Number.isNaN(digit)) return [0, 'syntax']
    value = value * BigInt(radix) + BigInt(digit)
    if (value >> BigInt(bits)) break
  }
  if (!digits) return [0, 'syntax']
  return value > limit ? [signed(limit), 'range'] : [signed(value), '']
}

const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i

/** Further than this from its digits, an exponent surely gives zero or infinity. */
const EXPONENT_MARGIN = 2000

function magnitudeOf(written: string, bits: number): number | undefined {
  const text = written.replace(
    /^0x/i.test(written) ? /(?<=[\da-fx])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g,
    '',
  )
  const decimal = DECIMAL.exec(text)
  const isHexadecimal = !decimal
  // A double that is rounded again can land on the wrong float32.
  if (decimal && bits === 64) return Number(text)
  const parts = decimal ?? HEXADECIMAL.exec(text)
  if (!parts) return undefined
  const [, whole, decimals = '', writtenExponent = '0'] = parts
  const limit = 4 * text.length + EXPONENT_MARGIN
  const exponent =
    Math.max(-limit, Math.min(Number(writtenExponent), limit)) -
    decimals.length * (isHexadecimal ? 4 : 1)
  const mantissa = BigInt(`${isHexadecimal ? '0x' : ''}${whole}${decimals}`)
  const power = (count: number): bigint => 10n ** BigInt(Math.max(count, 0))
  const value = isHexadecimal
    ? scaled(mantissa, exponent)
    : fraction(mantissa * power(exponent), power(-exponent))
  const nearest = roundToFloat(value, bits)
  return nearest === undefined ? Infinity : toNumber(nearest)
}

export function parseFloatText(text: string, bits: number): Parsed<number> {
  if (/^nan$/i.test(text)) return [NaN, '']
  const sign = text.startsWith('-') ? -1 : 1
  const unsigned = text.replace(/^[+-]/, '')
  if (/^inf(inity)?$/i.test(unsigned)) return [sign * Infinity, '']
  const magnitude = magnitudeOf(unsigned, bits === 32 ? 32 : 64)
  if (magnitude === undefined) return [0, 'syntax']
  return [sign * magnitude, magnitude === Infinity ? 'range' : '']
}
