import type { Interface } from '../../runtime/interfaces.js'
import { addressNumber } from '../../runtime/pointers.js'
import type { Struct, Type } from '../../runtime/types.js'
import type { Elements } from '../../runtime/values.js'

/** The order in which the keys of a map are printed. Nil and NaN come first. */
export function compareKeys(type: Type, left: unknown, right: unknown): number {
  let order = 0
  switch (type.kind) {
    case 'struct':
      for (const field of type.fields) {
        order ||= compareKeys(
          field.type,
          (left as Struct)[field.property],
          (right as Struct)[field.property],
        )
      }
      return order
    case 'array':
      for (let index = 0; index < type.length; index++) {
        order ||= compareKeys(type.element, (left as Elements)[index], (right as Elements)[index])
      }
      return order
    case 'interface': {
      const [first, second] = [left, right] as (Interface | null)[]
      if (!first || !second) return Number(first !== null) - Number(second !== null)
      return first.type.id - second.type.id || compareKeys(first.type, first.value, second.value)
    }
    case 'pointer':
    case 'chan':
      return addressNumber(left) - addressNumber(right)
    default:
      if ((left as number) < (right as number)) return -1
      return (left as number) > (right as number)
        ? 1
        : Number(Number.isNaN(right)) - Number(Number.isNaN(left))
  }
}
