/** Turns text into tokens, one at a time. */
import type { SourceFile } from '../../errors/source-file.js'
import type { Details, GoCode } from '../errors/catalogue.js'
import { goFault } from '../errors/fault.js'
import { runeValue, stringValue } from './escapes.js'
import type { Directive } from './nodes.js'
import { ENDS_STATEMENT, KEYWORDS, type Token } from './tokens.js'
import { toBytes } from './utf8.js'

/** Go code that is all or part of a file, and may be spelled otherwise there, as in an attribute. */
export interface Snippet {
  readonly source: SourceFile
  readonly text: string
  /** Where the character at `index` in `text` stands in `source`. */
  offsetOf(index: number): number
}

// These five keep a `lastIndex`, which each use sets first.
const NAME = /[\p{L}_][\p{L}\p{Nd}_]*/uy
const OPERATOR = /\.\.\.|&&|\|\||<-|\+\+|--|(?:<<|>>|&\^|[-+*/%&|^<>=!:])=?|[.~]/y
const LIKE_A_NUMBER = /0x[\w.]*(?:(?<=p)[-+]\w*)?|\w*(?:\.(?!\.\.)\w*)?(?:(?<=e)[-+]\w*)?/iy
const BRACE_OR_TEXT = /[{}]|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\/\/.*|\/\*[^]*?\*\//g
const IN_SIGNATURE = /[(){\n;]|\/\/.*/g

const INTEGER = /^(?:0[0-7]*|[1-9]\d*|0b[01]+|0o[0-7]+|0x[\da-f]+)$/i
const FLOAT =
  /^(?:(?:\d+\.\d*|\.\d+|\d+(?=e))(?:e[-+]?\d+)?|0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+)p[-+]?\d+)$/i
const STRAY_UNDERSCORE = /^0x.*(?:_(?![\da-f])|[._p+-]_)|^(?!0x).*(?:_(?!\d)|[._e+-]_)/i

const isDigit = (character: string): boolean => character >= '0' && character <= '9'

const isAsciiWordCode = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  (code >= 48 && code <= 57) ||
  code === 95

export class Scanner {
  token: Token = ';'
  /** A name, the `text` of a literal, or '\n' for a semicolon that nobody wrote. */
  value = ''
  /** The offsets in the file of this token, and of the end of the one before. */
  start = 0
  end = 0
  previousEnd = 0
  readonly directives: Directive[] = []
  /** The same bounds in the snippet's own text. */
  protected first = 0
  protected index: number
  readonly #text: string

  constructor(
    readonly snippet: Snippet,
    index = 0,
  ) {
    this.#text = snippet.text
    this.index = index
    this.next()
  }

  fail<Code extends GoCode>(code: Code, offset: number, ...details: Details<Code>): never {
    throw goFault(code, this.snippet.source.at(offset), ...details)
  }

  /** The token as it is written. */
  get written(): string {
    return this.#text.slice(this.first, this.index)
  }

  next(): void {
    this.previousEnd = this.end
    const endsLine = this.#skipSpace(ENDS_STATEMENT.has(this.token))
    this.first = this.index
    this.start = this.snippet.offsetOf(this.index)
    this.value = endsLine ? '\n' : ''
    this.token = endsLine ? ';' : this.#scan()
    this.end = this.snippet.offsetOf(this.index)
  }

