import * as Type from 'css-tree/tokenizer'
import type { Token } from '../../vdom/css/tokens.js'
import {
  isCombinator,
  isNesting,
  isPseudoElement,
  selectorsOf,
  type Part,
  type Selector,
} from './selectors.js'

/** A specificity is one number, with its three counts as the digits. */
const BASE = 1024
const TYPE = 1
export const ATTRIBUTE = BASE
const ID = BASE * BASE

/** These count as the heaviest of their arguments, and as nothing themselves. */
const LOGICAL = /^(is|not|has)$/

/** The selectors among the arguments of a pseudo-class or a pseudo-element. */
function argumentsOf({ name, children }: Token): Selector[] {
  if (LOGICAL.test(name) || /^(host|host-context|slotted)$/.test(name)) return selectorsOf(children)
  const of = name.startsWith('nth-') ? children.findIndex((child) => child.name === 'of') : -1
  return of < 0 ? [] : selectorsOf(children.slice(of + 1))
}

function weightOf(part: Part, next: Part | undefined, nesting: number): number {
  const { prefix, token } = part
  if (isNesting(part)) return nesting
  if (prefix === '.' || token.text === '[') return ATTRIBUTE
  if (token.type === Type.Hash) return ID
  // A word before a bar is a namespace.
  if (!prefix) return token.type === Type.Ident && next?.token.text !== '|' ? TYPE : 0
  if (token.name === 'where') return 0
  const own = isPseudoElement(part) ? TYPE : LOGICAL.test(token.name) ? 0 : ATTRIBUTE
  return own + Math.max(0, ...argumentsOf(token).map((inner) => specificityOf(inner, nesting)))
}

/** `nesting` is the specificity of `&`. */
export function specificityOf(selector: Selector, nesting: number): number {
  return selector.reduce(
    (sum, part, index) => sum + weightOf(part, selector[index + 1], nesting),
    0,
  )
}

const holdsNesting = (token: Token): boolean =>
  token.text === '&' || token.children.some(holdsNesting)

/** Whether a nested selector has an `&` before it that is not written. */
export function isRelative(selector: Selector): boolean {
  return isCombinator(selector[0]) || !selector.some(({ token }) => holdsNesting(token))
}

/** A pseudo-class that has this specificity, and matches every element. */
export function ballast(specificity: number): string {
  const times = (text: string, unit: number): string =>
    text.repeat(Math.floor(specificity / unit) % BASE)
  return `:is(*,*${times('#_', ID)}${times('._', ATTRIBUTE)}${times(' _', TYPE)})`
}
