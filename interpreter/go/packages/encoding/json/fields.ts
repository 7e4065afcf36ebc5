// Which fields of a struct JSON sees, and under what names.
import { toUnicode } from '../../../runtime/strings.js'
import type { Field, Type } from '../../../runtime/types.js'
import { unquotePrefix } from '../../strconv/quote.js'
import { folded } from '../../unicode/cases.js'
import { isInteger } from './kinds.js'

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

const NAME = /^[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]*$/u

const pointee = (type: Type): Type => (type.kind === 'pointer' && !type.name ? type.element : type)

const mayBeQuoted = (type: Type): boolean =>
  isInteger(type) || /^(bool|string|float)/.test(type.kind)

function collect(struct: Type, path: Field[]): JsonField[] {
  return struct.fields.flatMap((field) => {
    const tag = unquotePrefix(/(?:^|[ "])json:(".*)/.exec(field.tag)?.[1] ?? '')[0]
    const [written, ...options] = tag.split(',')
    const name = NAME.test(toUnicode(written)) ? written : ''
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

class JsonFields {
  readonly list: readonly JsonField[]
  readonly #byName: Map<string, JsonField>
  readonly #byFoldedName: Map<string, JsonField>

  constructor(struct: Type) {
    const all = collect(struct, [])
    this.list = all.filter((one) =>
      all.every((other) => other === one || other.name !== one.name || rank(one) < rank(other)),
    )
    this.#byName = new Map(this.list.map((field) => [field.name, field]))
    // Of the names that differ only in case, the first wins.
    this.#byFoldedName = new Map(
      [...this.list].reverse().map((field) => [folded(field.name), field]),
    )
  }

  find(name: string): JsonField | undefined {
    return this.#byName.get(name) ?? this.#byFoldedName.get(folded(name))
  }
}

const known = new WeakMap<Type, JsonFields>()

export function jsonFields(struct: Type): JsonFields {
  let fields = known.get(struct)
  if (!fields) known.set(struct, (fields = new JsonFields(struct)))
  return fields
}
