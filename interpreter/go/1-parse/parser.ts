/** The state of a parse, and the steps that all productions share. */
import type { Identifier } from './nodes.js'
import { Scanner } from './scanner.js'
import { KEYWORDS, type Token } from './tokens.js'

/** How deep the tree may be. Each pass recurses, and must fit on the engine's stack. */
const DEEPEST_NESTING = 500

/** A link of a chain such as `a + b + c` or `else if` takes a pass less stack than a bracket does. */
export const CHAIN_LINK = 0.5

export class Parser extends Scanner {
  /** In the head of an `if`, `for` or `switch`, `T {` begins the block and not a literal. */
  isInHead = false
  depth = 0
  #deepest = 0

  /** A method, so that TypeScript does not narrow `token` across `next()`. */
  is(token: Token): boolean {
    return this.token === token
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false
    this.next()
    return true
  }

  expect(token: Token, wanted: string = token): void {
    if (!this.accept(token)) this.unexpected(wanted)
  }

  unexpected(wanted: string): never {
    this.fail('go-syntax-error', this.start, this.#describeToken(), wanted)
  }

  #describeToken(): string {
    if (this.token === 'end' || this.first >= this.snippet.text.length) return 'the end of the code'
    if (this.value === '\n' && this.token === ';') return 'the end of the line'
    if (KEYWORDS.has(this.token)) return `the keyword ${this.token}`
    return this.written.length > 30 ? `a ${this.token}` : this.written
  }

  /** Goes a level down in the tree. The caller restores `depth` from the result. */
  descend(cost = 1): number {
    const { depth } = this
    this.#reach((this.depth += cost))
    return depth
  }

  /** A chain grows upward: each link puts all that was read since this call a level lower. */
  openChain(): number {
    const outer = this.#deepest
    this.#deepest = this.depth
    return outer
  }

  addLink(): void {
    this.#reach(this.#deepest + CHAIN_LINK)
  }

  closeChain(outer: number): void {
    this.#reach(outer)
  }

  #reach(depth: number): void {
    if (depth > DEEPEST_NESTING)
      this.fail('go-limit', this.start, `Code may nest ${DEEPEST_NESTING} deep`)
    if (depth > this.#deepest) this.#deepest = depth
  }

  /** Parses what stands in brackets, where a composite literal is never mistaken for a block. */
  enclosed<Result>(parse: (parser: Parser) => Result): Result {
    const { isInHead } = this
    this.isInHead = false
    const result = parse(this)
    this.isInHead = isInHead
    return result
  }

  /** Items up to and with `close`. A separator may follow the last one. */
  list<Item>(separator: ',' | ';', close: Token, parseItem: (parser: Parser) => Item): Item[] {
    const { isInHead } = this
    this.isInHead = false
    const items: Item[] = []
    while (!this.accept(close)) {
      items.push(parseItem(this))
      if (this.accept(separator) || this.is(close)) continue
      if (this.is(';') && this.value && this.first < this.snippet.text.length)
        this.fail('go-missing-comma', this.start, close)
      this.unexpected(`${separator === ',' ? 'a comma' : 'a new line'} or ${close}`)
    }
    this.isInHead = isInHead
    return items
  }

  /** Where the token stands in the snippet's text, for a later parse to start at. */
  get position(): number {
    return this.first
  }

  /** Runs `look` on the tokens ahead, and then comes back. */
  lookAhead<Result>(look: () => Result): Result {
    const { token, value, start, end, previousEnd, first, index } = this
    const directiveCount = this.directives.length
    const result = look()
    Object.assign(this, { token, value, start, end, previousEnd, first, index })
    this.directives.length = directiveCount
    return result
  }

  identifier(): Identifier {
    const { start, end, value: name } = this
    this.expect('name', 'a name')
    return {
      kind: 'Identifier',
      start,
      end,
      name,
      // Room for the checker's results keeps the commonest node in one shape.
      mode: undefined,
      type: undefined,
      value: undefined,
      entity: undefined,
    }
  }

  identifiers(): Identifier[] {
    const names = [this.identifier()]
    while (this.accept(',')) names.push(this.identifier())
    return names
  }
}
