import type { Interface } from '../../runtime/interfaces.js'
import { isAggregate } from '../../runtime/types.js'
import { zero } from '../../runtime/values.js'
import flag from './flag.go'
import usage from './usage.go'
import values from './values.go'

export default [flag, values, usage]

/** The zero of the value's type, or for a pointer, a pointer to a zero. */
export function zeroLike({ type }: Interface): Interface {
  if (type.kind !== 'pointer') return { type, value: zero(type) }
  const target = zero(type.element)
  return { type, value: isAggregate(type.element) ? target : { value: target } }
}
