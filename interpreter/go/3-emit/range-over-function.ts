// The body of the loop becomes the `yield` function. To leave the loop it notes why, and returns
// false. Once the iterator has returned, the jump goes on from there.
import type { Range } from '../1-parse/nodes.js'
import { BROKEN, READY } from '../runtime/range-over-function.js'
import { callTo, dynamicCallee, routineOfType } from './calls.js'
import { Context } from './context.js'
import * as js from './estree.js'
import { asKind, type Operand } from './operands.js'
import type { Pass } from './range.js'

export function rangeOverFunction(
  context: Context,
  statement: Range,
  iterator: Operand,
  pass: Pass,
): js.Statement[] {
  const { program, surroundings } = context
  const state = surroundings.names.fresh('$state')
  const enter = (next: js.Expression): js.Statement => js.statement(js.assign(state, next))
  const stop = (reason: number): js.Statement[] => [
    enter(js.literal(reason)),
    js.returns(js.literal(false)),
  ]
  const goOn = (): js.Statement[] => [enter(js.literal(READY)), js.returns(js.literal(true))]

  const lastState = context.temporary()
  const escapes: js.Statement[] = []
  const inner = new Context(surroundings, context.activation)
  inner.jumps.break.set(statement, () => stop(BROKEN))
  inner.jumps.continue.set(statement, goOn)
  inner.escape = (jump) => {
    const reason = BROKEN + 1 + escapes.length
    escapes.push(js.ifThen(js.binary(lastState, '===', js.literal(reason)), jump(context)))
    return stop(reason)
  }

  const signature = asKind(asKind(iterator.type, 'signature').parameters[0].type, 'signature')
  const operands = signature.parameters.map(({ type }) => ({
    code: surroundings.names.fresh('$yielded'),
    type,
    isFresh: true,
  }))
  const guard = context.locate(enter(js.runtime('enterLoopBody', state)), statement)
  const body = [guard, ...pass(inner, ...operands), ...goOn()]
  const yieldFunction = inner.jsFunction.finish(
    operands.map(({ code }) => code),
    body,
  )
  routineOfType(program, signature).calls(inner.jsFunction.routine)

  const run = callTo(context, dynamicCallee(program, iterator), [yieldFunction])
  const start = js.declare('let', [state, js.literal(READY)])
  const end = enter(js.runtime('endLoop', js.assign(lastState, state)))
  return [js.block([start, js.statement(run), end, ...escapes])]
}
