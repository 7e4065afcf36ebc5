import type { Assignment, CompoundAssignment, Expression } from '../1-parse/nodes.js'
import type { IncrementOrDecrement, VariableDeclaration } from '../1-parse/nodes.js'
import type { Variable } from '../2-check/types/entities.js'
import { arithmetic } from './arithmetic.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { makeCallsFirst } from './evaluation-order.js'
import { operandOf, operandsOf } from './expressions.js'
import { constantOperand, copyOf, zeroOf, type Operand } from './operands.js'
import { placeOf, readablePlace, type Pin, type Place } from './places.js'
import { variableNamedBy } from './pointers.js'
import { declareVariable } from './variables.js'

/** The value as it is now, whatever is assigned after `steps`. */
const settle = (context: Context, value: Operand, steps: js.Expression[]): Operand => ({
  ...value,
  code: context.save(copyOf(context.program, value), steps),
  isFresh: true,
})

/** Runs `steps`, evaluates all values, and only then writes them, from left to right. */
export function assignAll(
  context: Context,
  places: Place[],
  values: Operand[],
  steps: js.Expression[],
): js.Statement[] {
  const settled = places.length > 1 ? values.map((value) => settle(context, value, steps)) : values
  return [...steps.map(js.statement), ...places.map((place, index) => place.write(settled[index]))]
}

export function placesOf(
  context: Context,
  targets: readonly Expression[],
  steps: js.Expression[],
): Place[] {
  const pin: Pin = (operand) => (targets.length > 1 ? settle(context, operand, steps) : operand)
  return targets.map((target) => placeOf(context, target, pin))
}

export function assignment(
  context: Context,
  { targets, values }: Pick<Assignment, 'targets' | 'values'>,
): js.Statement[] {
  const steps: js.Expression[] = []
  const indirect = targets.filter((target) => target.kind !== 'Identifier')
  makeCallsFirst(context, [...indirect, ...values], steps)
  const places = placesOf(context, targets, steps)
  return assignAll(context, places, operandsOf(context, values, steps), steps)
}

export function variableDeclaration(
  context: Context,
  { names, values }: VariableDeclaration,
): js.Statement[] {
  if (values.length > 0) return assignment(context, { targets: names, values })
  return names
    .filter(({ name }) => name !== '_')
    .map(({ entity }) => {
      const blank = zeroOf(context.program, context.concrete(entity!.type))
      return declareVariable(context, entity as Variable, blank)
    })
}

/** `+=` and its like, `++` and `--`. */
export function update(
  context: Context,
  statement: CompoundAssignment | IncrementOrDecrement,
): js.Statement[] {
  const { target } = statement
  const isCompound = statement.kind === 'CompoundAssignment'
  const steps: js.Expression[] = []
  makeCallsFirst(context, isCompound ? [target, statement.value] : [target], steps)
  const place = readablePlace(context, target, (operand) =>
    js.isAtom(operand.code) ? operand : { ...operand, code: context.save(operand.code, steps) },
  )
  const old = place.read()
  if (!isCompound && context.counters.has(variableNamedBy(target)!)) {
    return [js.statement(js.update(old.code, statement.operator))]
  }
  const result = isCompound
    ? arithmetic(old, statement.operator, operandOf(context, statement.value))
    : arithmetic(old, statement.operator === '++' ? '+' : '-', constantOperand(1n, old.type))
  return assignAll(context, [place], [result], steps)
}
