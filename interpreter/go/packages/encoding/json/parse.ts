// Reads JSON into a tree. `JSON.parse` would lose large integers, repeated keys and offsets.
import { encodeRune, fromUnicode, isAscii, runesOf } from '../../../runtime/strings.js'
import { quoteRune } from '../../strconv/quote.js'
import { asFailure, Failure } from './failure.js'

export interface JsonNode {
  readonly kind: 'object' | 'array' | 'string' | 'number' | 'bool' | 'null'
  readonly start: number
  readonly end: number
  /** The elements of an array, or each key of an object followed by its value. */
  readonly children: readonly JsonNode[]
}

const MAX_DEPTH = 10_000
const NONE: JsonNode[] = []
const UNEXPECTED_END = 'unexpected end of JSON input'
const [QUOTE, BACKSLASH, SPACE] = [0x22, 0x5c, 0x20]

/** An array or an object whose end is yet to come. */
interface OpenNode extends JsonNode {
  end: number
  readonly children: JsonNode[]
}

class Parser {
  position = 0

  constructor(readonly text: string) {}

  /** Go reads the end of the text as a space, which `isSpaceWrong` inside a literal. */
  fail(context: string, isSpaceWrong = false): never {
    const { text, position } = this
    const isAtEnd = position >= text.length
    const character = quoteRune(isAtEnd ? SPACE : text.charCodeAt(position))
    const message = `invalid character ${character} ${context}`
    const failure = new Failure('syntax', isAtEnd && !isSpaceWrong ? UNEXPECTED_END : message)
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

  value(): JsonNode {
    const enclosing: OpenNode[] = []
    const root = this.#start(enclosing)
    while (enclosing.length > 0) {
      const open = enclosing[enclosing.length - 1]
      if (this.#reachMember(open)) open.children.push(this.#start(enclosing))
      else enclosing.pop()!.end = ++this.position
    }
    return root
  }

  /** Reads a scalar, or opens an array or an object. */
  #start(enclosing: OpenNode[]): JsonNode {
    const first = this.peek()
    const start = this.position
    let kind: JsonNode['kind']
    if (first === '"') kind = this.#string()
    else if (first === '{' || first === '[') {
      if (enclosing.length === MAX_DEPTH) this.fail('exceeded max depth')
      kind = first === '{' ? 'object' : 'array'
      const open = { kind, start, end: ++this.position, children: [] }
      enclosing.push(open)
      return open
    } else if (first === 't' || first === 'f') kind = this.#word(first === 't' ? 'true' : 'false')
    else if (first === 'n') kind = this.#word('null')
    else kind = this.#number()
    return { kind, start, end: this.position, children: NONE }
  }

  /** Reads all that comes before the next value inside `open`, and tells whether there is one. */
  #reachMember({ kind, children }: OpenNode): boolean {
    const isObject = kind === 'object'
    if (this.peek() === (isObject ? '}' : ']')) return false
    if (children.length > 0 && !this.#take(','))
      this.fail(isObject ? 'after object key:value pair' : 'after array element')
    if (isObject) {
      if (this.peek() !== '"') this.fail('looking for beginning of object key string')
      const start = this.position
      children.push({ kind: this.#string(), start, end: this.position, children: NONE })
      if (this.peek() !== ':') this.fail('after object key')
      this.position++
    }
    return true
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
    if (!/["\\/bfnrtu]/.test(letter)) this.fail('in string escape code', true)
    for (let count = letter === 'u' ? 4 : 0; count > 0; count--) {
      if (!/[\da-f]/i.test(this.text.charAt(++this.position)))
        this.fail('in \\u hexadecimal character escape', true)
    }
  }

  #word(word: string): 'bool' | 'null' {
    for (const letter of word) {
      if (!this.#take(letter)) this.fail(`in literal ${word} (expecting '${letter}')`, true)
    }
    return word === 'null' ? word : 'bool'
  }

  #take(character: string): boolean {
    if (this.text[this.position] !== character) return false
    this.position++
    return true
  }

  #digits(context: string, isSpaceWrong = true): void {
    const start = this.position
    for (let code; (code = this.text.charCodeAt(this.position)) >= 48 && code <= 57;)
      this.position++
    if (this.position === start) this.fail(context, isSpaceWrong)
  }

  #number(): 'number' {
    const isNegative = this.#take('-')
    const context = isNegative ? 'in numeric literal' : 'looking for beginning of value'
    if (!this.#take('0')) this.#digits(context, isNegative)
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
  const node = parser.value()
  if (parser.peek()) parser.fail('after top-level value')
  return node
}

/** The length of the value that a stream starts with, or 0 if that takes more of the stream. */
export function measure(text: string, isWhole: boolean): [length: number, failure: Failure | null] {
  const parser = new Parser(text)
  try {
    const { kind, end } = parser.value()
    return [kind === 'number' && end === text.length && !isWhole ? 0 : end, null]
  } catch (thrown) {
    const failure = asFailure(thrown)
    return [0, parser.position >= text.length ? null : failure]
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
