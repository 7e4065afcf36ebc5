/** The exact values of constants. Whether a number is an integer or a float is up to its type. */

/** In lowest terms, with a denominator above 1: a whole number is always a `bigint`. */
interface Fraction {
  readonly numerator: bigint
  readonly denominator: bigint
}

export type Numeric = bigint | Fraction

/** A string holds bytes, one in each UTF-16 unit. */
export type Constant = boolean | string | Numeric

export const isNumber = (value: Constant | undefined): value is Numeric =>
  typeof value === 'bigint' || typeof value === 'object'

export const numeratorOf = (value: Numeric): bigint =>
  typeof value === 'bigint' ? value : value.numerator

export const denominatorOf = (value: Numeric): bigint =>
  typeof value === 'bigint' ? 1n : value.denominator

const absolute = (value: bigint): bigint => (value < 0n ? -value : value)

export function bitLength(value: bigint): number {
  const digits = absolute(value).toString(16)
  return digits.length * 4 + 28 - Math.clz32(parseInt(digits[0], 16))
}

export function fraction(numerator: bigint, denominator: bigint): Numeric {
  let divisor = absolute(numerator)
  for (let rest = absolute(denominator); rest;) [divisor, rest] = [rest, divisor % rest]
  if (denominator < 0n) divisor = -divisor
  if (denominator === divisor) return numerator / divisor
  return { numerator: numerator / divisor, denominator: denominator / divisor }
}

/** `mantissa` × 2 ** `exponent` */
export function scaled(mantissa: bigint, exponent: number): Numeric {
  if (exponent >= 0 || !mantissa) return mantissa << BigInt(exponent)
  const shared = Math.min(bitLength(mantissa & -mantissa) - 1, -exponent)
  const numerator = mantissa >> BigInt(shared)
  return shared === -exponent
    ? numerator
    : { numerator, denominator: 1n << BigInt(-exponent - shared) }
}

/** The nearest mantissa of `precision` bits and its exponent, with ties going to the even one. */
export function roundToBits(
  value: Numeric,
  precision: number,
  leastExponent: number,
): [bigint, number] {
  const magnitude = absolute(numeratorOf(value))
  const denominator = denominatorOf(value)
  const divide = (exponent: number): [bigint, bigint] =>
    exponent < 0
      ? [magnitude << BigInt(-exponent), denominator]
      : [magnitude, denominator << BigInt(exponent)]

  let exponent = bitLength(magnitude) - bitLength(denominator)
  const [top, bottom] = divide(exponent)
  exponent = Math.max(exponent - precision + Number(top >= bottom), leastExponent)

  const [dividend, divisor] = divide(exponent)
  let mantissa = dividend / divisor
  const twiceRest = (dividend % divisor) * 2n
  if (twiceRest > divisor || (twiceRest === divisor && mantissa & 1n)) mantissa++
  return [numeratorOf(value) < 0n ? -mantissa : mantissa, exponent]
}

/** The nearest float64. */
export function toNumber(value: Numeric): number {
  if (typeof value === 'bigint') return Number(value)
  const [mantissa, exponent] = roundToBits(value, 53, -1074)
  // `2 ** exponent` is not exact in every engine, and may be too small for a float by itself.
  const power = (bits: number): number => Number(1n << BigInt(bits))
  if (exponent >= 0) return Number(mantissa) * power(exponent)
  const half = -exponent >> 1
  return Number(mantissa) / power(half) / power(-exponent - half)
}

/** The nearest float of that width, or undefined if it overflows. */
export function roundToFloat(value: Numeric, bits: number): Numeric | undefined {
  if (typeof value === 'bigint' && absolute(value) < 0x1000000n) return value
  const [precision, leastExponent, range] = bits === 32 ? [24, -149, 128] : [53, -1074, 1024]
  const [mantissa, exponent] = roundToBits(value, precision, leastExponent)
  return bitLength(mantissa) + exponent > range ? undefined : scaled(mantissa, exponent)
}
