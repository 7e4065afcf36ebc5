/** Arithmetic and logical operators, shifts and comparisons. */
import {
  isComparison,
  type Binary,
  type BinaryOperator,
  type ComparisonOperator,
} from '../1-parse/nodes.js'
import { adviseConversion } from './advice.js'
import { compare, LIMITS, operate } from './constants/arithmetic.js'
import { checkValue } from './expressions.js'
import { constantOf, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { isAssignable } from './types/assignability.js'
import { isUntyped, UINT, UNTYPED_BOOL, UNTYPED_FLOAT, UNTYPED_INT } from './types/basic.js'
import { identical } from './types/identity.js'
import { incomparablePart, isBoolean, isInteger, isNumeric, isOrdered } from './types/predicates.js'
import type { Type } from './types/types.js'
import { foldedConstant } from './unary-operators.js'
import { giveType, implicitType } from './untyped.js'

export function checkBinary(scope: Scope, node: Binary): Operand | undefined {
  const left = checkValue(scope, node.left)
  const right = checkValue(scope, node.right)
  return left && right && checkOperation(scope, node, left, right)
}

/** For `x += y` and the cases of a switch, `node` is made for the occasion. */
export function checkOperation(
  scope: Scope,
  node: Binary,
  left: Operand,
  right: Operand,
): Operand | undefined {
  const { operator } = node
  if (operator === '<<' || operator === '>>') return checkShift(scope, node, left, right)
  const comparing = isComparison(operator)
  if (!matchTypes(scope, node, left, right, comparing)) return undefined
  if (comparing) return checkComparison(scope, node, left, right)

  const { type } = left
  const wanted = lacking(operator, type)
  if (wanted)
    return scope.report('go-wrong-operand', node, `The operator ${operator}`, wanted, left)
  if (
    (operator === '/' || operator === '%') &&
    right.value === 0n &&
    (left.value !== undefined || isInteger(type))
  ) {
    return scope.report('go-division-by-zero', right.node)
  }
  return left.value === undefined || right.value === undefined
    ? valueOf(node, type)
    : fold(scope, node, left, right)
}

/** What the operator takes, if `type` is not that. */
function lacking(operator: BinaryOperator, type: Type): string | false {
  if (operator === '+') return !isOrdered(type) && 'numbers or strings'
  if (operator === '-' || operator === '*' || operator === '/') return !isNumeric(type) && 'numbers'
  if (operator === '&&' || operator === '||') return !isBoolean(type) && 'booleans'
  return !isInteger(type) && 'integers'
}

function fold(scope: Scope, node: Binary, left: Operand, right: Operand): Operand | undefined {
  const value = operate(left.value!, node.operator, right.value!, isInteger(left.type))
  return value === undefined
    ? scope.report('go-limit', node, LIMITS)
    : foldedConstant(scope, node, left.type, value)
}

/** Gives an untyped operand the type of the other. To be compared, one need only be assignable to the other. */
export function matchTypes(
  scope: Scope,
  at: Pick<Binary, 'start'>,
  left: Operand,
  right: Operand,
  comparing = false,
): boolean {
  if (left.type === right.type) return true
  const typeBeside = (own: Operand, other: Operand): Type | undefined =>
    isUntyped(own.type)
      ? (implicitType(own, other.type) ?? (other.mode === 'nil' ? own.type : undefined))
      : own.type
  const [first, second] = [typeBeside(left, right), typeBeside(right, left)]
  if (
    first &&
    second &&
    (comparing
      ? isAssignable(first, second) || isAssignable(second, first)
      : identical(first, second))
  ) {
    return giveType(scope, left, first) && giveType(scope, right, second)
  }
  // Of a number and a string, or an integer and a float, it is the first that people mean to convert.
  const swaps =
    right.mode !== 'nil' &&
    (left.mode === 'nil' ||
      (isNumeric(left.type) && !isNumeric(right.type)) ||
      (isInteger(left.type) && !isInteger(right.type)))
  const advice = swaps
    ? adviseConversion(scope, left, right.type)
    : adviseConversion(scope, right, left.type)
  scope.report('go-mismatched-types', at, left, right, advice)
  return false
}

function checkComparison(
  scope: Scope,
  node: Binary,
  left: Operand,
  right: Operand,
): Operand | undefined {
  const operator = node.operator as ComparisonOperator
  const isEquality = operator === '==' || operator === '!='
  if (left.mode === 'nil' && right.mode === 'nil') return scope.report('go-untyped-nil', node)
  for (const operand of [left, right]) {
    if (!isEquality && !isOrdered(operand.type)) {
      return scope.report(
        'go-wrong-operand',
        operand.node,
        `The operator ${operator}`,
        'numbers or strings',
        operand,
      )
    }
    const part = left.mode !== 'nil' && right.mode !== 'nil' && incomparablePart(operand.type)
    if (part)
      return scope.report(
        'go-incomparable',
        operand.node,
        operand,
        explainIncomparable(scope, operand.type, part),
      )
  }
  if (left.value !== undefined && right.value !== undefined) {
    return constantOf(node, UNTYPED_BOOL, compare(left.value, operator, right.value))
  }
  return giveType(scope, left) && giveType(scope, right) ? valueOf(node, UNTYPED_BOOL) : undefined
}

export function explainIncomparable(scope: Scope, type: Type, part: Type): string {
  if (part.kind === 'typeParameter')
    return `Give ${scope.describe(part)} the constraint comparable.`
  const holds = part === type ? '' : `It holds a ${scope.describe(part)}. `
  return `${holds}A slice, map or function can only be compared with nil.`
}

function checkShift(
  scope: Scope,
  node: Binary,
  left: Operand,
  right: Operand,
): Operand | undefined {
  const isWhole = isInteger(left.type) || (isUntyped(left.type) && typeof left.value === 'bigint')
  if (!isWhole) return scope.report('go-wrong-operand', left.node, 'A shift', 'an integer', left)
  const isCount =
    right.value === undefined
      ? isInteger(right.type) || right.type === UNTYPED_FLOAT
      : typeof right.value === 'bigint'
  if (!isCount || (right.value as bigint) < 0n) {
    return scope.report(
      'go-wrong-operand',
      right.node,
      'A shift',
      'a count that is an integer, and not negative',
      right,
    )
  }
  if (!giveType(scope, right, UINT)) return undefined
  // An untyped constant on the left gets its type from the place of the whole shift.
  if (left.value === undefined || right.value === undefined) return valueOf(node, left.type)
  if (left.type === UNTYPED_FLOAT) left.type = UNTYPED_INT
  return fold(scope, node, left, right)
}
