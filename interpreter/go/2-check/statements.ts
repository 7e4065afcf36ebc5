/** Statements. */
import {
  withoutParentheses,
  type Expression,
  type GoOrDefer,
  type If,
  type IncrementOrDecrement,
  type Send,
  type Statement,
} from '../1-parse/nodes.js'
import { assign } from './assignability.js'
import {
  checkAssignment,
  checkCompoundAssignment,
  checkReturn,
  requireTarget,
} from './assignments.js'
import { checkLocalDeclaration } from './declarations.js'
import { checkAnything, checkAssignedValue, checkValue } from './expressions.js'
import { checkFor, checkRange } from './loops.js'
import type { Operand } from './operands.js'
import type { Scope } from './scope.js'
import { checkSwitch, checkTypeSwitch } from './switches.js'
import { hasNil, isBoolean, isNumeric, isString } from './types/predicates.js'
import { underlying } from './types/types.js'
import { requireChannel } from './unary-operators.js'
import { giveType } from './untyped.js'

/** The built-in functions that do nothing but give a result. */
const PURE_BUILTINS = ['append', 'cap', 'len', 'make', 'max', 'min', 'new']

export function checkStatements(scope: Scope, statements: readonly Statement[]): void {
  for (const statement of statements) checkStatement(scope, statement)
}

export function checkStatement(scope: Scope, node: Statement | undefined): void {
  switch (node?.kind) {
    case 'Assignment':
      return checkAssignment(scope, node)
    case 'ExpressionStatement':
      return checkEffect(scope, node.expression)
    case 'Return':
      return checkReturn(scope, node)
    case 'If':
      return checkIf(scope.nested(), node)
    case 'For':
      return checkFor(scope.nested(), node)
    case 'Range':
      return checkRange(scope.nested(), node)
    case 'CompoundAssignment':
      return checkCompoundAssignment(scope, node)
    case 'IncrementOrDecrement':
      return checkIncrementOrDecrement(scope, node)
    case 'DeclarationStatement':
      return node.declarations.forEach((declaration) => checkLocalDeclaration(scope, declaration))
    case 'Block':
      return checkStatements(scope.nested(), node.statements)
    case 'Switch':
      return checkSwitch(scope.nested(), node)
    case 'TypeSwitch':
      return checkTypeSwitch(scope.nested(), node)
    case 'Select':
      return node.clauses.forEach(({ communication, statements }) =>
        checkStatements(
          scope.nested(),
          communication ? [communication, ...statements] : statements,
        ),
      )
    case 'Send':
      return checkSend(scope, node)
    case 'Go':
    case 'Defer':
      return checkGoOrDefer(scope, node)
    case 'Labeled':
      return checkStatement(scope, node.statement)
  }
}

export function builtinNameOf(node: Expression): string | undefined {
  const callee = node.kind === 'Call' ? withoutParentheses(node.callee) : undefined
  return callee?.kind === 'Identifier' && callee.mode === 'builtin' ? callee.name : undefined
}

/** Only a call or a receive may stand by itself. */
function checkEffect(scope: Scope, expression: Expression): void {
  const operand = checkAnything(scope, expression)
  const node = withoutParentheses(expression)
  if (!operand || (node.kind === 'Unary' && node.operator === '<-')) return
  const builtin = builtinNameOf(node)
  if (node.kind === 'Call' && node.callee.mode !== 'type' && !PURE_BUILTINS.includes(builtin!))
    return
  let guess: string | undefined
  if (node.kind === 'Call' && builtin === 'append')
    guess = `${scope.describe(node.arguments[0])} = ${scope.describe(node)}`
  else if (node.kind === 'Binary' && node.operator === '==')
    guess = `${scope.describe(node.left)} = ${scope.describe(node.right)}`
  else if (operand.mode !== 'type' && underlying(operand.type).kind === 'signature')
    guess = `${scope.describe(node)}()`
  scope.report('go-unused-value', expression, expression, guess)
}

function checkGoOrDefer(scope: Scope, { call, kind }: GoOrDefer): void {
  if (!checkAnything(scope, call)) return
  if (call.callee.mode === 'type') scope.report('go-needs-call', call, kind.toLowerCase())
  else if (PURE_BUILTINS.includes(builtinNameOf(call)!))
    scope.report('go-unused-value', call, call, undefined)
}

export function requireCondition(scope: Scope, operand: Operand | undefined): void {
  if (!operand) return
  const { node, type } = operand
  if (isBoolean(type)) return void giveType(scope, operand)
  const zero = isString(type) ? '""' : isNumeric(type) ? '0' : hasNil(type) && 'nil'
  const advice = zero ? `Did you mean ${scope.describe(node)} != ${zero}?` : ''
  scope.report('go-wrong-operand', node, 'A condition', 'a boolean', operand, advice)
}

function checkIf(scope: Scope, node: If): void {
  checkStatement(scope, node.init)
  requireCondition(scope, checkValue(scope, node.condition))
  checkStatement(scope, node.body)
  checkStatement(scope, node.otherwise)
}

function checkIncrementOrDecrement(scope: Scope, { target, operator }: IncrementOrDecrement): void {
  const operand = checkValue(scope, target)
  if (operand && !isNumeric(operand.type))
    scope.report('go-wrong-operand', target, operator, 'a number', operand)
  else requireTarget(scope, operand)
}

function checkSend(scope: Scope, node: Send): void {
  const operand = checkValue(scope, node.channel)
  const value = checkAssignedValue(scope, node.value)
  const channel = operand && requireChannel(scope, operand, 'send', 'Sending')
  if (channel) assign(scope, value, channel.element, 'the send')
}
