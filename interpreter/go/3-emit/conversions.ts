import { underlying, type Basic, type Type } from '../2-check/types/types.js'
import { lowBitsOf, wrap } from './arithmetic.js'
import * as js from './estree.js'
import {
  asKind,
  categoryOf,
  coerce,
  constantOperand,
  elementOf,
  withoutPointer,
} from './operands.js'
import type { Operand } from './operands.js'
import type { Program } from './program.js'

const holdsBytes = (slice: Type): boolean => asKind(elementOf(slice), 'basic').bits === 8

/** `type(operand)` */
export function convert(program: Program, operand: Operand, type: Type): Operand {
  const { code } = operand
  const from = underlying(operand.type)
  const to = underlying(type)
  const by = (name: js.RuntimeName): Operand => ({ code: js.runtime(name, code), type })
  if (operand.isNil || to.kind === 'interface') return coerce(program, operand, type)

  if (categoryOf(to) === 'string') {
    if (from.kind === 'slice') return by(holdsBytes(from) ? 'bytesToString' : 'runesToString')
    if (categoryOf(from) === 'integer') return by('encodeRune')
  } else if (from.kind === 'basic' && to.kind === 'basic' && to.category !== 'boolean') {
    return convertNumber(operand, from, to, type)
  } else if (from.kind === 'basic' && to.kind === 'slice') {
    return by(holdsBytes(to) ? 'stringToBytes' : 'stringToRunes')
  } else if (from.kind === 'slice' && to.kind !== 'slice') {
    const { length } = asKind(withoutPointer(to), 'array')
    const array = js.runtime('arrayAt', code, js.literal(length))
    return { code: to.kind === 'pointer' ? array : js.logical(array, '??', js.array([])), type }
  }
  return { ...operand, type }
}

function convertNumber(operand: Operand, from: Basic, to: Basic, type: Type): Operand {
  const { code, constant, bound = Infinity } = operand
  // A conversion to a type parameter is not constant, but its operand fits the type.
  const isExact =
    to.category === 'float' || (from.category === 'float' && typeof constant === 'bigint')
  if (constant !== undefined && isExact) return constantOperand(constant, type)
  const mayBeBig =
    from.category === 'integer' && from.bits === 64 && bound > Number.MAX_SAFE_INTEGER
  if (to.category === 'float') {
    if (to.bits === 32) return { code: js.runtime(mayBeBig ? 'toFloat32' : 'fround', code), type }
    return { code: mayBeBig ? js.runtime('toFloat', code) : code, type }
  }
  if (to.bits < 64) return { code: wrap(mayBeBig ? lowBitsOf(operand) : code, to), type }
  if (from.category === 'float') {
    return { code: js.runtime(to.isUnsigned ? 'truncateUnsigned' : 'truncate', code), type }
  }
  if (to.isUnsigned && !from.isUnsigned) return { code: js.runtime('toUnsigned', code), type }
  if (mayBeBig && from.isUnsigned && !to.isUnsigned)
    return { code: js.runtime('toSigned', code), type }
  return { code, type, bound: Math.min(bound, 2 ** from.bits) }
}
