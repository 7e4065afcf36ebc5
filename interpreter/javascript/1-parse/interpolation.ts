import { tokenizer, tokTypes } from 'acorn'

/** Gives the offset of the `}}` that ends the code beginning at an offset of `text`, or -1. */
export function interpolationEnds(text: string): (start: number) => number {
  /** Nothing is scanned twice, or each `{{` with broken code would scan the rest of the file. */
  let scanned = 0

  /** Goes by JavaScript's tokens, so that braces in strings and objects do not count. */
  function scan(start: number): number | undefined {
    const tokens = tokenizer(text.slice(start), { ecmaVersion: 'latest' })
    let depth = 0
    try {
      for (const { type, end } of tokens) {
        scanned = start + end
        if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) depth++
        else if (type === tokTypes.braceR && depth-- === 0)
          return text[scanned] === '}' ? scanned - 1 : undefined
      }
      scanned = text.length
    } catch (thrown) {
      // Broken code is reported when it is compiled, at the right position.
      const { message, raisedAt } = thrown as Error & { raisedAt: number }
      scanned = /comment/.test(message) ? text.length : start + raisedAt
    }
  }

  return (start) => {
    const first = text.indexOf('}}', start)
    const code = text.slice(start, first)
    if (first < 0 || !/[{'"`]|(?<!\/)\/(?!\/)/.test(code)) return first
    const end = start < scanned ? undefined : scan(start)
    // Code that has run on into markup has lost its own braces.
    return end ?? (/{{|<\/[a-z]/i.test(code) ? -1 : first)
  }
}
