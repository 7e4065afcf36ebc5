import type { Initializer, Variable } from '../2-check/types/entities.js'
import { assignAll } from './assignments.js'
import { Context } from './context.js'
import { embeddedValue } from './embedded-files.js'
import * as js from './estree.js'
import { operandsOf } from './expressions.js'
import { isAggregate, zeroOf, type Operand } from './operands.js'
import { variablePlace } from './places.js'
import type { Program } from './program.js'

/** A local variable whose address is taken lives in a cell, `{ value }`, which is its pointer. */
export const isInCell = (context: Context, variable: Variable): boolean =>
  variable.isAddressed && !variable.isPackageLevel && !isAggregate(context.concrete(variable.type))

/** Whether code elsewhere can see the variable. */
export const isShared = (variable: Variable): boolean =>
  variable.isPackageLevel || variable.isAddressed || variable.isCaptured

export const localName = (context: Context, variable: Variable): js.Identifier =>
  context.surroundings.names.of(variable, variable.name)

/** Far more than any loop will ever count to. */
const COUNTER_BOUND = 2 ** 48

export function variableOperand(context: Context, variable: Variable): Operand {
  const type = context.concrete(variable.type)
  if (variable.isPackageLevel) return { code: packageVariable(context.program, variable), type }
  const name = localName(context, variable)
  if (isInCell(context, variable)) return { code: js.member(name, 'value'), type }
  return { code: name, type, bound: context.counters.has(variable) ? COUNTER_BOUND : undefined }
}

/** What the JavaScript variable of a new Go variable holds. */
export const storageFor = (
  context: Context,
  variable: Variable,
  value: js.Expression,
): js.Expression => (isInCell(context, variable) ? js.object([['value', value]]) : value)

export const declareVariable = (
  context: Context,
  variable: Variable,
  value: js.Expression,
): js.Statement =>
  js.declare('let', [localName(context, variable), storageFor(context, variable, value)])

/** The address of a variable that is neither a struct nor an array. */
export function addressOfVariable(context: Context, variable: Variable): js.Expression {
  if (!variable.isPackageLevel) return localName(context, variable)
  const { names, sections } = context.program
  const stored = packageVariable(context.program, variable)
  return names.of(stored, `$address$${variable.name}`, (name) => {
    const value = js.identifier('value')
    const accessors = [js.arrow([], stored), js.arrow([value], js.assign(stored, value))]
    sections.variables.push(js.declare('const', [name, js.runtime('pointerThrough', ...accessors)]))
  })
}

export function packageVariable(program: Program, variable: Variable): js.Identifier {
  return program.names.of(variable, `${variable.owner!.name}$${variable.name}`, (name) =>
    program.later(() => {
      const value = embeddedValue(program, variable) ?? zeroOf(program, variable.type)
      program.sections.variables.push(js.declare('let', [name, value]))
      program.reachedVariables.add(variable)
      if (variable.initializer) emitInitializer(program, variable.initializer)
    }),
  )
}

function emitInitializer(program: Program, initializer: Initializer): void {
  if (program.initializers.has(initializer)) return
  const { variables, value } = initializer
  const { owner, site } = variables[0]
  const functionName = `${owner!.path}.init`
  const surroundings = {
    program,
    names: program.startNames,
    functionName,
    owner,
    source: site!.source,
  }
  const context = new Context(surroundings, undefined, program.start)
  const steps: js.Expression[] = []
  const places = variables.map((variable) => variablePlace(context, variable))
  const statements = assignAll(context, places, operandsOf(context, [value], steps), steps)
  program.initializers.set(
    initializer,
    statements.map((each) => context.locate(each, value)),
  )
  program.start.temporariesInUse = 0
}
