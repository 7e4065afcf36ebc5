/** Type identity. */
import { sameTerms, typeSetOf } from './type-sets.js'
import type { Interface, Type } from './types.js'

type Match = (a: Type, b: Type) => boolean

export function pairwise<Item>(
  a: readonly Item[],
  b: readonly Item[],
  match: (a: Item, b: Item) => boolean,
): boolean {
  return a.length === b.length && a.every((item, index) => match(item, b[index]))
}

/** Whether two types are built in the same way, from parts that `match`. */
export function sameStructure(a: Type, b: Type, match: Match, ignoresTags = false): boolean {
  const matchTyped = (x: { type: Type }, y: { type: Type }): boolean => match(x.type, y.type)
  switch (a.kind) {
    case 'basic':
      return b.kind === a.kind && a.name === b.name
    case 'pointer':
    case 'slice':
      return b.kind === a.kind && match(a.element, b.element)
    case 'array':
      return b.kind === a.kind && a.length === b.length && match(a.element, b.element)
    case 'channel':
      return b.kind === a.kind && a.direction === b.direction && match(a.element, b.element)
    case 'map':
      return b.kind === a.kind && match(a.key, b.key) && match(a.element, b.element)
    case 'tuple':
      return b.kind === a.kind && pairwise(a.types, b.types, match)
    case 'struct':
      return (
        b.kind === a.kind &&
        pairwise(
          a.fields,
          b.fields,
          (x, y) =>
            x.id === y.id &&
            x.isEmbedded === y.isEmbedded &&
            (ignoresTags || x.tag === y.tag) &&
            matchTyped(x, y),
        )
      )
    case 'signature':
      return (
        b.kind === a.kind &&
        a.isVariadic === b.isVariadic &&
        pairwise(a.parameters, b.parameters, matchTyped) &&
        pairwise(a.results, b.results, matchTyped)
      )
    case 'interface': {
      if (b.kind !== a.kind) return false
      const [first, second] = [typeSetOf(a), typeSetOf(b)]
      return (
        first.needsComparable === second.needsComparable &&
        sameTerms(first.terms, second.terms) &&
        pairwise(first.methods, second.methods, (x, y) => x.id === y.id && matchTyped(x, y))
      )
    }
    default:
      return a === b
  }
}

export function identical(a: Type, b: Type, ignoresTags = false): boolean {
  if (a === b) return true
  if (a.kind !== b.kind || a.kind === 'named') return false
  // An interface can hold itself without a name: `type T interface{ m() interface{ T } }`.
  const assumed: [Interface, Type][] = []
  const match: Match = (x, y) => {
    if (x === y) return true
    if (x.kind === 'interface') {
      if (assumed.some(([first, second]) => first === x && second === y)) return true
      assumed.push([x, y])
    }
    return sameStructure(x, y, match, ignoresTags)
  }
  return match(a, b)
}

/** A text that identical types share, and most others do not. */
export function hashOf(type: Type): string {
  switch (type.kind) {
    case 'basic':
      return type.name
    case 'typeParameter':
      return `${type.entity.site?.offset}`
    case 'named':
      return `${type.entity.name}[${type.typeArguments.map(hashOf)}]`
    case 'struct':
      return `{${type.fields.map((field) => field.name)}}`
    case 'array':
      return type.length + hashOf(type.element)
    default:
      return 'element' in type ? type.kind + hashOf(type.element) : type.kind
  }
}
