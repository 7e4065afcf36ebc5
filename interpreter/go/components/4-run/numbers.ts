import { canonical, type Integer } from '../../runtime/integers.js'
import { bitsOf, type Type } from '../../runtime/types.js'

/** A number or a text as a value of a numeric type, if it is one. The digits of a large integer stay exact. */
export function numberFrom(type: Type, given: unknown): Integer | undefined {
  const number = Number(given)
  if (!Number.isFinite(number)) return undefined
  if (type.kind === 'float64') return number
  if (type.kind === 'float32') return Math.fround(number)
  if (!Number.isInteger(number)) return undefined
  const integer = BigInt(/^\s*-?\d+\s*$/.test(`${given}`) ? `${given}` : number)
  const wrap = type.kind.startsWith('u') ? BigInt.asUintN : BigInt.asIntN
  return wrap(bitsOf(type), integer) === integer ? canonical(integer) : undefined
}
