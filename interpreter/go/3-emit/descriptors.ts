// Declares the `Type` objects of runtime/types.ts, for the types that need one.
import { isExported } from '../2-check/types/entities.js'
import { typeSetOf } from '../2-check/types/type-sets.js'
import type { Named, Struct, Type } from '../2-check/types/types.js'
import { fromUnicode } from '../runtime/strings.js'
import * as js from './estree.js'
import type { Program } from './program.js'
import { layoutFunction, propertyOf } from './structs.js'

export function descriptorOf(program: Program, type: Type): js.Identifier {
  const wanted = `$type$${type.kind === 'named' ? type.entity.name : type.kind === 'basic' ? type.name : type.kind}`
  return program.names.of(`type ${program.typeNames.identity(type)}`, wanted, (name) => {
    // Making this declares its parts, which so come first.
    const descriptor = describe(program, type, name)
    program.sections.types.push(js.declare('const', [name, descriptor]))
    if (type.kind === 'named' || type.kind === 'struct' || type.kind === 'interface') {
      program.later(() => program.methodTables.addType(type))
      program.later(() => program.reflectedMethods.addType(type))
    }
  })
}

function describe(program: Program, type: Type, name: js.Identifier): js.Expression {
  const of = (part: Type): js.Expression => descriptorOf(program, part)
  const text = (): js.Expression => js.literal(program.typeNames.text(type))
  switch (type.kind) {
    case 'basic':
      return js.member(js.fromRuntime('basic'), type.name)
    case 'named':
      return describeNamed(program, type, name)
    case 'pointer':
      return js.runtime('pointerTo', of(type.element))
    case 'slice':
      return js.runtime('sliceOf', of(type.element))
    case 'array':
      return js.runtime('arrayOf', of(type.element), js.literal(type.length))
    case 'map':
      return js.runtime('mapOf', of(type.key), of(type.element))
    case 'channel':
      return js.runtime('channelOf', of(type.element), js.literal(type.direction))
    case 'signature': {
      const lists = [type.parameters, type.results].map((variables) =>
        js.array(variables.map((variable) => of(variable.type))),
      )
      return js.runtime('functionOf', text(), ...lists, js.literal(type.isVariadic))
    }
    case 'struct': {
      const jobs = ['zero', 'clone', 'assign'] as const
      const layout = js.object(jobs.map((job) => [job, layoutFunction(program, type, job)]))
      return js.runtime('structOf', text(), describeFields(program, type), layout)
    }
    case 'interface': {
      const selectors = typeSetOf(type).methods.map((each) => program.typeNames.selector(each))
      if (selectors.length === 0) return js.fromRuntime('emptyInterface')
      return js.runtime('interfaceOf', text(), js.array(selectors.map(js.literal)))
    }
    default:
      throw new Error(`No value has a type of the kind ${type.kind}.`)
  }
}

function describeNamed(program: Program, type: Named, name: js.Identifier): js.Expression {
  program.later(() => {
    const definition = js.runtime('define', name, descriptorOf(program, type.underlying))
    program.sections.definitions.push(js.statement(definition))
  })
  const { typeNames } = program
  const path = fromUnicode(type.entity.owner?.path ?? '')
  return js.runtime(
    'named',
    ...[typeNames.text(type), typeNames.ownName(type), path].map(js.literal),
  )
}

function describeFields(program: Program, struct: Struct): js.Expression {
  const fields = struct.fields.map(({ name, type, tag, isEmbedded, owner }, index) => {
    const property = propertyOf(struct, index)
    const details = {
      name: fromUnicode(name),
      property: property !== fromUnicode(name) && property,
      tag,
      isEmbedded,
      packagePath: !isExported(name) && fromUnicode(owner.path),
    }
    const written = Object.entries(details)
      .filter(([, value]) => value)
      .map(([key, value]): [string, js.Expression] => [key, js.literal(value)])
    return js.object([...written, ['type', descriptorOf(program, type)]])
  })
  return js.array(fields)
}
