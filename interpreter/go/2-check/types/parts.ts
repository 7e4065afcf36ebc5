/** The types that a type is written with. */
import type { Type } from './types.js'

/** A defined type is written with its arguments alone, so a walk over parts always ends. */
function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'basic':
    case 'typeParameter':
      return []
    case 'named':
      return [...type.outerArguments, ...type.typeArguments]
    case 'map':
      return [type.key, type.element]
    case 'struct':
      return type.fields.map((field) => field.type)
    case 'signature':
      return [...type.parameters, ...type.results].map((variable) => variable.type)
    case 'interface':
      return [...type.ownMethods, ...type.embedded.flat()].map((part) => part.type)
    case 'tuple':
      return type.types
    default:
      return [type.element]
  }
}

/** Whether `type`, or a part of it at any depth, passes the test. */
export const mentions = (type: Type, test: (part: Type) => boolean): boolean =>
  test(type) || partsOf(type).some((part) => mentions(part, test))

/** Aliases and type arguments can double a type in each line, which no later walk would survive. */
const MOST_PARTS = 10_000

export const SIZE_LIMIT = `A type may have ${MOST_PARTS} parts when it is written out`

export function hasTooManyParts(type: Type): boolean {
  let count = 0
  return mentions(type, () => ++count > MOST_PARTS)
}
