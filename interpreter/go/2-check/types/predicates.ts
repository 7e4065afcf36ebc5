/** The properties of types. For a type parameter, most ask about every type in its set. */
import { everyUnderlying, typeSetOf } from './type-sets.js'
import { INVALID, underlying, type Basic, type Type } from './types.js'

const isOf =
  (...categories: Basic['category'][]) =>
  (type: Type): boolean =>
    type.kind === 'basic'
      ? categories.includes(type.category)
      : everyUnderlying(type, (each) => each.kind === 'basic' && categories.includes(each.category))

export const isBoolean = isOf('boolean')
export const isString = isOf('string')
export const isInteger = isOf('integer')
export const isNumeric = isOf('integer', 'float')
export const isOrdered = isOf('integer', 'float', 'string')

export const isInvalid = (type: Type): boolean => underlying(type) === INVALID

/** A type parameter is none. */
export const isInterface = (type: Type): boolean => underlying(type).kind === 'interface'

/** Whether a constant can have this type. */
export const isBasic = (type: Type): boolean => underlying(type).kind === 'basic'

export const hasName = ({ kind }: Type): boolean =>
  kind === 'named' || kind === 'basic' || kind === 'typeParameter'

export const hasNil = (type: Type): boolean =>
  everyUnderlying(type, ({ kind }) => kind !== 'basic' && kind !== 'array' && kind !== 'struct')

export function isSliceOf(type: Type, elementName: Basic['name']): boolean {
  const slice = underlying(type)
  const element = slice.kind === 'slice' ? underlying(slice.element) : INVALID
  return element.kind === 'basic' && element.name === elementName
}

export const isBytesOrString = (type: Type): boolean =>
  everyUnderlying(type, (each) => isString(each) || isSliceOf(each, 'uint8'))

/** Whether an interface lists types or embeds `comparable`, so that no value can have it as type. */
export function isOnlyConstraint(type: Type): boolean {
  const contents = underlying(type)
  if (contents.kind !== 'interface') return false
  const { terms, needsComparable } = typeSetOf(contents)
  return !!terms || needsComparable
}

/** The part of `type` that `==` cannot compare. If `isStrict`, an interface is one, as it may panic. */
export function incomparablePart(type: Type, isStrict = false, seen?: Set<Type>): Type | undefined {
  const contents = underlying(type)
  if (contents.kind === 'basic' || seen?.has(type)) return undefined
  const search = (parts: readonly { type: Type }[], isStrict: boolean): Type | undefined => {
    seen = (seen ?? new Set<Type>()).add(type)
    for (const part of parts) {
      const found = incomparablePart(part.type, isStrict, seen)
      if (found) return found
    }
  }
  switch (contents.kind) {
    case 'pointer':
    case 'channel':
      return undefined
    case 'interface':
      return isStrict ? type : undefined
    case 'array':
      return search([{ type: contents.element }], isStrict)
    case 'struct':
      return search(contents.fields, isStrict)
    case 'typeParameter': {
      const { terms, needsComparable } = typeSetOf(contents.constraint)
      return needsComparable || (terms && !search(terms, true)) ? undefined : type
    }
    default:
      return type
  }
}

export const isComparable = (type: Type): boolean => !incomparablePart(type)
