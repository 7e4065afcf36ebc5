import {
  encodeRune,
  isValidRune,
  REPLACEMENT_RUNE,
  runeAt,
  runeWidth,
} from '../../runtime/strings.js'
import { IsGraphic, IsPrint } from '../unicode/classes.js'

const CONTROLS = '\x07\b\f\n\r\t\v\\'
const CONTROL_LETTERS = 'abfnrtv\\'

/** Which runes stand as they are. */
const KEPT = {
  printable: IsPrint,
  graphic: IsGraphic,
  ascii: (rune: number): boolean => rune < 0x80 && IsPrint(rune),
}
type Kept = keyof typeof KEPT

const hexEscape = (letter: string, value: number, length: number): string =>
  `\\${letter}${value.toString(16).padStart(length, '0')}`

function escapeRune(rune: number, mark: string, kept: Kept): string {
  const text = encodeRune(rune)
  if (text === mark) return `\\${mark}`
  if (CONTROLS.includes(text)) return `\\${CONTROL_LETTERS[CONTROLS.indexOf(text)]}`
  if (KEPT[kept](rune)) return text
  if (rune < 0x80) return hexEscape('x', rune, 2)
  return rune < 0x10000 ? hexEscape('u', rune, 4) : hexEscape('U', rune, 8)
}

export function quote(text: string, kept: Kept = 'printable'): string {
  if (!/[^ !#-[\]-~]/.test(text)) return `"${text}"`
  let quoted = ''
  for (let index = 0, width; index < text.length; index += width) {
    width = runeWidth(text, index)
    const byte = text.charCodeAt(index)
    const isInvalid = width === 1 && byte >= 0x80
    quoted += isInvalid
      ? hexEscape('x', byte, 2)
      : escapeRune(runeAt(text, index, width), '"', kept)
  }
  return `"${quoted}"`
}

export const quoteRune = (rune: number, kept: Kept = 'printable'): string =>
  `'${escapeRune(isValidRune(rune) ? rune : REPLACEMENT_RUNE, "'", kept)}'`

export function CanBackquote(text: string): boolean {
  for (let index = 0, width; index < text.length; index += width) {
    width = runeWidth(text, index)
    const rune = runeAt(text, index, width)
    const isControl = (rune < 32 && rune !== 9) || rune >= 0x7f
    if (rune === 0xfeff || text[index] === '`' || (width === 1 && isControl)) return false
  }
  return true
}

/** The first character of a literal's inside. Its length is 0 if it is malformed. */
export function firstCharacter(
  text: string,
  mark: number,
): [value: number, isRune: boolean, length: number] {
  const quoteMark = /['"]/.exec(String.fromCharCode(mark))?.[0]
  if (text === '' || text[0] === quoteMark) return [0, false, 0]
  if (text[0] !== '\\') {
    const width = runeWidth(text, 0)
    return [runeAt(text, 0, width), text >= '\x80', width]
  }
  if (text.length > 1 && text[1] === quoteMark) return [mark, false, 2]
  const control = CONTROL_LETTERS.indexOf(text[1])
  if (control >= 0) return [CONTROLS.charCodeAt(control), false, 2]
  const escape =
    /^\\([0-3][0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/.exec(text)?.[1] ?? ''
  const value = /^\d/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16)
  return isValidRune(value) ? [value, /^u/i.test(escape), escape.length + 1] : [0, false, 0]
}

/** The value of the literal that `text` starts with, and its length, which is 0 if there is none. */
export function unquotePrefix(text: string): [value: string, length: number] {
  const [mark] = text
  if (mark === '`') {
    const end = text.indexOf(mark, 1)
    return [text.slice(1, end).replaceAll('\r', ''), end + 1]
  }
  if (mark !== '"' && mark !== "'") return ['', 0]
  const characters: string[] = []
  let index = 1
  while (text[index] !== mark) {
    const [value, isRune, length] = firstCharacter(
      text.slice(index, index + 10),
      mark.charCodeAt(0),
    )
    if (length === 0 || text[index] === '\n') return ['', 0]
    characters.push(isRune ? encodeRune(value) : String.fromCharCode(value))
    index += length
  }
  return mark === "'" && characters.length > 1 ? ['', 0] : [characters.join(''), index + 1]
}
