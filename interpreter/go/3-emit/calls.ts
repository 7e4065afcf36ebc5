import { withoutParentheses, type Call, type Expression, type GoOrDefer } from '../1-parse/nodes.js'
import { builtinNameOf } from '../2-check/statements.js'
import { underlying, type Signature } from '../2-check/types/types.js'
import { waitFor, waitIfNeeded, type Routine } from './blocking.js'
import { builtinCall } from './builtins.js'
import { elementsFrom } from './composite-literals.js'
import { Context } from './context.js'
import { convert } from './conversions.js'
import * as js from './estree.js'
import { makeCallsFirst } from './evaluation-order.js'
import { after, codeOf, operandOf, operandsOf } from './expressions.js'
import { DEFERRED, functionLiteral, functionName } from './functions.js'
import { methodFunction, methodValue, resolveMethod, type Method } from './methods.js'
import { asKind, copyOf, elementOf, passAs, type Operand } from './operands.js'
import { addressOf } from './pointers.js'
import type { Program } from './program.js'
import { selectionOf } from './selectors.js'

export interface Callee {
  readonly code: js.Expression
  readonly receiver?: js.Expression
  readonly routine: Routine
  /** Whether it is one of several functions, of which some may be generators and some not. */
  readonly isDynamic?: boolean
}

export const staticCallee = (program: Program, name: js.Identifier): Callee => ({
  code: name,
  routine: program.callGraph.routine(name),
})

/** Stands for all function values of one type, and those that can be converted to it. */
export const routineOfType = ({ callGraph, typeNames }: Program, signature: Signature): Routine =>
  callGraph.routine(typeNames.identityWithoutTags(signature))

export const dynamicCallee = (program: Program, { code, type }: Operand): Callee => ({
  code,
  routine: routineOfType(program, asKind(type, 'signature')),
  isDynamic: true,
})

/** The function or method that an expression names or spells out, if it does. */
function knownCallee(context: Context, expression: Expression): Callee | undefined {
  const { program } = context
  const bare = withoutParentheses(expression)
  if (bare.kind === 'FunctionLiteral') return functionLiteral(context, bare)
  if (bare.kind === 'Index' && bare.indices[0].mode === 'type')
    return knownCallee(context, bare.operand)
  if (bare.kind === 'Identifier' && bare.entity?.kind === 'function') {
    const typeArguments = bare.typeArguments?.map((type) => context.concrete(type))
    return staticCallee(program, functionName(program, bare.entity, typeArguments))
  }
  if (bare.kind !== 'Selector') return undefined
  if (!bare.selection) return knownCallee(context, bare.member)
  if (bare.selection.member.kind === 'field') return undefined
  const { operand } = bare
  const selection = selectionOf(context, bare)
  if (operand.mode === 'type') {
    return staticCallee(program, methodFunction(program, context.typeOf(operand), selection))
  }
  const receiver = operandOf(context, operand)
  return resolveMethod(context, receiver, selection, () => addressOf(context, operand, receiver))
}

/** A function or a method that is not called here, so that any call of its type may reach it. */
export function functionValue(context: Context, expression: Expression): Operand {
  const type = context.typeOf(expression)
  const callee = knownCallee(context, expression)!
  routineOfType(context.program, asKind(type, 'signature')).calls(callee.routine)
  return { code: callee.receiver ? methodValue(context, callee as Method) : callee.code, type }
}

const withReceiver = ({ receiver }: Callee, values: js.Expression[]): js.Expression[] =>
  receiver ? [receiver, ...values] : values

export function callTo(context: Context, callee: Callee, values: js.Expression[]): js.Expression {
  const call = js.call(callee.code, withReceiver(callee, values))
  context.jsFunction.routine.calls(callee.routine)
  callee.routine.ifBlocking(() => js.replace(call, callee.isDynamic ? waitIfNeeded : waitFor))
  return call
}

function argumentsOf(context: Context, call: Call, steps: js.Expression[]): js.Expression[] {
  const { program } = context
  const { parameters, isVariadic } = underlying(context.typeOf(call.callee)) as Signature
  const operands = operandsOf(context, call.arguments, steps)
  const rest = isVariadic && !call.spreads ? operands.splice(parameters.length - 1) : undefined
  const values = operands.map((operand, index) => passAs(program, operand, parameters[index].type))
  if (!rest) return values
  if (rest.length === 0) return [...values, js.fromRuntime('nilSlice')]
  const element = elementOf(parameters.at(-1)!.type)
  const elements = rest.map((operand) => passAs(program, operand, element))
  return [...values, js.runtime('sliceOver', elementsFrom(program, element, elements))]
}

function prepareCall(
  context: Context,
  call: Call,
  steps: js.Expression[],
): [Callee, js.Expression[]] {
  const spreadsResults = call.arguments[0]?.type?.kind === 'tuple'
  makeCallsFirst(context, [call.callee, ...call.arguments], steps, spreadsResults)
  const callee =
    knownCallee(context, call.callee) ??
    dynamicCallee(context.program, operandOf(context, call.callee))
  return [callee, argumentsOf(context, call, steps)]
}

export function callOperand(context: Context, call: Call): Operand {
  const type = context.typeOf(call)
  if (call.callee.mode === 'type') {
    return convert(context.program, operandOf(context, call.arguments[0]), type)
  }
  const steps: js.Expression[] = []
  const builtin = builtinNameOf(call)
  if (builtin) return after(steps, builtinCall(context, builtin, call, steps))
  const code = callTo(context, ...prepareCall(context, call, steps))
  return after(steps, { code, type, isFresh: true })
}

/** A built-in function is no value, so `go` and `defer` get a function that calls it. */
function wrapBuiltin(
  context: Context,
  call: Call,
  steps: js.Expression[],
): [Callee, js.Expression[]] {
  const inner = new Context(context.surroundings)
  makeCallsFirst(context, call.arguments, steps)
  const parameters = call.arguments.map(() => context.surroundings.names.fresh('$argument'))
  const values = call.arguments.map((argument, index) => {
    const operand = operandOf(context, argument)
    inner.evaluated.set(argument, { ...operand, code: parameters[index] })
    return copyOf(context.program, operand)
  })
  const body = [inner.locate(js.statement(codeOf(inner, call)), call)]
  const { jsFunction } = inner
  return [{ code: jsFunction.finish(parameters, body), routine: jsFunction.routine }, values]
}

export function goOrDefer(context: Context, { kind, call }: GoOrDefer): js.Statement[] {
  const steps: js.Expression[] = []
  const [callee, values] = (builtinNameOf(call) ? wrapBuiltin : prepareCall)(context, call, steps)
  const list = js.array(withReceiver(callee, values))
  if (kind === 'Go') steps.push(js.runtime('go', callee.code, list))
  else {
    context.activation.deferred!.calls(callee.routine)
    steps.push(js.callMethod(DEFERRED, 'add', callee.code, list))
  }
  return steps.map(js.statement)
}
