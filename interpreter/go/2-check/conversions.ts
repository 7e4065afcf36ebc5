/** Conversions. */
import type { Call } from '../1-parse/nodes.js'
import { codePointToBytes } from '../1-parse/utf8.js'
import { adviseConversion } from './advice.js'
import { checkValue } from './expressions.js'
import { constantOf, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { isConvertible } from './types/assignability.js'
import { defaultType, isUntyped } from './types/basic.js'
import { isBasic, isInteger, isInvalid, isNumeric, isString } from './types/predicates.js'
import { specificTypes } from './types/type-sets.js'
import type { Basic, Type } from './types/types.js'
import { fitConstant, giveType, isSameSort } from './untyped.js'

export function checkConversion(scope: Scope, node: Call, target: Type): Operand | undefined {
  const [operand] = node.arguments.map((argument) => checkValue(scope, argument))
  if (node.arguments.length !== 1 || node.spreads) {
    return scope.report(
      'go-wrong-operand',
      node,
      `A conversion to ${scope.describe(target)}`,
      'one value',
      node,
    )
  }
  if (!operand || isInvalid(target)) return undefined
  const { type, value } = operand
  const takesTarget = isUntyped(type) && isSameSort(type as Basic, target)
  if (!takesTarget && (operand.mode === 'nil' || !isConvertible(defaultType(type), target))) {
    return scope.report(
      'go-not-convertible',
      operand.node,
      operand,
      target,
      adviseConversion(scope, operand, target),
    )
  }

  if (value !== undefined && isBasic(target) && isString(target) && isInteger(type)) {
    return constantOf(node, target, codePointToBytes(Number(value)))
  }
  // In `string(1 << n)` too the 1 takes the type, and then cannot be shifted.
  const isOpenShift = value === undefined && isString(target)
  if (!giveType(scope, operand, takesTarget || isOpenShift ? target : defaultType(type)))
    return undefined
  if (value === undefined) return valueOf(node, target)
  if (!isBasic(target)) {
    const fitsAll = specificTypes(target).every(
      (each) => !isNumeric(each) || fitConstant(scope, operand.node, value, each) !== undefined,
    )
    return fitsAll ? valueOf(node, target) : undefined
  }
  const converted = fitConstant(scope, operand.node, value, target)
  return converted === undefined ? undefined : constantOf(node, target, converted)
}
