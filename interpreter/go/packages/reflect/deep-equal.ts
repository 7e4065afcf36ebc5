import type { Interface } from '../../runtime/interfaces.js'
import type { GoMap } from '../../runtime/maps.js'
import { canonicalPointer, dereference, identityOf, samePointer } from '../../runtime/pointers.js'
import { elementsOf, sliceOver, type Slice } from '../../runtime/slices.js'
import { emptyInterface, type Struct, type Type } from '../../runtime/types.js'
import { nilSlice, zero, type Elements } from '../../runtime/values.js'

export function DeepEqual(first: Interface | null, second: Interface | null): boolean {
  const visited = new Set<string>()

  /** A pair that is met again is being compared further up, or has proved equal. */
  function isRevisit(type: Type, ...pair: unknown[]): boolean {
    const key = [type.id, ...pair.map((each) => identityOf(canonicalPointer(each)))].join()
    return visited.size === visited.add(key).size
  }

  function equalLists(element: Type, left: Slice, right: Slice): boolean {
    const others = elementsOf(right)
    return (
      left.length === right.length &&
      elementsOf(left).every((each, index) => equal(element, each, others[index]))
    )
  }

  function equal(type: Type, left: unknown, right: unknown): boolean {
    if (left === null || right === null || left === nilSlice || right === nilSlice)
      return left === right
    const { element, length } = type
    switch (type.kind) {
      case 'func':
        return false
      case 'interface': {
        const [one, other] = [left, right] as Interface[]
        return one.type === other.type && equal(one.type, one.value, other.value)
      }
      case 'struct':
        return type.fields.every((field) =>
          equal(field.type, (left as Struct)[field.property], (right as Struct)[field.property]),
        )
      case 'array':
        return equalLists(
          element,
          sliceOver(left as Elements, length),
          sliceOver(right as Elements, length),
        )
      case 'slice':
        return (
          left === right ||
          isRevisit(type, left, right) ||
          equalLists(element, left as Slice, right as Slice)
        )
      case 'pointer':
        if (samePointer(left, right) || isRevisit(type, left, right)) return true
        return equal(element, dereference(element, left), dereference(element, right))
      case 'map': {
        const [one, other] = [left, right] as GoMap[]
        if (one === other || isRevisit(type, one, other)) return true
        return (
          one.size === other.size &&
          [...one].every(
            ([key, value]) => other.get(key) !== undefined && equal(element, value, other.get(key)),
          )
        )
      }
      default:
        return left === right
    }
  }
  return equal(emptyInterface, first, second)
}

export function isZero(type: Type, value: unknown): boolean {
  if (type.kind === 'struct')
    return type.fields.every(
      (field) => field.name === '_' || isZero(field.type, (value as Struct)[field.property]),
    )
  if (type.kind !== 'array') return value === zero(type)
  return elementsOf(sliceOver(value as Elements, type.length)).every((each) =>
    isZero(type.element, each),
  )
}
