import { selectorOf } from '../../vdom/scope-attribute.js'
import {
  compoundAt,
  isCombinator,
  isHost,
  isNesting,
  isPseudoElement,
  print,
  type Selector,
} from './selectors.js'
import { ATTRIBUTE, ballast, isRelative, specificityOf } from './specificity.js'
import type { StyleScope } from './style-scope.js'

/** What a style rule is to the rules that are nested in it. */
export interface Parent {
  /** As it is written. */
  readonly specificity: number
  /** Whether it has left the file's own elements for what is inside them. */
  readonly isDeep: boolean
}

interface ScopedSelector extends Parent {
  readonly text: string
}

/** Every rule gains one attribute, which keeps their order. One of no specificity gains none. */
const onceScoped = (specificity: number): number => specificity && specificity + ATTRIBUTE

/** The start of the last compound that no escape has let out of the scope, or -1. */
export function anchorOf(selector: Selector): number {
  return selector.findLastIndex((part, index) => {
    const startsCompound = !isCombinator(part) && (!index || isCombinator(selector[index - 1]))
    return startsCompound && (!part.reach || part.reach === 'slotted')
  })
}

/** Makes a selector, which has no escapes left, match within the scope only. */
export function scopeSelector(
  selector: Selector,
  scope: StyleScope,
  parent?: Parent,
): ScopedSelector {
  const anchor = anchorOf(selector)
  const [start, end] = compoundAt(selector, anchor < 0 ? selector.length - 1 : anchor)
  const compound = selector.slice(start, end)
  const isImplied = parent !== undefined && isRelative(selector)
  const isInDeep = Boolean(parent?.isDeep) && (isImplied || selector.some(isNesting))
  const isFree = anchor < 0 || isInDeep || (parent !== undefined && compound.some(isNesting))
  const isSlotted = compound.some(({ reach }) => reach === 'slotted')
  const attribute = selectorOf((isSlotted && scope.slotted) || scope.own)

  const given = (nesting: number): number =>
    specificityOf(selector, nesting) + (isImplied ? nesting : 0)
  const inherited = parent?.specificity ?? 0
  const specificity = given(inherited)
  const lacking = onceScoped(specificity) - given(onceScoped(inherited))
  // Each `&` brings what its parent gained. If that is too much, as in `& + &`, it must bring none.
  const hasExcess = lacking !== 0 && lacking !== ATTRIBUTE
  const nesting = hasExcess ? `:where(&)${ballast(inherited)}` : '&'

  let addition = lacking ? attribute : `:where(${attribute})`
  // A shadow host matches nothing but `:host`.
  if (isFree) addition = !lacking ? '' : compound.some(isHost) ? ':host' : ballast(ATTRIBUTE)

  const texts = selector.map(({ prefix, token }) => prefix + print(token, nesting))
  const pseudoElement = compound.findIndex(isPseudoElement)
  texts.splice(pseudoElement < 0 ? end : start + pseudoElement, 0, addition)
  return {
    text: (hasExcess && isImplied ? `${nesting} ` : '') + texts.join(''),
    specificity,
    isDeep: isInDeep || selector.some(({ reach }) => reach === 'deep' || reach === 'slotted'),
  }
}
