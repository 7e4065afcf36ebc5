/** Whether a value may be assigned to a type. */
import { adviseConversion, explainShortfall } from './advice.js'
import { instantiateFor } from './inference.js'
import { isGenericFunction, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { isAssignable } from './types/assignability.js'
import { isUntyped } from './types/basic.js'
import { isInterface, isInvalid } from './types/predicates.js'
import { INVALID, type Type } from './types/types.js'
import { giveType, implicitType } from './untyped.js'

/** `place` ends a sentence such as "Cannot use x as int in …". It is made only for a fault. */
export function assign(
  scope: Scope,
  operand: Operand | undefined,
  target: Type,
  place: string | (() => string),
): boolean {
  if (!operand || isInvalid(target)) return false
  if (operand.type === target) return true
  if (isGenericFunction(operand) && !instantiateFor(scope, operand, target)) return false
  const type = isUntyped(operand.type) ? implicitType(operand, target) : operand.type
  if (type && isAssignable(type, target)) return giveType(scope, operand, type)
  if (type && isInterface(target) && !explainShortfall(scope, type, target)) return false
  const advice = adviseConversion(scope, operand, target)
  scope.report(
    'go-not-assignable',
    operand.node,
    operand,
    target,
    typeof place === 'string' ? place : place(),
    advice,
  )
  return false
}

/** The type of a variable that is declared with this value, and without a type. */
export function ownType(scope: Scope, operand: Operand | undefined): Type {
  if (!operand) return INVALID
  if (operand.mode === 'nil') return scope.report('go-untyped-nil', operand.node) ?? INVALID
  if (isGenericFunction(operand) && !instantiateFor(scope, operand)) return INVALID
  return giveType(scope, operand) ? operand.type : INVALID
}
