// A struct is a plain object. Each struct type gets functions that make, clone and overwrite one.
import { underlying, type Struct, type Type } from '../2-check/types/types.js'
import type { Layout } from '../runtime/types.js'
import * as js from './estree.js'
import { asKind, copyOf, isAggregate, overwrite, zeroOf } from './operands.js'
import type { Program } from './program.js'

export function propertyOf({ fields }: Struct, index: number): string {
  const { name } = fields[index]
  return name === '_' || name === '__proto__' ? `${name}$${index}` : name
}

/** The fields always stand in their declared order, so that the engine sees one shape. */
export const structObject = (
  struct: Struct,
  valueOf: (type: Type, index: number) => js.Expression,
): js.Expression =>
  js.object(
    struct.fields.map(({ type }, index) => [propertyOf(struct, index), valueOf(type, index)]),
  )

const SOURCE = js.identifier('source')
const TARGET = js.identifier('target')

function writeLayout(program: Program, struct: Struct, job: keyof Layout): js.FunctionExpression {
  const field = (of: js.Expression, index: number): js.Expression =>
    js.member(of, propertyOf(struct, index))
  if (job === 'zero') {
    const blank = structObject(struct, (type) => zeroOf(program, type))
    return js.functionExpression([], [js.returns(blank)])
  }
  if (job === 'clone') {
    const copy = structObject(struct, (type, index) =>
      copyOf(program, { code: field(SOURCE, index), type }),
    )
    return js.functionExpression([SOURCE], [js.returns(copy)])
  }
  const steps = struct.fields.map(({ type }, index) =>
    isAggregate(type)
      ? overwrite(program, type, field(TARGET, index), field(SOURCE, index))
      : js.assign(field(TARGET, index), field(SOURCE, index)),
  )
  return js.functionExpression([TARGET, SOURCE], steps.map(js.statement))
}

export function layoutFunction(program: Program, type: Type, job: keyof Layout): js.Identifier {
  const key = `${job} ${program.typeNames.identity(underlying(type))}`
  const wanted = `$${job}$${type.kind === 'named' ? type.entity.name : 'struct'}`
  return program.names.of(key, wanted, (name) =>
    program.later(() => {
      const node = writeLayout(program, asKind(type, 'struct'), job)
      program.sections.functions.push(js.declareFunction(name, node))
    }),
  )
}
