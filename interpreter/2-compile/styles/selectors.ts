import * as Type from 'css-tree/tokenizer'
import { closerOf, type Token } from '../../vdom/css/tokens.js'

/** Vue's ways out of the scope. */
export type Escape = 'deep' | 'slotted' | 'global'

/** A simple selector, or a piece of a combinator. */
export interface Part {
  /** The `.`, `:` or `::` before its token. */
  readonly prefix: string
  readonly token: Token
  /** The escape that it was written in, or follows. */
  readonly reach?: Escape
}

export type Selector = readonly Part[]

const OLD_PSEUDO_ELEMENTS = /^(before|after|first-line|first-letter)$/

export const isCombinator = ({ token }: Part): boolean =>
  token.type === Type.WhiteSpace || /^[>+~]$/.test(token.text)

export const isNesting = ({ token }: Part): boolean => token.text === '&'

export const isPseudoElement = ({ prefix, token }: Part): boolean =>
  prefix === '::' || (prefix === ':' && OLD_PSEUDO_ELEMENTS.test(token.name))

export const isHost = ({ prefix, token }: Part): boolean =>
  prefix === ':' && /^host(-context)?$/.test(token.name)

function partsOf(tokens: readonly Token[]): Selector {
  const parts: Part[] = []
  let prefix = ''
  for (const token of tokens) {
    if (token.type === Type.Comment) continue
    if (token.text === ':' || token.text === '.') prefix += token.text
    else {
      parts.push({ prefix, token })
      prefix = ''
    }
  }
  // A selector that ends in its prefix is invalid, as is one with no parts.
  return prefix ? [] : trimmed(parts)
}

export function trimmed(parts: Selector): Selector {
  const isSolid = ({ prefix, token }: Part): boolean => !!prefix || token.type !== Type.WhiteSpace
  return parts.slice(parts.findIndex(isSolid), parts.findLastIndex(isSolid) + 1)
}

/** The selectors between the commas of a list. */
export function selectorsOf(tokens: readonly Token[]): Selector[] {
  const runs: Token[][] = [[]]
  for (const token of tokens) {
    if (token.text === ',') runs.push([])
    else runs.at(-1)!.push(token)
  }
  return runs.map(partsOf)
}

/** The span of the compound selector that has the part at `index`. */
export function compoundAt(selector: Selector, index: number): [start: number, end: number] {
  let start = index
  let end = index
  while (start > 0 && !isCombinator(selector[start - 1])) start--
  while (end < selector.length && !isCombinator(selector[end])) end++
  return [start, end]
}

/** The text of a token and of all in it, with `nesting` for each `&`. */
export function print(token: Token, nesting = '&'): string {
  if (token.text === '&') return nesting
  const inside = token.children.map((child) => print(child, nesting)).join('')
  return token.text + inside + (closerOf(token) ?? '')
}

export const printSelector = (selector: Selector): string =>
  selector.map(({ prefix, token }) => prefix + print(token)).join('')
