// Declared functions, function literals, and the natives that stand in for functions with no body.
import type { Block, FunctionLiteral } from '../1-parse/nodes.js'
import type { Func, Variable } from '../2-check/types/entities.js'
import { bindings } from '../2-check/types/substitute.js'
import { underlying, type Signature, type Type } from '../2-check/types/types.js'
import { Routine, waitFor } from './blocking.js'
import { routineOfType, type Callee } from './calls.js'
import { Context, JsFunction, type Surroundings } from './context.js'
import * as js from './estree.js'
import { BODY, returnResults } from './jumps.js'
import { Names } from './names.js'
import { zeroOf } from './operands.js'
import type { Program } from './program.js'
import { emitStatements } from './statements.js'
import { surveyOf } from './survey.js'
import { declareVariable, isInCell, localName } from './variables.js'

export const NATIVES = js.identifier('$natives')
export const DEFERRED = js.identifier('$deferred')
export const CLAIMED_PANIC = js.identifier('$claimed')
const THROWN = js.identifier('$thrown')

/** As Go names it in a stack trace, such as `main.(*Stack[...]).Push`. */
function displayName(declared: Func, isGeneric: boolean): string {
  const suffix = isGeneric ? '[...]' : ''
  const receiver = declared.receiver?.type
  const base = receiver?.kind === 'pointer' ? receiver.element : receiver
  if (base?.kind !== 'named') return `${declared.owner!.path}.${declared.name}${suffix}`
  const typeName = base.entity.name + suffix
  return `${declared.owner!.path}.${base === receiver ? typeName : `(*${typeName})`}.${declared.name}`
}

/** The name of a function or a method. Each list of type arguments has a function of its own. */
export function functionName(
  program: Program,
  { origin: declared }: Func,
  typeArguments: readonly Type[] = [],
): js.Identifier {
  const key = [
    program.idOf(declared),
    ...typeArguments.map((type) => program.typeNames.identity(type)),
  ]
  return program.names.of(key.join(), `${declared.owner!.name}$${declared.name}`, (name) =>
    program.later(() => declareFunction(program, name, declared, typeArguments)),
  )
}

function declareFunction(
  program: Program,
  name: js.Identifier,
  declared: Func,
  typeArguments: readonly Type[],
): void {
  const { type: signature, checkedBody: body } = declared
  if (!body) return declareNative(program, name, declared)
  const { receiver, receiverTypeParameters } = declared
  const surroundings = {
    program,
    names: new Names(),
    functionName: displayName(declared, typeArguments.length > 0),
    owner: declared.owner,
    source: declared.site!.source,
    bindings: bindings(receiver ? receiverTypeParameters : signature.typeParameters, typeArguments),
  }
  const routine = program.callGraph.routine(name)
  const { node, recovers } = emitFunction(surroundings, routine, signature, body, receiver)
  program.sections.functions.push(js.declareFunction(name, node))
  if (recovers) markRecovering(program, name)
}

export function markRecovering(program: Program, name: js.Identifier): void {
  program.sections.definitions.push(js.statement(js.runtime('recovering', name)))
}

const GeneratorFunction = function* () {}.constructor

/** A native that is a generator blocks. One that takes functions does so only if those can. */
function declareNative(program: Program, name: js.Identifier, declared: Func): void {
  const { callGraph } = program
  const owner = declared.owner!
  const native = program.units.get(owner)!.natives[declared.name]
  if (!native) throw new Error(`${owner.path}.${declared.name} has neither a body nor a native.`)
  if (owner.path === 'reflect' && declared.name === 'methodsOf')
    program.reflectedMethods.describeAll()
  let code = js.member(js.member(NATIVES, owner.path), declared.name)
  if (native instanceof GeneratorFunction) {
    const routine = callGraph.routine(name)
    const callbacks = declared.type.parameters
      .map(({ type }) => underlying(type))
      .filter((type) => type.kind === 'signature')
      .map((signature) => routineOfType(program, signature))
    for (const callee of callbacks.length > 0 ? callbacks : [callGraph.blocking])
      routine.calls(callee)
    const generator = code
    code = js.runtime('finishing', generator)
    routine.ifBlocking(() => js.replace(code, () => generator))
  }
  program.sections.functions.push(js.declare('const', [name, code]))
}

export function functionLiteral(context: Context, literal: FunctionLiteral): Callee {
  const functionName = `${context.surroundings.functionName}.func${++context.literalCount}`
  const surroundings = { ...context.surroundings, functionName }
  const routine = new Routine()
  const signature = underlying(literal.type!) as Signature
  const { node, recovers } = emitFunction(surroundings, routine, signature, literal.body)
  return { code: recovers ? js.runtime('recovering', node) : node, routine }
}

export function emitFunction(
  surroundings: Surroundings,
  routine: Routine,
  { parameters, results }: Signature,
  body: Block,
  receiver?: Variable,
): { node: js.FunctionExpression; recovers: boolean } {
  const { defers, recovers, rangesOverFunction } = surveyOf(body)
  const storesResults =
    defers || rangesOverFunction || results.some((each) => each.isAddressed || each.isCaptured)
  const activation = {
    results,
    receiver,
    storesResults,
    deferred: defers ? new Routine() : undefined,
  }
  const context = new Context(surroundings, activation, new JsFunction(routine))

  const inputs = receiver ? [receiver, ...parameters] : parameters
  const names = inputs.map((input) => localName(context, input))
  const prologue = inputs.flatMap((input, index) =>
    isInCell(context, input)
      ? js.statement(js.assign(names[index], js.object([['value', names[index]]])))
      : [],
  )
  if (recovers) prologue.push(js.declare('const', [CLAIMED_PANIC, js.runtime('claimPanic')]))
  for (const result of results.filter(({ name }) => storesResults || name)) {
    const blank = zeroOf(context.program, context.concrete(result.type))
    prologue.push(declareVariable(context, result, blank))
  }
  const statements = emitStatements(context, body.statements)
  const rest = defers ? withDeferredCalls(context, statements, body) : statements
  return { node: context.jsFunction.finish(names, [...prologue, ...rest]), recovers }
}

function withDeferredCalls(
  context: Context,
  statements: js.Statement[],
  body: Block,
): js.Statement[] {
  const deferred = context.activation.deferred!
  const run = js.callMethod(DEFERRED, 'run')
  context.jsFunction.routine.calls(deferred)
  deferred.ifBlocking(() => js.replace(run, () => waitFor(js.callMethod(DEFERRED, 'runBlocking'))))
  const fail = js.statement(js.callMethod(DEFERRED, 'fail', THROWN))
  return [
    js.declare('const', [DEFERRED, js.construct(js.fromRuntime('DeferredCalls'))]),
    js.labeled(BODY, js.tryCatch(statements, THROWN, fail)),
    context.locate(js.statement(run), { start: body.end - 1 }, true),
    returnResults(context),
  ]
}
