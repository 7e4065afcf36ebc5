import type { ComparisonOperator } from '../1-parse/nodes.js'
import { underlying, type Struct, type Type } from '../2-check/types/types.js'
import type { Context } from './context.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { asKind, coerce, elementOf, isAggregate, kindOf, zeroOf, type Operand } from './operands.js'
import { propertyOf } from './structs.js'

/** Whether `===` is Go's `==` for values of this type. */
export function comparesNatively(type: Type): boolean {
  const kind = kindOf(type)
  return (
    kind === 'basic' || kind === 'channel' || (kind === 'pointer' && isAggregate(elementOf(type)))
  )
}

export function compare(
  context: Context,
  left: Operand,
  operator: ComparisonOperator,
  right: Operand,
): js.Expression {
  if (operator !== '==' && operator !== '!=') return js.binary(left.code, operator, right.code)
  const test = equality(context, left, right)
  if (operator === '==') return test
  return test.type === 'BinaryExpression' ? { ...test, operator: '!==' } : js.not(test)
}

export function equality(context: Context, left: Operand, right: Operand): js.Expression {
  const { program } = context
  if (left.isNil || right.isNil) {
    const { code, type } = left.isNil ? right : left
    return js.binary(code, '===', zeroOf(program, type))
  }
  const withInterface = [left, right].find(({ type }) => kindOf(type) === 'interface')
  if (withInterface) {
    const boxes = [left, right].map((each) => coerce(program, each, withInterface.type).code)
    return js.runtime('equalInterfaces', ...boxes)
  }
  const { type } = left
  if (comparesNatively(type)) return js.binary(left.code, '===', right.code)
  if (kindOf(type) === 'pointer') return js.runtime('samePointer', left.code, right.code)
  if (kindOf(type) === 'struct') return equalFields(context, asKind(type, 'struct'), left, right)
  return js.runtime('equal', descriptorOf(program, underlying(type)), left.code, right.code)
}

function equalFields(
  context: Context,
  struct: Struct,
  left: Operand,
  right: Operand,
): js.Expression {
  const steps: js.Expression[] = []
  const objects = [left, right].map(({ code }) => context.save(code, steps))
  const tests = struct.fields.flatMap(({ name, type }, index) => {
    const [first, second] = objects.map((object) => js.member(object, propertyOf(struct, index)))
    return name === '_' ? [] : equality(context, { code: first, type }, { code: second, type })
  })
  const all = tests.reduce(
    (before, test) => js.logical(before, '&&', test),
    tests.shift() ?? js.literal(true),
  )
  return js.sequence([...steps, all])
}