  /** Steps from this token to the end of the declaration, without making tokens. */
  skipDeclaration(): void {
    const text = this.#text
    let index = this.first
    for (let depth = 0, braces = 0; ;) {
      const pattern = braces ? BRACE_OR_TEXT : IN_SIGNATURE
      pattern.lastIndex = index
      const found = pattern.exec(text)
      index = found ? found.index : text.length
      const [mark] = found ?? ['\n']
      if (!found && braces) this.fail('go-unclosed', this.start, '{', '}')
      if (!found || (!braces && !depth && /^[\n;]|^\/\//.test(mark))) break
      if (mark === '{' || mark === '}') braces += mark === '{' ? 1 : -1
      else if (mark === '(' || mark === ')') depth += mark === '(' ? 1 : -1
      index += mark.length
    }
    this.token = '}'
    this.end = this.snippet.offsetOf((this.index = index))
    this.next()
  }

  /** Skips comments too. If `stopsAtLineEnd`, it tells whether it came to one. */
  #skipSpace(stopsAtLineEnd: boolean): boolean {
    const text = this.#text
    for (; this.index < text.length; this.index++) {
      const code = text.charCodeAt(this.index)
      if (code === 32 || code === 9 || code === 13 || (code === 0xfeff && !this.index)) continue
      const comment = code === 47 ? text[this.index + 1] : ''
      if (code !== 10 && comment !== '/' && comment !== '*') return false
      if (stopsAtLineEnd && comment !== '*') return true
      if (comment === '/') this.#skipLineComment()
      else if (comment) {
        const close = text.indexOf('*/', this.index + 2)
        if (close < 0) this.fail('go-unclosed', this.snippet.offsetOf(this.index), 'comment', '*/')
        if (stopsAtLineEnd && text.slice(this.index, close).includes('\n')) return true
        this.index = close + 1
      }
    }
    return stopsAtLineEnd
  }

  #skipLineComment(): void {
    const { index, snippet } = this
    const lineEnd = this.#text.indexOf('\n', index)
    this.index = lineEnd < 0 ? this.#text.length - 1 : lineEnd
    if (this.#text.startsWith('go:', index + 2) || this.#text.startsWith('vugugen:', index + 2)) {
      const text = this.#text.slice(index + 2, this.index + 1).trimEnd()
      this.directives.push({
        text,
        start: snippet.offsetOf(index),
        end: snippet.offsetOf(this.index),
      })
    }
  }

  #scan(): Token {
    if (this.index >= this.#text.length) return 'end'
    const character = this.#text[this.index]
    switch (character) {
      case '(':
      case ')':
      case ',':
      case '{':
      case '}':
      case '[':
      case ']':
      case ';':
        this.index++
        return character
      case '"':
      case "'":
        return this.#scanQuoted(character)
      case '`':
        return this.#scanRawString()
    }
    if (isDigit(character === '.' ? this.#text.charAt(this.index + 1) : character))
      return this.#scanNumber()
    const code = this.#text.charCodeAt(this.index)
    if (isAsciiWordCode(code) || code > 127) return this.#scanName()
    return this.#match(OPERATOR) as Token
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.first
    if (!pattern.test(this.#text)) {
      const offset = this.snippet.offsetOf(this.first)
      this.fail('go-bad-character', offset, this.#text.codePointAt(this.first)!)
    }
    this.index = pattern.lastIndex
    return this.written
  }

  #scanName(): Token {
    const text = this.#text
    let index = this.index
    while (index < text.length && isAsciiWordCode(text.charCodeAt(index))) index++
    this.index = index
    this.value = text.charCodeAt(index) > 127 ? this.#match(NAME) : text.slice(this.first, index)
    return KEYWORDS.get(this.value) ?? 'name'
  }

  #scanNumber(): Token {
    const written = this.#match(LIKE_A_NUMBER)
    const hasUnderscore = written.includes('_')
    this.value = hasUnderscore ? written.replaceAll('_', '') : written
    if (!hasUnderscore || !STRAY_UNDERSCORE.test(written)) {
      if (INTEGER.test(this.value)) return 'integer'
      if (FLOAT.test(this.value)) return 'float'
    }
    if (/[\d.]i$/.test(written))
      this.fail('go-unsupported', this.start, `The complex number ${written}`)
    this.fail('go-bad-number', this.start, written)
  }

  #scanQuoted(quote: string): Token {
    const text = this.#text
    const form = quote === '"' ? 'string' : 'rune'
    let close = this.index + 1
    for (; text[close] !== quote; close++) {
      if (text[close] === '\\') close++
      if (close >= text.length || text[close] === '\n')
        this.fail('go-unclosed', this.start, form, `${quote} on its line`)
    }
    const contents = text.slice(this.index + 1, close)
    this.index = close + 1
    const refuse = (escape: string): never => this.fail('go-bad-escape', this.start, escape)
    this.value =
      form === 'string'
        ? stringValue(contents, refuse)
        : String(runeValue(contents, refuse) ?? this.fail('go-bad-rune', this.start))
    return form
  }

  #scanRawString(): Token {
    const close = this.#text.indexOf('`', this.index + 1)
    if (close < 0) this.fail('go-unclosed', this.start, 'string', '`')
    this.value = toBytes(this.#text.slice(this.index + 1, close).replaceAll('\r', ''))
    this.index = close + 1
    return 'string'
  }
}
