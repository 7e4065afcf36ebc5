/** Untyped values, and how they come by a type. */
import { isComparison, type Expression } from '../1-parse/nodes.js'
import { isNumber, roundToFloat, type Constant } from './constants/constant.js'
import type { Operand } from './operands.js'
import type { Scope } from './scope.js'
import { defaultType, isUntyped, UNTYPED_FLOAT, UNTYPED_INT, UNTYPED_RUNE } from './types/basic.js'
import { hasNil, isInteger, isInterface, isInvalid, isNumeric } from './types/predicates.js'
import { everyUnderlying, specificTypes } from './types/type-sets.js'
import { underlying, type Basic, type Type } from './types/types.js'

const NUMERIC_KINDS: readonly Type[] = [UNTYPED_INT, UNTYPED_RUNE, UNTYPED_FLOAT]

/** The kind of an operation on two untyped values, if they go together. */
export function widerKind(a: Type, b: Type): Type | undefined {
  const [first, second] = [NUMERIC_KINDS.indexOf(a), NUMERIC_KINDS.indexOf(b)]
  if (first < 0 || second < 0) return a === b ? a : undefined
  return first > second ? a : b
}

/** The value as a constant of that type has it, if one can. */
function represent(value: Constant, type: Basic): Constant | undefined {
  if (!isNumber(value)) return typeof value === type.category ? value : undefined
  if (type.category === 'float') return type.isUntyped ? value : roundToFloat(value, type.bits)
  if (type.category !== 'integer' || typeof value !== 'bigint') return undefined
  if (type.isUntyped) return value
  const wrapped = type.isUnsigned
    ? BigInt.asUintN(type.bits, value)
    : BigInt.asIntN(type.bits, value)
  return wrapped === value ? value : undefined
}

/** Whether the untyped `kind` is of the same sort as `target`, whatever the size of the value. */
export function isSameSort(kind: Basic, target: Type): boolean {
  if (kind.category === 'nil') return hasNil(target)
  if (isNumeric(kind)) return isNumeric(target)
  return everyUnderlying(target, (each) => each.kind === 'basic' && each.category === kind.category)
}

/** Reports a number that `type`, or some type in its set, cannot hold. */
export function fitConstant(
  scope: Scope,
  node: Expression,
  value: Constant,
  type: Type,
): Constant | undefined {
  let fitted: Constant | undefined
  for (const each of specificTypes(type)) {
    fitted = represent(value, underlying(each) as Basic)
    if (fitted !== undefined) continue
    const operand: Operand = { node, mode: 'constant', type: node.type ?? type, value }
    const isFraction = typeof value === 'object' && isInteger(each)
    return scope.report(isFraction ? 'go-truncated' : 'go-overflow', node, operand, each)
  }
  return type.kind === 'typeParameter' ? value : fitted
}

/**
 * Gives an untyped expression its type, and with it the parts that took theirs from the whole.
 * In `var x float64 = 1 << n`, this is when the `1` turns out not to be an integer.
 */
function settle(scope: Scope, node: Expression, type: Type): boolean {
  if (!isUntyped(node.type!)) return true
  if (node.value !== undefined) {
    const value = fitConstant(scope, node, node.value, type)
    if (value === undefined) return false
    node.value = value
    if (node.kind === 'Parenthesized') settle(scope, node.operand, type)
  } else if (node.kind === 'Parenthesized' || node.kind === 'Unary') {
    if (!settle(scope, node.operand, type)) return false
  } else if (node.kind === 'Binary' && (node.operator === '<<' || node.operator === '>>')) {
    if (!isInteger(type)) {
      scope.report('go-shifted-float', node.left, node.left, type)
      return false
    }
    if (!settle(scope, node.left, type)) return false
  } else if (node.kind === 'Binary' && !isComparison(node.operator)) {
    if (!settle(scope, node.left, type) || !settle(scope, node.right, type)) return false
  }
  node.type = type
  return true
}

/** The type that an untyped operand would take as a `target`, or undefined if it is no such value. */
export function implicitType({ type, mode }: Operand, target: Type): Type | undefined {
  if (isUntyped(target)) return widerKind(type, target)
  if (isInterface(target) && mode !== 'nil') return defaultType(type)
  return isSameSort(type as Basic, target) ? target : undefined
}

/** Gives an untyped operand a type of its own sort. False if it does not fit, which is reported. */
export function giveType(
  scope: Scope,
  operand: Operand,
  type: Type = defaultType(operand.type),
): boolean {
  if (!isUntyped(operand.type)) return true
  if (isInvalid(type)) return false
  // What stays untyped keeps its nodes open, for the type that the whole expression will get.
  if (!isUntyped(type)) {
    if (!settle(scope, operand.node, type)) return false
    if (operand.mode === 'constant') operand.value = operand.node.value
  }
  operand.type = type
  return true
}
