/** The contents of string and rune literals. */
import { codePointToBytes, isCodePoint, toBytes } from './utf8.js'

const ESCAPE = /\\(?:[0-7]{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs
const LETTERS = 'abfnrtv\\'
const MEANINGS = '\x07\b\f\n\r\t\v\\'

/** Told of an escape that Go does not have. */
type Refuse = (escape: string) => never

const isUnicode = (escape: string): boolean => escape[1] === 'u' || escape[1] === 'U'

function escapeValue(escape: string, quote: string, refuse: Refuse): number {
  if (escape.length === 2) {
    const meaning = escape[1] === quote ? quote : MEANINGS[LETTERS.indexOf(escape[1])]
    return (meaning ?? refuse(escape)).charCodeAt(0)
  }
  const value = escape[1] < '8' ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16)
  return (isUnicode(escape) ? isCodePoint(value) : value < 256) ? value : refuse(escape)
}

/** The bytes of what stands between double quotes. */
export function stringValue(contents: string, refuse: Refuse): string {
  return toBytes(contents).replace(ESCAPE, (escape) => {
    const value = escapeValue(escape, '"', refuse)
    return isUnicode(escape) ? codePointToBytes(value) : String.fromCharCode(value)
  })
}

/** Undefined unless exactly one character stands between the single quotes. */
export function runeValue(contents: string, refuse: Refuse): number | undefined {
  if (contents[0] !== '\\') return [...contents].length === 1 ? contents.codePointAt(0) : undefined
  const [escape] = contents.match(ESCAPE)!
  const value = escapeValue(escape, "'", refuse)
  return escape === contents ? value : undefined
}
