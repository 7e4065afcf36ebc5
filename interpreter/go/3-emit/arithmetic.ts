// Operators on numbers and strings. docs/go-values.md says how each kind of number is held.
import type { ArithmeticOperator } from '../1-parse/nodes.js'
import type { Basic } from '../2-check/types/types.js'
import * as js from './estree.js'
import { asKind, constantOperand, type Operand } from './operands.js'

/** Cuts a JavaScript number down to an integer type of at most 32 bits. */
export function wrap(code: js.Expression, { bits, isUnsigned }: Basic): js.Expression {
  if (bits === 32) return js.binary(code, isUnsigned ? '>>>' : '|', js.literal(0))
  if (isUnsigned) return js.binary(code, '&', js.literal(2 ** bits - 1))
  const spare = js.literal(32 - bits)
  return js.binary(js.binary(code, '<<', spare), '>>', spare)
}

/** The result has the type of `left`. */
export function arithmetic(left: Operand, operator: ArithmeticOperator, right: Operand): Operand {
  const { type } = left
  const basic = asKind(type, 'basic')
  if (basic.category !== 'integer') {
    const code = js.binary(left.code, operator as js.BinaryOperator, right.code)
    return { code: basic.bits === 32 ? js.runtime('fround', code) : code, type }
  }
  if (basic.bits < 64) return { code: narrow(left.code, operator, right, basic), type }
  return (
    small(left, operator, right, basic) ?? { code: wide(left.code, operator, right, basic), type }
  )
}

const constantCount = ({ constant }: Operand): number | undefined =>
  constant === undefined ? undefined : Math.min(Number(constant), 64)

function countOf(operand: Operand): js.Expression {
  const count = constantCount(operand)
  return count === undefined ? js.runtime('shiftCount', operand.code) : js.literal(count)
}

function narrow(
  left: js.Expression,
  operator: ArithmeticOperator,
  right: Operand,
  basic: Basic,
): js.Expression {
  const plain = (written: js.BinaryOperator, second = right.code): js.Expression =>
    wrap(js.binary(left, written, second), basic)
  const shift = (written: js.BinaryOperator, general: js.RuntimeName): js.Expression =>
    (constantCount(right) ?? 32) < 32
      ? plain(written, countOf(right))
      : wrap(js.runtime(general, left, countOf(right)), basic)
  switch (operator) {
    case '*':
      return wrap(js.runtime('imul', left, right.code), basic)
    case '/':
    case '%':
      return plain(operator, right.constant ? right.code : js.runtime('divisor', right.code))
    case '&^':
      return plain('&', js.unary('~', right.code))
    case '<<':
      return shift('<<', 'shiftLeft32')
    case '>>':
      return basic.isUnsigned ? shift('>>>', 'shiftRightUnsigned32') : shift('>>', 'shiftRight32')
    default:
      return plain(operator)
  }
}

/** The lowest 32 bits of a 64-bit integer, as an operand for JavaScript's bitwise operators. */
export const lowBitsOf = ({ code, bound = Infinity }: Operand): js.Expression =>
  bound <= Number.MAX_SAFE_INTEGER ? code : js.runtime('lowBits', code)

/** JavaScript's own operator, where the result is sure to be a safe integer. */
function small(
  left: Operand,
  operator: ArithmeticOperator,
  right: Operand,
  { isUnsigned }: Basic,
): Operand | undefined {
  const { type } = left
  const mask = right.constant as bigint | undefined
  if (operator === '&' && mask !== undefined && mask >= 0n && mask < 2n ** 31n) {
    return { code: js.binary(lowBitsOf(left), '&', right.code), type, bound: right.bound }
  }
  const bound = (left.bound ?? Infinity) + (right.bound ?? Infinity)
  if (bound > Number.MAX_SAFE_INTEGER) return undefined
  if (operator === '+' || (operator === '-' && !isUnsigned)) {
    return { code: js.binary(left.code, operator, right.code), type, bound }
  }
}

const WIDE: Record<ArithmeticOperator, [signed: js.RuntimeName, unsigned?: js.RuntimeName]> = {
  '+': ['add', 'addUnsigned'],
  '-': ['subtract', 'subtractUnsigned'],
  '*': ['multiply', 'multiplyUnsigned'],
  '/': ['divide'],
  '%': ['remainder'],
  '&': ['and'],
  '|': ['or'],
  '^': ['xor'],
  '&^': ['andNot'],
  '<<': ['shiftLeft', 'shiftLeftUnsigned'],
  '>>': ['shiftRight'],
}

function wide(
  left: js.Expression,
  operator: ArithmeticOperator,
  right: Operand,
  { isUnsigned }: Basic,
): js.Expression {
  const [signed, unsigned = signed] = WIDE[operator]
  const second = operator === '<<' || operator === '>>' ? countOf(right) : right.code
  return js.runtime(isUnsigned ? unsigned : signed, left, second)
}

export function negate(operand: Operand): Operand {
  const { code, type } = operand
  if (asKind(type, 'basic').category === 'float') return { code: js.unary('-', code), type }
  return arithmetic(constantOperand(0n, type), '-', operand)
}

export function complement(operand: Operand): Operand {
  const { bits, isUnsigned } = asKind(operand.type, 'basic')
  const allOnes = isUnsigned ? 2n ** BigInt(bits) - 1n : -1n
  return arithmetic(constantOperand(allOnes, operand.type), '-', operand)
}
