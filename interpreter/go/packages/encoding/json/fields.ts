// Which fields of a struct JSON sees, and under what names.
import type { Field, Type } from '../../../runtime/types.js'
import { unquotePrefix } from '../../strconv/quote.js'
import { isInteger } from './failure.js'

export interface JsonField {
  readonly name: string
  readonly field: Field
  /** The embedded fields that lead to it. */
  readonly path: readonly Field[]
  readonly isTagged: boolean
  readonly omitsEmpty: boolean
  /** Whether its JSON stands inside a string. */
  readonly isQuoted: boolean
}

const pointee = (type: Type): Type => (type.kind === 'pointer' && !type.name ? type.element : type)

const mayBeQuoted = (type: Type): boolean =>
  isInteger(type) || /^(bool|string|float)/.test(type.kind)

function collect(struct: Type, path: Field[]): JsonField[] {
  return struct.fields.flatMap((field) => {
    const tag = unquotePrefix(/(?:^|[ "])json:(".*)/.exec(field.tag)?.[1] ?? '')[0]
    const [written, ...options] = tag.split(',')
    const name = /["'\\`]/.test(written) ? '' : written
    const type = pointee(field.type)
    const isEmbeddedStruct = field.isEmbedded && type.kind === 'struct'
    if (tag === '-' || (field.packagePath && !isEmbeddedStruct)) return []
    if (isEmbeddedStruct && !name) {
      return path.some((outer) => pointee(outer.type) === type)
        ? []
        : collect(type, [...path, field])
    }
    return {
      name: name || field.name,
      field,
      path,
      isTagged: name !== '',
      omitsEmpty: options.includes('omitempty'),
      isQuoted: options.includes('string') && mayBeQuoted(type),
    }
  })
}

/** Of the fields with one name, the least deep wins, and then the tagged one. A tie hides all. */
const rank = ({ path, isTagged }: JsonField): number => 2 * path.length - Number(isTagged)

const known = new WeakMap<Type, Map<string, JsonField>>()

export function jsonFields(struct: Type): Map<string, JsonField> {
  let fields = known.get(struct)
  if (!fields) {
    const all = collect(struct, [])
    const wins = (one: JsonField): boolean =>
      all.every((other) => other === one || other.name !== one.name || rank(one) < rank(other))
    known.set(struct, (fields = new Map(all.filter(wins).map((field) => [field.name, field]))))
  }
  return fields
}
