/** The type sets of interfaces, and the core types of type parameters. */
import type { Func } from './entities.js'
import { identical } from './identity.js'
import {
  INVALID,
  underlying,
  type Interface,
  type Term,
  type Type,
  type TypeSet,
  type Underlying,
} from './types.js'

type Terms = TypeSet['terms']

/** Whether every type of `inner` is one of `outer`. */
export const covers = (outer: Term, inner: Term): boolean =>
  outer.hasTilde
    ? identical(outer.type, underlying(inner.type))
    : !inner.hasTilde && identical(outer.type, inner.type)

export const coversAll = (outer: Terms, inner: Terms): boolean =>
  !outer || (!!inner && inner.every((term) => outer.some((other) => covers(other, term))))

export const sameTerms = (a: Terms, b: Terms): boolean => coversAll(a, b) && coversAll(b, a)

function unite(a: Terms, b: Terms): Terms {
  if (!a || !b) return undefined
  const added = b.filter((term) => !coversAll(a, [term]))
  return [...a.filter((term) => !coversAll(added, [term])), ...added]
}

function intersect(a: Terms, b: Terms): Terms {
  if (!a || !b) return a ?? b
  return unite(
    a.filter((term) => coversAll(b, [term])),
    b.filter((term) => coversAll(a, [term])),
  )
}

const ANY_TYPE: TypeSet = { methods: [], terms: undefined, needsComparable: false }

function typeSetOfTerm(term: Term): TypeSet {
  const type = underlying(term.type)
  if (type.kind === 'interface') return typeSetOf(type)
  return type === INVALID || type.kind === 'typeParameter'
    ? ANY_TYPE
    : { ...ANY_TYPE, terms: [term] }
}

export function typeSetOf(type: Interface): TypeSet {
  if (type.typeSet) return type.typeSet
  // An interface that embeds itself is reported elsewhere. Here it only must not loop.
  type.typeSet = ANY_TYPE
  const methods = new Map<string, Func>(type.ownMethods.map((method) => [method.id, method]))
  let terms: Terms
  let needsComparable = false
  for (const union of type.embedded) {
    const sets = union.map(typeSetOfTerm)
    terms = intersect(terms, sets.map((set) => set.terms).reduce(unite))
    if (sets.length > 1) continue
    needsComparable ||= sets[0].needsComparable
    for (const method of sets[0].methods)
      if (!methods.has(method.id)) methods.set(method.id, method)
  }
  const sorted = [...methods.values()].sort((a, b) => (a.id < b.id ? -1 : 1))
  return (type.typeSet = { methods: sorted, terms, needsComparable })
}

/** The types that `type` may stand for: none for a type parameter that any type satisfies. */
export function specificTypes(type: Type): readonly Type[] {
  if (type.kind !== 'typeParameter') return [type]
  return typeSetOf(type.constraint).terms?.map((term) => term.type) ?? []
}

/** Whether the underlying type passes the test. For a type parameter, each in its set must. */
export function everyUnderlying(type: Type, test: (type: Underlying) => boolean): boolean {
  if (type.kind !== 'typeParameter') return test(underlying(type))
  const types = specificTypes(type)
  return types.length > 0 && types.every((each) => test(underlying(each)))
}

/** The underlying type. For a type parameter, the one that its whole set shares, if there is one. */
export function coreType(type: Type): Underlying | undefined {
  if (type.kind !== 'typeParameter') return underlying(type)
  const types = specificTypes(type).map(underlying)
  const core =
    types.find((each) => each.kind === 'channel' && each.direction !== 'both') ?? types[0]
  const fits = (each: Underlying): boolean =>
    each.kind === 'channel' && core.kind === 'channel' && each.direction === 'both'
      ? identical(each.element, core.element)
      : identical(each, core)
  return types.every(fits) ? core : undefined
}
