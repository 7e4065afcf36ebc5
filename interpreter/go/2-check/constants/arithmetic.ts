/** Exact operations on constants. The caller sees that the operator suits the operands. */
import type { BinaryOperator, ComparisonOperator } from '../../1-parse/nodes.js'
import {
  bitLength,
  denominatorOf,
  fraction,
  isNumber,
  numeratorOf,
  roundToBits,
  scaled,
  type Constant,
  type Numeric,
} from './constant.js'

export const MOST_INTEGER_BITS = 512
/** The binary exponent of a float constant. The specification asks for a signed 16 bits. */
export const MOST_EXPONENT = 32_768
const LONGEST_STRING = 2 ** 24

export const LIMITS = `A constant may be an integer of ${MOST_INTEGER_BITS} bits, a float up to 1e9864, or a string of 16 MB`

/** A fraction stays exact while it is this small, and then is rounded to `MOST_INTEGER_BITS`. */
const EXACT_BITS = 4096

/** Keeps a float small enough to compute with. Gives undefined if it overflows. */
export function limitFloat(value: Numeric): Numeric | undefined {
  const [top, bottom] = [bitLength(numeratorOf(value)), bitLength(denominatorOf(value))]
  if (top < EXACT_BITS && bottom < EXACT_BITS) return value
  if (top - bottom > MOST_EXPONENT) return undefined
  return scaled(...roundToBits(value, MOST_INTEGER_BITS, -MOST_EXPONENT))
}

/** `numerator / denominator`, without the cost of reducing what would be rounded anyway. */
export function quotient(numerator: bigint, denominator: bigint): Numeric | undefined {
  if (denominator < 0n) return quotient(-numerator, -denominator)
  const unreduced = { numerator, denominator }
  const limited = limitFloat(unreduced)
  return limited === unreduced ? fraction(numerator, denominator) : limited
}

export const negate = (value: Numeric): Numeric =>
  typeof value === 'bigint' ? -value : { ...value, numerator: -value.numerator }

export function compare(a: Constant, operator: ComparisonOperator, b: Constant): boolean {
  if (isNumber(a) && isNumber(b)) {
    ;[a, b] = [numeratorOf(a) * denominatorOf(b), numeratorOf(b) * denominatorOf(a)]
  }
  if (a === b) return operator === '==' || operator === '<=' || operator === '>='
  return operator === '!=' || operator[0] === (a < b ? '<' : '>')
}

function operateOnIntegers(a: bigint, operator: BinaryOperator, b: bigint): bigint {
  switch (operator) {
    case '+':
      return a + b
    case '-':
      return a - b
    case '*':
      return a * b
    case '/':
      return a / b
    case '%':
      return a % b
    case '&':
      return a & b
    case '|':
      return a | b
    case '^':
      return a ^ b
    case '&^':
      return a & ~b
    case '<<':
      return a << b
    default:
      return a >> b
  }
}

function operateOnFloats(a: Numeric, operator: BinaryOperator, b: Numeric): Numeric | undefined {
  const [topA, bottomA] = [numeratorOf(a), denominatorOf(a)]
  const [topB, bottomB] = [numeratorOf(b), denominatorOf(b)]
  if (operator === '*') return quotient(topA * topB, bottomA * bottomB)
  if (operator === '/') return quotient(topA * bottomB, bottomA * topB)
  return quotient(operateOnIntegers(topA * bottomB, operator, topB * bottomA), bottomA * bottomB)
}

/** Gives undefined if the result is past the limits above. */
export function operate(
  a: Constant,
  operator: BinaryOperator,
  b: Constant,
  isInteger: boolean,
): Constant | undefined {
  if (typeof a === 'boolean') return operator === '&&' ? a && b : a || b
  if (typeof a === 'string')
    return a.length + (b as string).length > LONGEST_STRING ? undefined : a + b
  if (!isInteger) return operateOnFloats(a, operator, b as Numeric)
  if (operator === '<<' && a && (b as bigint) > MOST_INTEGER_BITS) return undefined
  const result = operateOnIntegers(a as bigint, operator, b as bigint)
  return bitLength(result) > MOST_INTEGER_BITS ? undefined : result
}
