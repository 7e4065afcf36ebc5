import type { Node } from '@babel/types'

export type Range = Pick<Node, 'start' | 'end'>

/** A syntax error, or something that TypeScript allows and that cannot run here. */
export function refusal(message: string, { start }: Range): SyntaxError {
  return Object.assign(new SyntaxError(message), { pos: start })
}

/**
 * A script while it is being edited. What is removed leaves spaces and its line breaks, so the rest
 * stays where it was written. Edit inner nodes first: text that is added later goes around theirs.
 */
export class Draft {
  /** What has become of each character. */
  readonly #cells: string[]
  readonly #tokens: readonly Range[]

  constructor(
    readonly code: string,
    tokens: readonly Range[],
  ) {
    this.#cells = code.split('')
    this.#tokens = tokens
  }

  textOf({ start, end }: Range): string {
    return this.code.slice(start!, end!)
  }

  /** The tokens that begin in a range and have one of these texts. */
  find(start: Range['start'], end: Range['end'], ...texts: string[]): Range[] {
    return this.#tokens
      .slice(this.#indexAt(start!), this.#indexAt(end!))
      .filter((token) => texts.includes(this.textOf(token)))
  }

  tokenBefore({ start }: Range): Range {
    return this.#tokens[this.#indexAt(start!) - 1]
  }

  tokenAfter({ end }: Range): Range {
    return this.#tokens[this.#indexAt(end!)]
  }

  remove(...ranges: Range[]): void {
    for (const { start, end } of ranges) {
      for (let at = start!; at < end!; at++) this.#cells[at] = this.code[at].replace(/./, ' ')
    }
  }

  /** Removes an item of a list, with the comma after it. */
  removeItem(item: Range): void {
    const next = this.tokenAfter(item)
    this.remove(item)
    if (this.textOf(next) === ',') this.remove(next)
  }

  replace(range: Range, text: string): void {
    this.remove(range)
    this.#cells[range.start!] = text + this.#cells[range.start!].replace(' ', '')
  }

  prepend({ start }: Range, text: string): void {
    this.#cells[start!] = text + this.#cells[start!]
  }

  append({ end }: Range, text: string): void {
    this.#cells[end! - 1] += text
  }

  toString(): string {
    return this.#cells.join('')
  }

  /** The index of the first token that begins at `offset` or later. */
  #indexAt(offset: number): number {
    let [low, high] = [0, this.#tokens.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.#tokens[middle].start! < offset) low = middle + 1
      else high = middle
    }
    return low
  }
}
