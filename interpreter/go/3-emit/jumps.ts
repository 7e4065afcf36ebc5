// `break`, `continue` and `return`.
import { withoutParentheses, type Branch, type Return, type Statement } from '../1-parse/nodes.js'
import type { Variable } from '../2-check/types/entities.js'
import { assignAll } from './assignments.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { operandOf, operandsOf } from './expressions.js'
import { copyOf, passAs } from './operands.js'
import { variablePlace } from './places.js'
import { variableNamedBy } from './pointers.js'
import { isShared, variableOperand } from './variables.js'

/** Labels the part of a function that comes before its deferred calls. */
export const BODY = js.identifier('$body')

/** Writes a loop or a switch, with a label if anything in it jumps to that. */
export function breakable(
  context: Context,
  target: Statement,
  emit: () => js.Statement,
): js.Statement {
  let label: js.Identifier | undefined
  const use = (): js.Identifier => (label ??= context.surroundings.names.fresh('$label'))
  context.jumps.break.set(target, () => [js.breaks(use())])
  context.jumps.continue.set(target, () => [js.continues(use())])
  const emitted = emit()
  return label ? js.labeled(label, emitted) : emitted
}

export function branch(context: Context, statement: Branch): js.Statement[] {
  const { keyword, target } = statement
  // A clause of a JavaScript switch falls through unless it is told not to.
  if (keyword === 'fallthrough') return []
  return (
    context.jumps[keyword].get(target!)?.() ?? context.escape!((outer) => branch(outer, statement))
  )
}

const returnAll = (values: js.Expression[]): js.Statement =>
  js.returns(values.length > 1 ? js.array(values) : values[0])

/** Whether the variable ends with its function, so that its value can be given away uncopied. */
const endsHere = ({ activation }: Context, variable: Variable | undefined): boolean =>
  variable !== undefined && !isShared(variable) && variable !== activation.receiver

/** Returns what the variables of the results hold. */
export function returnResults(context: Context): js.Statement {
  return returnAll(
    context.activation.results.map((result) =>
      copyOf(context.program, {
        ...variableOperand(context, result),
        isFresh: endsHere(context, result),
      }),
    ),
  )
}

function leave(context: Context): js.Statement[] {
  if (context.escape) return context.escape(leave)
  return [context.activation.deferred ? js.breaks(BODY) : returnResults(context)]
}

export function returnStatement(context: Context, { values }: Return): js.Statement[] {
  const { results, storesResults } = context.activation
  if (values.length === 0) return leave(context)
  const steps: js.Expression[] = []
  if (storesResults) {
    const places = results.map((result) => variablePlace(context, result))
    return [
      ...assignAll(context, places, operandsOf(context, values, steps), steps),
      ...leave(context),
    ]
  }

  const types = results.map(({ type }) => context.concrete(type))
  if (values.length < results.length && givesExactly(context, values[0], results)) {
    return [js.returns(operandOf(context, values[0]).code)]
  }
  const variables = values.map(variableNamedBy)
  const codes = operandsOf(context, values, steps).map((operand, index) => {
    const variable = variables[index]
    const isLastUse = endsHere(context, variable) && variables.lastIndexOf(variable) === index
    return passAs(
      context.program,
      isLastUse ? { ...operand, isFresh: true } : operand,
      types[index],
    )
  })
  return [...steps.map(js.statement), returnAll(codes)]
}

/** Whether the results of a call can be passed on as they are. */
function givesExactly(
  context: Context,
  call: Return['values'][0],
  results: readonly Variable[],
): boolean {
  const given = withoutParentheses(call).type!
  const identity = (type: Variable['type']): string =>
    context.program.typeNames.identity(context.concrete(type))
  return (
    given.kind === 'tuple' &&
    given.types.every((type, index) => identity(type) === identity(results[index].type))
  )
}
