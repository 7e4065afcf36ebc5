// Values on their way through the emitter: constants, zero values, copies, and boxes for interfaces.
import { toNumber, type Constant, type Numeric } from '../2-check/constants/constant.js'
import { underlying, type Basic, type Type } from '../2-check/types/types.js'
import { canonical } from '../runtime/integers.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import type { Program } from './program.js'
import { layoutFunction } from './structs.js'

export interface Operand {
  readonly code: js.Expression
  /** It has no type parameter in it. */
  readonly type: Type
  /** Whether nothing else refers to this struct or array, so that it needs no copy. */
  readonly isFresh?: boolean
  readonly isNil?: boolean
  readonly constant?: Constant
  /** For a 64-bit integer that is known to be small: its magnitude is below this. */
  readonly bound?: number
}

export const kindOf = (type: Type): Type['kind'] => underlying(type).kind

/** The underlying type, where the checker has made sure of its kind. */
export function asKind<Kind extends Type['kind']>(
  type: Type,
  kind: Kind,
): Extract<Type, { kind: Kind }> {
  const actual = underlying(type)
  if (actual.kind !== kind) throw new Error(`A type of the kind ${actual.kind} is no ${kind}.`)
  return actual as Extract<Type, { kind: Kind }>
}

/** The type of what a pointer, array, slice, map or channel holds. */
export const elementOf = (type: Type): Type => (underlying(type) as { element: Type }).element

/** What a pointer points to. Any other type stays itself. */
export const withoutPointer = (type: Type): Type =>
  kindOf(type) === 'pointer' ? elementOf(type) : type

export function categoryOf(type: Type): Basic['category'] | undefined {
  const actual = underlying(type)
  return actual.kind === 'basic' ? actual.category : undefined
}

/** Its values are objects that are changed in place, and are their own pointers. */
export const isAggregate = (type: Type): boolean =>
  kindOf(type) === 'struct' || kindOf(type) === 'array'

export function constantOperand(constant: Constant, type: Type): Operand {
  if (typeof constant === 'string' || typeof constant === 'boolean') {
    return { code: js.literal(constant), type, constant }
  }
  const { category, bits } = asKind(type, 'basic')
  if (category === 'integer') {
    const value = canonical(constant as bigint)
    return { code: js.literal(value), type, constant, bound: Math.abs(Number(value)) + 1 }
  }
  const value = toNumber(constant as Numeric)
  // A constant that is too small for a float is 0, and never -0.
  return { code: js.literal((bits === 32 ? Math.fround(value) : value) + 0), type, constant }
}

export function zeroOf(program: Program, type: Type): js.Expression {
  const actual = underlying(type)
  switch (actual.kind) {
    case 'basic':
      if (actual.category === 'nil') return js.NULL
      return js.literal(
        actual.category === 'string' ? '' : actual.category === 'boolean' ? false : 0,
      )
    case 'struct':
      return js.call(layoutFunction(program, type, 'zero'))
    case 'array':
      return js.runtime('zero', descriptorOf(program, actual))
    case 'slice':
      return js.fromRuntime('nilSlice')
    default:
      return js.NULL
  }
}

/** The value as one that nothing else refers to. */
export function copyOf(program: Program, { code, type, isFresh }: Operand): js.Expression {
  if (isFresh || !isAggregate(type)) return code
  if (kindOf(type) === 'struct') return js.call(layoutFunction(program, type, 'clone'), [code])
  return js.runtime('clone', descriptorOf(program, underlying(type)), code)
}

/** Overwrites a struct or an array in place. */
export function overwrite(
  program: Program,
  type: Type,
  target: js.Expression,
  source: js.Expression,
): js.Expression {
  return kindOf(type) === 'struct'
    ? js.call(layoutFunction(program, type, 'assign'), [target, source])
    : js.runtime('assign', descriptorOf(program, underlying(type)), target, source)
}

export const box = (program: Program, operand: Operand): js.Expression =>
  js.object([
    ['type', descriptorOf(program, operand.type)],
    ['value', copyOf(program, operand)],
  ])

/** The operand as a value of a type to which it is assignable. */
export function coerce(program: Program, operand: Operand, type: Type): Operand {
  if (operand.isNil) return { code: zeroOf(program, type), type }
  const needsBox = kindOf(type) === 'interface' && kindOf(operand.type) !== 'interface'
  return needsBox ? { code: box(program, operand), type } : { ...operand, type }
}

/** What is stored when the operand is passed or assigned to something of that type. */
export const passAs = (program: Program, operand: Operand, type: Type): js.Expression =>
  copyOf(program, coerce(program, operand, type))
