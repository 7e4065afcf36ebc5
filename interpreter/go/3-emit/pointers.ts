import { withoutParentheses, type Expression } from '../1-parse/nodes.js'
import type { Variable } from '../2-check/types/entities.js'
import type { Type } from '../2-check/types/types.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { elementOf, isAggregate, type Operand } from './operands.js'
import { addressOfVariable } from './variables.js'

/** `*pointer` */
export function dereference(pointer: Operand): Operand {
  const type = elementOf(pointer.type)
  const code = isAggregate(type)
    ? js.runtime('notNil', pointer.code)
    : js.member(pointer.code, 'value')
  return { code, type }
}

export const pointerToNew = (type: Type, value: js.Expression): js.Expression =>
  isAggregate(type) ? value : js.object([['value', value]])

/** The address of a field or an element, from the code that reads it. */
export function addressOfMember({ code, type }: Operand): js.Expression {
  if (isAggregate(type)) return code
  if (code.type === 'SequenceExpression') {
    const address = addressOfMember({ code: code.expressions.at(-1)!, type })
    return js.sequence(code.expressions.with(-1, address))
  }
  const { object, property, computed } = code as js.Member
  const key = computed ? (property as js.Expression) : js.literal((property as js.Identifier).name)
  return js.runtime('pointerInto', js.runtime('notNil', object as js.Expression), key)
}

/** The variable that an expression names, by itself or with its package. */
export function variableNamedBy(expression: Expression): Variable | undefined {
  const bare = withoutParentheses(expression)
  const name = bare.kind === 'Selector' && !bare.selection ? bare.member : bare
  return name.kind === 'Identifier' && name.entity?.kind === 'variable' ? name.entity : undefined
}

/** `&expression`, given the operand that reads it. */
export function addressOf(
  context: Context,
  expression: Expression,
  operand: Operand,
): js.Expression {
  const { code, type } = operand
  const { kind } = withoutParentheses(expression)
  if (isAggregate(type)) return code
  if (kind === 'CompositeLiteral') return pointerToNew(type, code)
  if (kind === 'Unary') return js.runtime('notNil', (code as js.Member).object as js.Expression)
  const variable = variableNamedBy(expression)
  return variable ? addressOfVariable(context, variable) : addressOfMember(operand)
}
