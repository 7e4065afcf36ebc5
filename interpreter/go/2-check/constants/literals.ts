/** The values of literals, and constants as text. */
import type { Literal } from '../../1-parse/nodes.js'
import { limitFloat, MOST_EXPONENT, MOST_INTEGER_BITS, quotient } from './arithmetic.js'
import { bitLength, scaled, toNumber, type Constant, type Numeric } from './constant.js'

const MOST_DIGITS = 10_000

function floatValue(text: string): Numeric | undefined {
  const isHexadecimal = text.startsWith('0x')
  const [mantissa, writtenExponent = '0'] = text.split(isHexadecimal ? 'p' : 'e')
  const [whole, decimals = ''] = mantissa.split('.')
  const digits = BigInt(whole + decimals)
  const exponent = Number(writtenExponent) - decimals.length * (isHexadecimal ? 4 : 1)
  if (!digits || exponent < -2 * MOST_EXPONENT) return 0n
  if (exponent > MOST_EXPONENT) return undefined
  if (isHexadecimal) return limitFloat(scaled(digits, exponent))
  const power = 10n ** BigInt(Math.abs(exponent))
  return exponent < 0 ? quotient(digits, power) : limitFloat(digits * power)
}

/** Undefined if it is too large. */
export function literalValue({ form, text }: Literal): Constant | undefined {
  if (form === 'string') return text
  if (text.length > MOST_DIGITS) return undefined
  if (form === 'float') return floatValue(text.toLowerCase())
  const value = BigInt(text[0] === '0' ? text.replace(/^0(?=\d)/, '0o') : text)
  return text.length > 20 && bitLength(value) > MOST_INTEGER_BITS ? undefined : value
}

/** For messages. */
export function constantToString(value: Constant): string {
  if (typeof value === 'string') {
    const bytes = Uint8Array.from(value.slice(0, 40), (byte) => byte.charCodeAt(0))
    return JSON.stringify(new TextDecoder().decode(bytes) + (value.length > 40 ? '…' : ''))
  }
  const isLong = typeof value === 'object' || (typeof value === 'bigint' && bitLength(value) > 100)
  return String(isLong ? toNumber(value as Numeric) : value)
}
