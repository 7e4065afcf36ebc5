import type { For, Identifier } from '../1-parse/nodes.js'
import type { Variable } from '../2-check/types/entities.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { codeOf, operandOf } from './expressions.js'
import { hasCall } from './evaluation-order.js'
import { breakable } from './jumps.js'
import { asKind, categoryOf, copyOf, isAggregate } from './operands.js'
import { variableNamedBy } from './pointers.js'
import { emitStatement, emitStatements } from './statements.js'
import { isAssignedIn } from './survey.js'
import { isShared, localName, storageFor, variableOperand } from './variables.js'

export const sharesLoopVariables = ({ program, surroundings }: Context): boolean =>
  program.units.get(surroundings.owner!)!.sharingLoopVariables.has(surroundings.source!)

function declaredBy({ init }: For): Variable[] {
  if (init?.kind !== 'Assignment' || !init.declares) return []
  const names = (init.targets as Identifier[]).filter(({ name }) => name !== '_')
  return names.map(({ entity }) => entity as Variable)
}

/** The variable of `for i := small; …; i++`, if nothing else changes it. */
function counterOf(context: Context, statement: For): Variable | undefined {
  const { init, condition, post, body } = statement
  const [variable] = declaredBy(statement)
  if (init?.kind !== 'Assignment' || init.targets.length > 1 || hasCall(init)) return undefined
  if (post?.kind !== 'IncrementOrDecrement' || !variable || variable.isAddressed) return undefined
  const type = context.concrete(variable.type)
  if (categoryOf(type) !== 'integer' || variableNamedBy(post.target) !== variable) return undefined
  const { bits, isUnsigned } = asKind(type, 'basic')
  const { bound = Infinity } = operandOf(context, init.values[0])
  const isSmall = bits === 64 && !(isUnsigned && post.operator === '--') && bound < 2 ** 47
  const isAssigned = [condition, body].some((part) => part && isAssignedIn(part, variable))
  return isSmall && !isAssigned ? variable : undefined
}

export function forStatement(context: Context, statement: For): js.Statement[] {
  const { init, condition, post, body } = statement
  const counter = counterOf(context, statement)
  const before = init ? emitStatement(context, init) : []
  if (counter) context.counters.add(counter)

  // JavaScript copies the variables in a loop's head for each pass, as Go does. They cannot be
  // declared there at once, so the head takes them over from outside, by way of temporaries.
  const perPass = sharesLoopVariables(context) ? [] : declaredBy(statement).filter(isShared)
  const handOver: js.Expression[] = []
  const taken = perPass.map((variable): [js.Identifier, js.Expression] => {
    const name = localName(context, variable)
    return [name, context.save(name, handOver)]
  })
  const renewals = perPass.flatMap((variable) => {
    const current = variableOperand(context, variable)
    if (!variable.isAddressed && !isAggregate(current.type)) return []
    const copy = storageFor(context, variable, copyOf(context.program, current))
    return js.assign(localName(context, variable), copy)
  })

  const emitted = breakable(context, statement, () => {
    const test = condition && codeOf(context, condition)
    const steps = [...renewals, ...(post ? emitStatement(context, post).map(js.expressionOf) : [])]
    const head = {
      init: taken.length > 0 ? js.declare('let', ...taken) : undefined,
      test,
      update: steps.length > 0 ? js.sequence(steps) : undefined,
    }
    return js.loop(head, emitStatements(context, body.statements))
  })
  return init ? [js.block([...before, ...handOver.map(js.statement), emitted])] : [emitted]
}
