import type { Binary, Expression, Identifier, TypeAssertion, Unary } from '../1-parse/nodes.js'
import { isComparison } from '../1-parse/nodes.js'
import { BOOL } from '../2-check/types/basic.js'
import type { Type } from '../2-check/types/types.js'
import { arithmetic, complement, negate } from './arithmetic.js'
import { callOperand, functionValue } from './calls.js'
import { receive } from './channels.js'
import { compare } from './comparisons.js'
import { compositeLiteral } from './composite-literals.js'
import type { Context } from './context.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { makeCallsFirst } from './evaluation-order.js'
import { indexOperand, sliceOperand } from './indexing.js'
import { constantOperand, zeroOf, type Operand } from './operands.js'
import { addressOf, dereference } from './pointers.js'
import { selectorOperand } from './selectors.js'
import { variableOperand } from './variables.js'

export function operandOf(context: Context, expression: Expression): Operand {
  const evaluated = context.evaluated.get(expression)
  if (evaluated) return evaluated
  if (expression.value !== undefined) {
    return constantOperand(expression.value, context.typeOf(expression))
  }
  if (expression.kind === 'Parenthesized') return operandOf(context, expression.operand)
  const operand = translate(context, expression)
  const start = operationStart(expression)
  // An atom cannot fail, and may stand in many places.
  if (start !== undefined && !js.isAtom(operand.code)) context.locate(operand.code, { start })
  return operand
}

/** For an operation that can panic: the place whose line Go reports. */
function operationStart(expression: Expression): number | undefined {
  switch (expression.kind) {
    case 'Call': {
      const { callee } = expression
      if (callee.kind === 'Selector') return callee.member.start
      return callee.kind === 'Identifier' ? callee.start : callee.end
    }
    case 'Index':
    case 'Slice':
    case 'TypeAssertion':
      return expression.operand.end
    case 'Selector':
      return expression.member.start
    case 'Binary':
      return expression.operatorStart
    case 'Unary':
      return expression.start
  }
}

function translate(context: Context, expression: Expression): Operand {
  if (expression.kind === 'Call') return callOperand(context, expression)
  const type = context.typeOf(expression)

  if (expression.mode === 'nil') return { code: zeroOf(context.program, type), type, isNil: true }

  switch (expression.kind) {
    case 'Identifier':
      return identifierOperand(context, expression)
    case 'FunctionLiteral':
      return functionValue(context, expression)
    case 'Selector':
      return selectorOperand(context, expression)
    case 'TypeAssertion':
      return assertion(context, expression)
    case 'Unary':
      return unaryOperand(context, expression, type)
    case 'CompositeLiteral':
      return compositeLiteral(context, expression)
    case 'Index':
      return inOrder(context, expression, () => indexOperand(context, expression))
    case 'Slice':
      return inOrder(context, expression, () => sliceOperand(context, expression))
    case 'Binary':
      return binaryOperand(context, expression, type)
    default:
      throw new Error(`${expression.kind} is not a value.`)
  }
}

export const codeOf = (context: Context, expression: Expression): js.Expression =>
  operandOf(context, expression).code

/** The operand, evaluated after `steps`. */
export const after = (steps: js.Expression[], operand: Operand): Operand =>
  steps.length > 0 ? { ...operand, code: js.sequence([...steps, operand.code]) } : operand

function inOrder(context: Context, expression: Expression, emit: () => Operand): Operand {
  const steps: js.Expression[] = []
  makeCallsFirst(context, [expression], steps)
  return after(steps, emit())
}

/** The values of a list, which may be one expression that gives several. */
export function operandsOf(
  context: Context,
  expressions: readonly Expression[],
  steps: js.Expression[],
): Operand[] {
  makeCallsFirst(context, expressions, steps)
  const operands = expressions.map((expression) => operandOf(context, expression))
  const [first] = operands
  if (first?.type.kind !== 'tuple') return operands
  const tuple = context.save(first.code, steps)
  return first.type.types.map((type, index) => ({
    code: js.member(tuple, js.literal(index)),
    type,
    isFresh: first.isFresh,
  }))
}

/** The type of an expression in its `value, ok` form. */
export const withOk = (type: Type): Type => ({ kind: 'tuple', types: [type, BOOL] })

function identifierOperand(context: Context, identifier: Identifier): Operand {
  const { entity } = identifier
  return entity?.kind === 'variable'
    ? variableOperand(context, entity)
    : functionValue(context, identifier)
}

function assertion(context: Context, expression: TypeAssertion): Operand {
  const { program } = context
  const boxed = operandOf(context, expression.operand)
  const type = context.typeOf(expression.asserted!)
  const wanted = descriptorOf(program, type)
  if (expression.commaOk)
    return { code: js.runtime('tryType', boxed.code, wanted), type: withOk(type) }
  const declared = descriptorOf(program, boxed.type)
  return { code: js.runtime('assertType', boxed.code, wanted, declared), type }
}

function unaryOperand(context: Context, expression: Unary, type: Type): Operand {
  const { operator } = expression

  const operand = operandOf(context, expression.operand)
  switch (operator) {
    case '&':
      return { code: addressOf(context, expression.operand, operand), type }
    case '*':
      return dereference(operand)
    case '<-':
      return receive(context, operand, expression.commaOk)
    case '!':
      return { code: js.not(operand.code), type }
    case '-':
      return negate(operand)
    case '^':
      return complement(operand)
    default:
      return operand
  }
}

function binaryOperand(context: Context, expression: Binary, type: Type): Operand {
  const { operator } = expression
  if (operator === '&&' || operator === '||') {
    const left = codeOf(context, expression.left)
    return { code: js.logical(left, operator, codeOf(context, expression.right)), type }
  }
  const steps: js.Expression[] = []
  const [left, right] = operandsOf(context, [expression.left, expression.right], steps)
  if (!isComparison(operator)) return after(steps, arithmetic({ ...left, type }, operator, right))
  return after(steps, { code: compare(context, left, operator, right), type })
}
