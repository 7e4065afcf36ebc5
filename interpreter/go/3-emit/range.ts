import type { Expression, Identifier, Range } from '../1-parse/nodes.js'
import { INT, RUNE } from '../2-check/types/basic.js'
import type { Variable } from '../2-check/types/entities.js'
import { underlying, type Type } from '../2-check/types/types.js'
import { assignAll, placesOf } from './assignments.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { hasCall } from './evaluation-order.js'
import { operandOf } from './expressions.js'
import { sharesLoopVariables } from './for.js'
import { readableMap } from './indexing.js'
import { breakable } from './jumps.js'
import {
  asKind,
  categoryOf,
  copyOf,
  elementOf,
  kindOf,
  zeroOf,
  withoutPointer,
  type Operand,
} from './operands.js'
import { newVariablePlace, variablePlace } from './places.js'
import { rangeOverFunction } from './range-over-function.js'
import { emitStatements } from './statements.js'
import { declareVariable } from './variables.js'

/** Writes one pass, given its key and value. */
export type Pass = (context: Context, ...operands: Operand[]) => js.Statement[]

/** Writes the loop, and adds to `steps` what must run before it. */
type Loop = (context: Context, subject: Operand, steps: js.Expression[], pass: Pass) => js.Statement

const isUsed = (target: Expression | undefined): target is Expression =>
  target !== undefined && !(target.kind === 'Identifier' && target.name === '_')

function countTo(
  context: Context,
  limit: js.Expression,
  body: (index: js.Identifier) => js.Statement[],
): js.Statement {
  const index = context.surroundings.names.fresh('$index')
  const init = js.declare('let', [index, js.literal(0)])
  return js.loop(
    { init, test: js.binary(index, '<', limit), update: js.update(index, '++') },
    body(index),
  )
}

const overInteger: Loop = (context, { code, type }, steps, pass) =>
  countTo(context, context.save(code, steps), (index) => pass(context, { code: index, type }))

const overSlice: Loop = (context, { code, type }, steps, pass) => {
  const slice = context.save(code, steps)
  return countTo(context, js.member(slice, 'length'), (index) => {
    const element = js.member(
      js.member(slice, 'array'),
      js.binary(js.member(slice, 'offset'), '+', index),
    )
    return pass(context, { code: index, type: INT }, { code: element, type: elementOf(type) })
  })
}

const overArray: Loop = (context, subject, steps, pass) => {
  const { type } = subject
  const { length, element } = asKind(withoutPointer(type), 'array')
  const array = context.save(copyOf(context.program, subject), steps)
  return countTo(context, js.literal(length), (index) =>
    pass(context, { code: index, type: INT }, { code: js.member(array, index), type: element }),
  )
}

const overString: Loop = (context, { code }, steps, pass) => {
  const text = context.save(code, steps)
  const [index, width] = [context.temporary(), context.temporary()]
  const head = {
    init: js.assign(index, js.literal(0)),
    test: js.binary(index, '<', js.member(text, 'length')),
    update: js.assign(index, js.binary(index, '+', width)),
  }
  const rune = { code: js.runtime('runeAt', text, index, width), type: RUNE }
  return js.loop(head, [
    js.statement(js.assign(width, js.runtime('runeWidth', text, index))),
    ...pass(context, { code: index, type: INT }, rune),
  ])
}

/** A Map also visits what is added meanwhile, without end. Go may skip that, so the count is fixed. */
const overMap: Loop = (context, { code, type }, steps, pass) => {
  const map = context.save(readableMap(code), steps)
  const remaining = context.save(js.member(map, 'size'), steps)
  const entry = context.surroundings.names.fresh('$entry')
  const { key, element } = asKind(type, 'map')
  const parts = [key, element].map((part, index) => ({
    code: js.member(entry, js.literal(index)),
    type: part,
  }))
  const isDone = js.binary(js.update(remaining, '--'), '===', js.literal(0))
  return js.forOf(entry, map, [js.ifThen(isDone, [js.breaks()]), ...pass(context, ...parts)])
}

const overChannel: Loop = (context, { code, type }, steps, pass) => {
  const next = context.blocking(js.runtime('receive', context.save(code, steps)))
  const value = context.temporary()
  const test = js.binary(js.assign(value, next), '!==', js.UNDEFINED)
  return js.loop({ test }, pass(context, { code: value, type: elementOf(type), isFresh: true }))
}

function loopOver(type: Type): Loop {
  const { kind } = underlying(type)
  if (kind === 'basic') return categoryOf(type) === 'string' ? overString : overInteger
  if (kind === 'slice') return overSlice
  return kind === 'map' ? overMap : kind === 'channel' ? overChannel : overArray
}

function subjectOf(context: Context, { subject, value }: Range): Operand {
  const type = context.typeOf(subject)
  const isArray = kindOf(type) === 'array' || kindOf(type) === 'pointer'
  if (!isArray || isUsed(value)) return operandOf(context, subject)
  // Only the length of this array counts, and that is constant.
  return {
    code: hasCall(subject) ? operandOf(context, subject).code : js.NULL,
    type,
    isFresh: true,
  }
}

export function rangeStatement(context: Context, statement: Range): js.Statement[] {
  const targets = [statement.key, statement.value]
  const used = targets.filter(isUsed)
  const variables = statement.declares
    ? used.map((name) => (name as Identifier).entity as Variable)
    : []
  const subject = subjectOf(context, statement)
  const loop = loopOver(subject.type)
  const isFunction = kindOf(subject.type) === 'signature'
  const shared = sharesLoopVariables(context) && !isFunction ? variables : []
  const before = shared.map((variable) =>
    declareVariable(context, variable, zeroOf(context.program, context.concrete(variable.type))),
  )
  const hasCounter =
    !isFunction && loop !== overMap && loop !== overChannel && isUsed(statement.key)
  if (hasCounter && variables[0]?.isReassigned === false) context.counters.add(variables[0])

  const pass: Pass = (inner, ...operands) => {
    const values = operands.filter((_, index) => isUsed(targets[index]))
    const steps: js.Expression[] = []
    const placeOf = shared.length > 0 ? variablePlace : newVariablePlace
    const assignments = statement.declares
      ? variables.map((variable, index) => placeOf(inner, variable).write(values[index]))
      : assignAll(inner, placesOf(inner, used, steps), values, steps)
    return [...assignments, ...emitStatements(inner, statement.body.statements)]
  }
  if (isFunction) return rangeOverFunction(context, statement, subject, pass)

  const steps: js.Expression[] = []
  const emitted = breakable(context, statement, () => loop(context, subject, steps, pass))
  const all = [...before, ...steps.map(js.statement), emitted]
  return before.length > 0 ? [js.block(all)] : all
}
