// Reads JSON into a tree. `JSON.parse` would lose large integers, repeated keys and offsets.
import { encodeRune, fromUnicode, isAscii, runesOf } from '../../../runtime/strings.js'
import { quoteRune } from '../../strconv/quote.js'
import { asFailure, Failure, MAX_DEPTH } from './failure.js'

export interface JsonNode {
  readonly kind: 'object' | 'array' | 'string' | 'number' | 'bool' | 'null'
  readonly start: number
  readonly end: number
  /** The elements of an array, or each key of an object followed by its value. */
  readonly children: readonly JsonNode[]
}

const NONE: JsonNode[] = []
const UNEXPECTED_END = 'unexpected end of JSON input'
const [QUOTE, BACKSLASH, SPACE] = [0x22, 0x5c, 0x20]

export const describeCharacter = (byte: number): string => quoteRune(byte)

class Parser {
  position = 0

  constructor(readonly text: string) {}

  fail(context: string): never {
    const { text, position } = this
    const isAtEnd = position >= text.length
    const message = `invalid character ${describeCharacter(text.charCodeAt(position))} ${context}`
    const failure = new Failure('syntax', isAtEnd ? UNEXPECTED_END : message)
    failure.offset = isAtEnd ? text.length : position + 1
    throw failure
  }

  /** The next character that is not white space. */
  peek(): string {
    for (; this.position < this.text.length; this.position++) {
      const code = this.text.charCodeAt(this.position)
      if (code > SPACE || (code !== SPACE && code !== 10 && code !== 9 && code !== 13)) break
    }
    return this.text.charAt(this.position)
  }

  value(depth: number): JsonNode {
    const first = this.peek()
    const start = this.position
    let kind: JsonNode['kind']
    let children = NONE
    if (first === '"') kind = this.#string()
    else if (first === '{' || first === '[') {
      if (depth >= MAX_DEPTH) this.fail('exceeded max depth')
      kind = first === '{' ? 'object' : 'array'
      children = this.#children(first === '{', depth + 1)
    } else if (first === 't' || first === 'f') kind = this.#word(first === 't' ? 'true' : 'false')
    else if (first === 'n') kind = this.#word('null')
    else kind = this.#number()
    return { kind, start, end: this.position, children }
  }

  #children(isObject: boolean, depth: number): JsonNode[] {
    const children: JsonNode[] = []
    const closer = isObject ? '}' : ']'
    this.position++
    for (let next = this.peek(); next !== closer; next = this.peek()) {
      if (children.length > 0) {
        if (next !== ',')
          this.fail(isObject ? 'after object key:value pair' : 'after array element')
        this.position++
      }
      if (isObject) {
        if (this.peek() !== '"') this.fail('looking for beginning of object key string')
        children.push(this.value(depth))
        if (this.peek() !== ':') this.fail('after object key')
        this.position++
      }
      children.push(this.value(depth))
    }
    this.position++
    return children
  }

  #string(): 'string' {
    for (let code; (code = this.text.charCodeAt(++this.position)) !== QUOTE;) {
      if (!(code >= SPACE)) this.fail('in string literal')
      if (code === BACKSLASH) this.#escape()
    }
    this.position++
    return 'string'
  }

  #escape(): void {
    const letter = this.text.charAt(++this.position)
    if (!/["\\/bfnrtu]/.test(letter)) this.fail('in string escape code')
    for (let count = letter === 'u' ? 4 : 0; count > 0; count--) {
      if (!/[\da-f]/i.test(this.text.charAt(++this.position)))
        this.fail('in \\u hexadecimal character escape')
    }
  }

  #word(word: string): 'bool' | 'null' {
    for (const letter of word) {
      if (!this.#take(letter)) this.fail(`in literal ${word} (expecting '${letter}')`)
    }
    return word === 'null' ? word : 'bool'
  }

  #take(character: string): boolean {
    if (this.text[this.position] !== character) return false
    this.position++
    return true
  }

  #digits(context: string): void {
    const start = this.position
    for (let code; (code = this.text.charCodeAt(this.position)) >= 48 && code <= 57;)
      this.position++
    if (this.position === start) this.fail(context)
  }

  #number(): 'number' {
    const context = this.#take('-') ? 'in numeric literal' : 'looking for beginning of value'
    if (!this.#take('0')) this.#digits(context)
    if (this.#take('.')) this.#digits('after decimal point in numeric literal')
    if (this.#take('e') || this.#take('E')) {
      if (!this.#take('+')) this.#take('-')
      this.#digits('in exponent of numeric literal')
    }
    return 'number'
  }
}

/** Throws a `Failure` unless the text is one value. */
export function parse(text: string): JsonNode {
  const parser = new Parser(text)
  const node = parser.value(0)
  if (parser.peek()) parser.fail('after top-level value')
  return node
}

/** The length of the value that a stream starts with, or 0 if that takes more of the stream. */
export function measure(text: string, isWhole: boolean): [length: number, failure: Failure | null] {
  try {
    const { kind, end } = new Parser(text).value(0)
    return [kind === 'number' && end === text.length && !isWhole ? 0 : end, null]
  } catch (thrown) {
    const failure = asFailure(thrown)
    return [0, failure.text === UNEXPECTED_END ? null : failure]
  }
}

/** What a string literal stands for. Bytes that are not UTF-8 are replaced. */
export function stringValue(text: string, { start, end }: JsonNode): string {
  const inside = text.slice(start + 1, end - 1)
  if (!/[\\\x80-\xff]/.test(inside)) return inside
  const valid = isAscii(inside) ? inside : runesOf(inside).map(encodeRune).join('')
  return valid.replace(/(?:\\u.{4}|\\.)+/g, (escapes) =>
    fromUnicode(JSON.parse(`"${escapes}"`) as string),
  )
}
