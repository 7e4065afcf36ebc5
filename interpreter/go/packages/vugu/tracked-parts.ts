import type { Interface } from '../../runtime/interfaces.js'
import { addressOf, dereference } from '../../runtime/pointers.js'
import { sliceOver, type Slice } from '../../runtime/slices.js'
import { bytesToString } from '../../runtime/strings.js'
import { basic, pointerTo, type Type } from '../../runtime/types.js'
import { nilSlice, type Elements } from '../../runtime/values.js'

type Parts = [own: Interface | null, parts: Slice, isSupported: boolean]

const UNSUPPORTED: Parts = [null, nilSlice, false]

const pointer = (type: Type, container: object, key: string | number): Interface => ({
  type: pointerTo(type),
  value: addressOf(type, container, key),
})

function partsOfList(element: Type, slice: Slice): Parts {
  if (element.kind === 'uint8')
    return [{ type: basic.string, value: bytesToString(slice) }, nilSlice, true]
  const { array, offset, length } = slice
  const parts = Array.from({ length }, (_, index) => pointer(element, array, offset + index))
  return [{ type: basic.int, value: length }, sliceOver(parts), true]
}

export function trackedParts(boxed: Interface | null): Parts {
  if (boxed?.type.kind !== 'pointer') return UNSUPPORTED
  if (boxed.value === null) return [null, nilSlice, true]
  const type = boxed.type.element
  const value = dereference(type, boxed.value)
  switch (type.kind) {
    case 'struct': {
      const fields = type.fields.filter(({ tag }) => /\bvugu:"([^"]*,)?data[,"]/.test(tag))
      const parts = fields.map((field) => pointer(field.type, value as object, field.property))
      return [null, sliceOver(parts), true]
    }
    case 'array':
      return partsOfList(type.element, sliceOver(value as Elements, type.length))
    case 'slice':
      return partsOfList(type.element, value as Slice)
    case 'pointer':
      return [{ type, value }, sliceOver([{ type, value }]), true]
    case 'map':
    case 'chan':
    case 'func':
    case 'interface':
      return UNSUPPORTED
    default:
      return [{ type, value }, nilSlice, true]
  }
}
