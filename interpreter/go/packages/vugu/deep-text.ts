import { hashText } from '../../../vdom/hash-text.js'
import type { Interface } from '../../runtime/interfaces.js'
import type { GoMap } from '../../runtime/maps.js'
import { dereference } from '../../runtime/pointers.js'
import { elementsOf, type Slice } from '../../runtime/slices.js'
import { emptyInterface, type Struct, type Type } from '../../runtime/types.js'
import type { Elements } from '../../runtime/values.js'

/** All that a value leads to, but for unexported fields. */
export function deepText(type: Type, value: unknown, seen = new Set<unknown>()): string {
  const inner = (part: Type, item: unknown): string => deepText(part, item, seen)
  if (typeof value === 'function' || type.kind === 'chan') return ''
  if (value === null || typeof value !== 'object') return JSON.stringify(String(value))
  if (type.kind === 'pointer' || type.kind === 'map') {
    if (seen.has(value)) return ''
    seen.add(value)
  }
  switch (type.kind) {
    case 'pointer':
      return inner(type.element, dereference(type.element, value))
    case 'interface':
      return inner((value as Interface).type, (value as Interface).value)
    case 'map':
      return `{${Array.from(value as GoMap, ([key, item]) => inner(type.key, key) + inner(type.element, item)).sort()}}`
    case 'struct':
      return `{${type.fields.map((field) => (field.packagePath ? '' : inner(field.type, (value as Struct)[field.property])))}}`
    default: {
      const items =
        type.kind === 'slice' ? elementsOf(value as Slice) : Array.from(value as Elements)
      return `[${items.map((item) => inner(type.element, item))}]`
    }
  }
}

export const hashOf = (value: Interface | null): number => hashText(deepText(emptyInterface, value))
