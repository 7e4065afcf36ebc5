/** Unary operators. */
import { withoutParentheses, type Expression, type Unary } from '../1-parse/nodes.js'
import { negate } from './constants/arithmetic.js'
import type { Constant, Numeric } from './constants/constant.js'
import { checkAnything, checkValue, requireValue } from './expressions.js'
import { constantOf, markAddressed, operandOf, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { requireValueType } from './type-expressions.js'
import { isBoolean, isInteger, isNumeric } from './types/predicates.js'
import { coreType } from './types/type-sets.js'
import { pointerTo, underlying, type Basic, type Channel, type Type } from './types/types.js'
import { fitConstant } from './untyped.js'

const ACCEPTED = {
  '+': [isNumeric, 'a number'],
  '-': [isNumeric, 'a number'],
  '^': [isInteger, 'an integer'],
  '!': [isBoolean, 'a boolean'],
} as const

export function checkUnary(scope: Scope, node: Unary): Operand | undefined {
  const { operator } = node
  if (operator === '*') return checkIndirection(scope, node)
  if (operator === '~')
    return scope.report('go-misplaced', node, '~', 'in a constraint. To flip bits, write ^')
  const operand = checkValue(scope, node.operand)
  if (!operand) return undefined
  if (operator === '&') return checkAddress(scope, node, operand)
  if (operator === '<-') {
    const channel = requireChannel(scope, operand, 'receive', 'Receiving')
    return channel && valueOf(node, channel.element)
  }
  const [accepts, wanted] = ACCEPTED[operator]
  if (!accepts(operand.type))
    return scope.report('go-wrong-operand', node, `The operator ${operator}`, wanted, operand)
  if (operand.value === undefined) return valueOf(node, operand.type)
  return foldedConstant(
    scope,
    node,
    operand.type,
    fold(operator, operand.value, underlying(operand.type) as Basic),
  )
}

function fold(operator: keyof typeof ACCEPTED, value: Constant, type: Basic): Constant {
  if (operator === '!') return !value
  if (operator === '^')
    return type.isUnsigned ? BigInt.asUintN(type.bits, ~(value as bigint)) : ~(value as bigint)
  return operator === '-' ? negate(value as Numeric) : value
}

/** The result of an operation on constants, which must fit their type. */
export function foldedConstant(
  scope: Scope,
  node: Expression,
  type: Type,
  value: Constant,
): Operand | undefined {
  const fitted = fitConstant(scope, node, value, type)
  return fitted === undefined ? undefined : constantOf(node, type, fitted)
}

function checkIndirection(scope: Scope, node: Unary): Operand | undefined {
  const operand = checkAnything(scope, node.operand)
  if (operand?.mode === 'type')
    return operandOf(node, 'type', pointerTo(requireValueType(scope, operand)))
  if (!operand || !requireValue(scope, operand)) return undefined
  const pointer = coreType(operand.type)
  if (pointer?.kind === 'pointer') return operandOf(node, 'variable', pointer.element)
  return scope.report('go-wrong-operand', node, 'The operator *', 'a pointer', operand)
}

function checkAddress(scope: Scope, node: Unary, operand: Operand): Operand | undefined {
  if (operand.mode !== 'variable' && withoutParentheses(node.operand).kind !== 'CompositeLiteral') {
    return scope.report('go-not-addressable', node, node.operand, '& takes an address')
  }
  markAddressed(node.operand)
  return valueOf(node, pointerTo(operand.type))
}

export function requireChannel(
  scope: Scope,
  operand: Operand,
  use: 'send' | 'receive',
  what: string,
): Channel | undefined {
  const channel = coreType(operand.type)
  if (channel?.kind === 'channel' && (channel.direction === 'both' || channel.direction === use))
    return channel
  const wanted = channel?.kind === 'channel' ? `a channel that can ${use}` : 'a channel'
  return scope.report('go-wrong-operand', operand.node, what, wanted, operand)
}
