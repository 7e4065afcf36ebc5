import { initializationOrder } from '../2-check/initialization-order.js'
import type { Func } from '../2-check/types/entities.js'
import * as support from '../runtime/index.js'
import { callTo, staticCallee } from './calls.js'
import { Context } from './context.js'
import * as js from './estree.js'
import { functionName, NATIVES } from './functions.js'
import { Program, type Unit } from './program.js'
import { packageVariable } from './variables.js'

const RUNTIME = js.identifier('$runtime')

/** Something of the translation that JavaScript needs to get hold of. */
export interface Export {
  write(program: Program): js.Expression
  take(value: never): void
}

/** What the translation evaluates to. It gives the function that runs the program, and the exports. */
export type Translated = (
  runtime: typeof support,
  natives: Record<string, Unit['natives']>,
) => [start: () => unknown, exported: never[]]

/**
 * Translates all that `main`, the exports and the initialization of the packages can reach.
 * @param units Each package stands after those that it imports.
 */
export function emitProgram(
  units: readonly Unit[],
  main: Func | undefined,
  exports: readonly Export[],
): js.FunctionExpression {
  const program = new Program(new Map(units.map((unit) => [unit.package, unit])))
  const context = new Context(
    { program, names: program.startNames, functionName: '' },
    undefined,
    program.start,
  )
  const invoke = (declared: Func): js.Statement =>
    js.statement(callTo(context, staticCallee(program, functionName(program, declared)), []))

  for (const unit of units.filter(({ isLibrary }) => !isLibrary)) {
    for (const variable of unit.package.variables) packageVariable(program, variable)
  }
  const initCalls = units.map((unit) => unit.package.initFunctions.map(invoke))
  const mainCall = main ? [invoke(main)] : []
  const exported = exports.map((each) => each.write(program))
  program.finishPending()

  const initialization = units.flatMap((unit, index) => {
    const reached = unit.package.variables.filter((each) => program.reachedVariables.has(each))
    const initializers = initializationOrder(reached)
    return [
      ...initializers.flatMap((each) => program.initializers.get(each) ?? []),
      ...initCalls[index],
    ]
  })
  const start = program.start.finish([], [...initialization, ...mainCall])
  program.callGraph.applyChanges()

  const imports = (Object.keys(support) as js.RuntimeName[]).map(
    (name): [js.Identifier, js.Expression] => [js.fromRuntime(name), js.member(RUNTIME, name)],
  )
  const { functions, types, definitions, variables } = program.sections
  return js.functionExpression(
    [RUNTIME, NATIVES],
    [
      js.statement(js.literal('use strict')),
      js.declare('const', ...imports),
      ...functions,
      ...types,
      ...definitions,
      ...program.methodTables.statements(),
      ...program.reflectedMethods.statements,
      ...variables,
      js.returns(js.array([start, js.array(exported)])),
    ],
  )
}
