/**
 * Turns an offset in a text into a line and a column, both counted from 1.
 * LF, CRLF and CR each end a line; a column counts UTF-16 code units.
 *
 * @example
 * new LineCounter('a\nbc').position(3) // { line: 2, column: 2 }
 */
export class LineCounter {
  readonly #lineStarts: number[] = [0]

  constructor(text: string) {
    for (const match of text.matchAll(/\r\n?|\n/g)) {
      this.#lineStarts.push(match.index + match[0].length)
    }
  }

  position(offset: number): { line: number; column: number } {
    const starts = this.#lineStarts
    let low = 0
    let high = starts.length
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (starts[middle] <= offset) low = middle
      else high = middle
    }
    return { line: low + 1, column: offset - starts[low] + 1 }
  }

  /** The inverse of `position`. It is NaN for a line that the text does not have. */
  offset(line: number, column: number): number {
    return this.#lineStarts[line - 1] + column - 1
  }
}
