import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'

const COMPLETE_REFERENCE = /&#?\w+;/g

export function decodeText(text: string): string {
  return text.includes('&') ? decodeHTML(text) : text
}

export function decodeAttribute(text: string): string {
  return text.includes('&') ? decodeHTMLAttribute(text) : text
}

/** Decodes only references that end in a semicolon, so that `a&&copy` stays an expression. */
export function decodeCode(written: string): string {
  return written.replace(COMPLETE_REFERENCE, (reference, index: number) =>
    // In `ok&&copy;` and `ok&&not;` the semicolon ends a statement.
    written[index - 1] === '&' ? reference : decodeAttribute(reference),
  )
}

/** Where the character at `index` of the decoded code stands in what was written. */
export function writtenIndex(written: string, index: number): number {
  for (const match of written.matchAll(COMPLETE_REFERENCE)) {
    if (match.index >= index) break
    if (written[match.index - 1] !== '&')
      index += match[0].length - decodeAttribute(match[0]).length
  }
  return index
}
