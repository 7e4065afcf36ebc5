/** Finds fields and methods, also through embedded fields. */
import { idOf, type Field, type Func, type Package } from './entities.js'
import { declaredMethod } from './substitute.js'
import { typeSetOf } from './type-sets.js'
import { underlying, type Type } from './types.js'

export interface Selection {
  readonly member: Field | Func
  /** The embedded fields on the way to `member`, each with its place in its struct. */
  readonly path: readonly { readonly field: Field; readonly index: number }[]
  /** The place of a field in its struct, and -1 for a method. */
  readonly index: number
  /** The type that has the member, without a pointer. */
  readonly holder: Type
  /** Whether a pointer is followed on the way. */
  readonly isIndirect: boolean
}

type Place = Pick<Selection, 'holder' | 'path' | 'isIndirect'> & { isRepeated: boolean }

function placeOf(type: Type, path: Place['path'], outer?: Place): Place {
  const isPointer = type.kind === 'pointer'
  return {
    holder: isPointer ? type.element : type,
    path,
    isIndirect: isPointer || !!outer?.isIndirect,
    isRepeated: !!outer?.isRepeated,
  }
}

/** The types that `places` embed, each once, and only if no shallower level had it. */
function nextLevel(places: readonly Place[], seen: Set<Type>): Place[] {
  for (const place of places) seen.add(declarationOf(place))
  const level = new Map<Type, Place>()
  for (const outer of places) {
    fieldsOf(outer.holder).forEach((field, index) => {
      if (!field.isEmbedded) return
      const place = placeOf(field.type, [...outer.path, { field, index }], outer)
      const twin = level.get(declarationOf(place))
      if (twin) twin.isRepeated = true
      else if (!seen.has(declarationOf(place))) level.set(declarationOf(place), place)
    })
  }
  return [...level.values()]
}

/** All instances of a type have the same names, and `struct{ *T[[]P] }` embeds no end of them. */
const declarationOf = ({ holder }: Place): Type =>
  holder.kind === 'named' ? holder.origin : holder

function fieldsOf(holder: Type): readonly Field[] {
  const type = underlying(holder)
  return type.kind === 'struct' ? type.fields : []
}

function interfaceMethodsOf({ holder, path, isIndirect }: Place): readonly Func[] {
  if (isIndirect && !path.length) return []
  const type = holder.kind === 'typeParameter' ? holder.constraint : underlying(holder)
  return type.kind === 'interface' ? typeSetOf(type).methods : []
}

function memberAt(place: Place, id: string): Selection | undefined {
  const { holder, path, isIndirect } = place
  const method = holder.kind === 'named' ? declaredMethod(holder, id) : undefined
  const fields = method ? [] : fieldsOf(holder)
  const index = fields.findIndex((field) => field.id === id)
  const member =
    method ?? (index < 0 ? interfaceMethodsOf(place).find((each) => each.id === id) : fields[index])
  return member && { member, path, index, holder, isIndirect }
}

export function lookupById(type: Type, id: string): Selection | 'ambiguous' | undefined {
  if (type.kind === 'named' && type.underlying.kind === 'pointer') {
    // A defined pointer type has the fields of what it points to, but not the methods.
    const found = lookupById(type.underlying, id)
    return typeof found === 'object' && found.member.kind === 'function' ? undefined : found
  }
  const start = placeOf(type, [])
  const own = memberAt(start, id)
  if (own) return own
  const seen = new Set<Type>()
  for (let level = nextLevel([start], seen); level.length; level = nextLevel(level, seen)) {
    let found: Selection | undefined
    for (const place of level) {
      const selection = memberAt(place, id)
      if (selection && (found || place.isRepeated)) return 'ambiguous'
      found ??= selection
    }
    if (found) return found
  }
}

/** What `x.name` selects for an `x` of this type, in code of the package `from`. */
export const lookup = (
  type: Type,
  name: string,
  from: Package | undefined,
): Selection | 'ambiguous' | undefined =>
  name === '_' ? undefined : lookupById(type, idOf(name, from))

/** Every field and method at any depth, whether or not a selector can reach it. */
export function allMembers(type: Type): (Field | Func)[] {
  const members: (Field | Func)[] = []
  const seen = new Set<Type>()
  for (let level = [placeOf(type, [])]; level.length; level = nextLevel(level, seen)) {
    for (const place of level) {
      if (place.holder.kind === 'named') members.push(...place.holder.origin.methods.values())
      members.push(...fieldsOf(place.holder), ...interfaceMethodsOf(place))
    }
  }
  return members
}

/** Whether this is a method that takes a pointer, selected where there is none. */
export const needsAddress = ({ member, isIndirect }: Selection): boolean =>
  member.kind === 'function' && member.hasPointerReceiver && !isIndirect

/** Sorted by `id`. */
export function methodSet(type: Type): Selection[] {
  const methods = allMembers(type).filter((member) => member.kind === 'function')
  return [...new Set(methods.map((method) => method.id))]
    .sort()
    .map((id) => lookupById(type, id))
    .filter((found) => typeof found === 'object')
    .filter((found) => found.member.kind === 'function' && !needsAddress(found))
}
