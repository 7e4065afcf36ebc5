import type { Interface } from '../../runtime/interfaces.js'
import { newPointer, zero } from '../../runtime/values.js'
import flag from './flag.go'
import usage from './usage.go'
import values from './values.go'

export default [flag, values, usage]

/** The zero of the value's type, or for a pointer, a pointer to a zero. */
export function zeroLike({ type }: Interface): Interface {
  return { type, value: type.kind === 'pointer' ? newPointer(type.element) : zero(type) }
}
