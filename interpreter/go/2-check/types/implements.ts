/** Whether a type implements an interface, or satisfies a constraint. */
import type { Func } from './entities.js'
import { identical } from './identity.js'
import { lookupById, needsAddress } from './lookup.js'
import { isComparable, isInvalid } from './predicates.js'
import { coversAll, typeSetOf } from './type-sets.js'
import { underlying, type Interface, type Term, type Type } from './types.js'

export type Shortfall =
  | { readonly reason: 'missing' | 'ambiguous' | 'field' | 'pointer'; readonly wanted: Func }
  | { readonly reason: 'signature'; readonly wanted: Func; readonly found: Func }
  | { readonly reason: 'terms'; readonly terms: readonly Term[] }
  | { readonly reason: 'comparable' }

/** The first method of `target` that `type` does not have, and why not. */
export function missingMethod(
  type: Type,
  target: Interface,
  match: (a: Type, b: Type) => boolean = identical,
): Shortfall | undefined {
  for (const wanted of typeSetOf(target).methods) {
    const selection = lookupById(type, wanted.id)
    if (typeof selection !== 'object') return { reason: selection ?? 'missing', wanted }
    const found = selection.member
    if (found.kind === 'field') return { reason: 'field', wanted }
    if (!match(found.type, wanted.type)) return { reason: 'signature', wanted, found }
    if (needsAddress(selection)) return { reason: 'pointer', wanted }
  }
}

/** Why `type` does not satisfy the interface `target`, if it does not. */
export function shortfallOf(type: Type, target: Type): Shortfall | undefined {
  const wanted = underlying(target)
  if (wanted.kind !== 'interface') return undefined
  if (isInvalid(type.kind === 'pointer' ? type.element : type)) return undefined
  const { terms, needsComparable } = typeSetOf(wanted)
  const own = type.kind === 'typeParameter' ? type.constraint : underlying(type)
  const ownTerms = own.kind === 'interface' ? typeSetOf(own).terms : [{ type, hasTilde: false }]
  if (ownTerms?.length === 0) return undefined
  if (terms && !coversAll(terms, ownTerms)) return { reason: 'terms', terms }
  if (needsComparable && !isComparable(type)) return { reason: 'comparable' }
  return missingMethod(type, wanted)
}

export const implementsInterface = (type: Type, target: Type): boolean =>
  underlying(target).kind === 'interface' && !shortfallOf(type, target)
