import * as Type from 'css-tree/tokenizer'
import { string } from 'css-tree/utils'

/** A token of CSS. One that opens a function or a block stands for all of that. */
export interface Token {
  /** One of css-tree's token types. */
  readonly type: number
  /** As written. For a function or a block, only what opens it. */
  readonly text: string
  /** For a word, a function or an at-keyword: in lower case, with no escapes, `(` or `@`. */
  readonly name: string
  readonly start: number
  /** For a function or a block, after what closes it. */
  end: number
  readonly parent?: Token
  readonly children: Token[]
}

export interface Tokens {
  /** Those outside any function or block. */
  readonly top: Token[]
  /** Those at every depth, in the order written. */
  readonly all: Token[]
}

const NAMED = [Type.Ident, Type.Function, Type.AtKeyword]
const BLANK = [Type.WhiteSpace, Type.Comment, Type.CDO, Type.CDC]
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
])

export const isBlank = ({ type }: Token): boolean => BLANK.includes(type)

export const closerOf = ({ type, text }: Token): string | undefined =>
  type === Type.Function ? ')' : CLOSERS.get(text)

/** What a string or a word stands for. */
export const decode = (text: string): string => string.decode(text)

export function readTokens(css: string): Tokens {
  const top: Token[] = []
  const all: Token[] = []
  let parent: Token | undefined
  Type.tokenize(css, (type, start, end) => {
    const text = css.slice(start, end)
    if (parent && text === closerOf(parent)) {
      parent.end = end
      parent = parent.parent
      return
    }
    const name = NAMED.includes(type) ? decode(text.replace(/^@|\($/g, '')).toLowerCase() : ''
    const token: Token = { type, text, name, start, end, parent, children: [] }
    ;(parent?.children ?? top).push(token)
    all.push(token)
    if (!closerOf(token)) return
    // What is never closed runs to the end.
    token.end = css.length
    parent = token
  })
  return { top, all }
}
