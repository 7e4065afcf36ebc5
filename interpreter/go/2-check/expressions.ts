/** The ways in to the check of an expression, by what its place allows. */
import type { Expression, Literal, TypeAssertion } from '../1-parse/nodes.js'
import { explainShortfall } from './advice.js'
import { checkCall } from './calls.js'
import { checkCompositeLiteral } from './composite-literals.js'
import { LIMITS } from './constants/arithmetic.js'
import { literalValue } from './constants/literals.js'
import { checkFunctionLiteral } from './functions.js'
import { checkIdentifier } from './identifiers.js'
import { checkIndex, checkSlice } from './indexing.js'
import { instantiateFor } from './inference.js'
import { constantOf, isGenericFunction, operandOf, valueOf, type Operand } from './operands.js'
import { checkBinary } from './binary-operators.js'
import type { Scope } from './scope.js'
import { checkSelector } from './selectors.js'
import { checkType, checkTypeLiteral } from './type-expressions.js'
import { UNTYPED_FLOAT, UNTYPED_INT, UNTYPED_RUNE, UNTYPED_STRING } from './types/basic.js'
import { isInterface, isInvalid } from './types/predicates.js'
import { INVALID, type Type } from './types/types.js'
import { checkUnary } from './unary-operators.js'

const LITERAL_TYPES = {
  integer: UNTYPED_INT,
  float: UNTYPED_FLOAT,
  rune: UNTYPED_RUNE,
  string: UNTYPED_STRING,
}

/** Any expression or type. `hint` is the type of a composite literal that leaves its own out. */
export function checkAnything(scope: Scope, node: Expression, hint?: Type): Operand | undefined {
  const operand = dispatch(scope, node, hint)
  const isValid = operand && (operand.type !== INVALID || operand.mode === 'builtin')
  node.mode = isValid ? operand.mode : 'invalid'
  node.type = isValid ? operand.type : INVALID
  node.value = operand?.value
  return isValid ? operand : undefined
}

function dispatch(scope: Scope, node: Expression, hint?: Type): Operand | undefined {
  switch (node.kind) {
    case 'Identifier':
      return checkIdentifier(scope, node)
    case 'Literal':
      return checkLiteral(scope, node)
    case 'Selector':
      return checkSelector(scope, node)
    case 'Call':
      return checkCall(scope, node)
    case 'Binary':
      return checkBinary(scope, node)
    case 'Unary':
      return checkUnary(scope, node)
    case 'Index':
      return checkIndex(scope, node)
    case 'Slice':
      return checkSlice(scope, node)
    case 'CompositeLiteral':
      return checkCompositeLiteral(scope, node, hint)
    case 'FunctionLiteral':
      return checkFunctionLiteral(scope, node)
    case 'TypeAssertion':
      return checkAssertion(scope, node)
    case 'Parenthesized': {
      const inner = checkAnything(scope, node.operand)
      return inner && { ...inner, node }
    }
    default:
      return operandOf(node, 'type', checkTypeLiteral(scope, node))
  }
}

/** Refuses what is no value, and what is several. */
export function requireSingle(scope: Scope, operand: Operand | undefined): Operand | undefined {
  if (!operand) return undefined
  const { node, mode, type } = operand
  if (mode === 'type') return scope.report('go-not-a-value', node, node, 'is a type')
  if (mode === 'builtin')
    return scope.report('go-not-a-value', node, node, 'is built in, and can only be called')
  if (mode === 'void') return scope.report('go-not-a-value', node, node, 'has no result')
  if (type.kind === 'tuple') return scope.report('go-several-values', node, node, type)
  return isInvalid(type) ? undefined : operand
}

/** One value, which may be a generic function that waits for the type it is assigned to. */
export const checkAssignedValue = (
  scope: Scope,
  node: Expression,
  hint?: Type,
): Operand | undefined => requireSingle(scope, checkAnything(scope, node, hint))

export function requireValue(scope: Scope, found: Operand | undefined): Operand | undefined {
  const operand = requireSingle(scope, found)
  return operand && isGenericFunction(operand) && !instantiateFor(scope, operand)
    ? undefined
    : operand
}

/** One value. */
export const checkValue = (scope: Scope, node: Expression): Operand | undefined =>
  requireValue(scope, checkAnything(scope, node))

/** A list of values, or one call that has several results. */
export function checkValues(scope: Scope, nodes: readonly Expression[]): (Operand | undefined)[] {
  if (nodes.length !== 1) return nodes.map((node) => checkAssignedValue(scope, node))
  const operand = checkAnything(scope, nodes[0])
  if (operand?.mode !== 'value' || operand.type.kind !== 'tuple')
    return [requireSingle(scope, operand)]
  return operand.type.types.map((type) =>
    isInvalid(type) ? undefined : valueOf(operand.node, type),
  )
}

function checkLiteral(scope: Scope, node: Literal): Operand | undefined {
  const value = literalValue(node)
  if (value === undefined) return scope.report('go-limit', node, LIMITS)
  return constantOf(node, LITERAL_TYPES[node.form], value)
}

export function checkAssertedValue(scope: Scope, node: Expression): Operand | undefined {
  const operand = checkValue(scope, node)
  if (!operand || isInterface(operand.type)) return operand
  const advice = operand.type.kind === 'typeParameter' ? `Write any(${scope.describe(node)}).` : ''
  return scope.report(
    'go-wrong-operand',
    node,
    'A type assertion',
    'a value of an interface type',
    operand,
    advice,
  )
}

/** Reports a type that no value of the interface can have. */
export function checkAssertedType(
  scope: Scope,
  subject: Operand | undefined,
  node: Expression,
): Type {
  const type = checkType(scope, node)
  if (!subject || isInterface(type) || type.kind === 'typeParameter') return type
  const reason = explainShortfall(scope, type, subject.type)
  if (reason) scope.report('go-impossible-assertion', node, subject, type, reason)
  return type
}

function checkAssertion(scope: Scope, node: TypeAssertion): Operand | undefined {
  const subject = checkAssertedValue(scope, node.operand)
  if (!node.asserted)
    return scope.report('go-misplaced', node, '.(type)', 'in the head of a switch')
  return valueOf(node, checkAssertedType(scope, subject, node.asserted))
}
