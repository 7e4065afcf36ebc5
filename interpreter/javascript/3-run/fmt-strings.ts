import type { Specifier } from './fmt-numbers.js'

const hex = (code: number, length: number): string => code.toString(16).padStart(length, '0')

function escape(character: string): string {
  const code = character.codePointAt(0)!
  // The codes 7 to 13 have letters.
  const letter = 'abtnvfr'[code - 7]
  if (letter) return `\\${letter}`
  if (code < 0x80) return `\\x${hex(code, 2)}`
  return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`
}

/** Go's `%q`: a literal of a string, or with the mark `'`, of a character. */
export function quote(text: string, flags: string, mark = '"'): string {
  const isRaw =
    mark === '"' && flags.includes('#') && !/[^\t -_a-~\x80-\ufefe\uff00-\uffff]/.test(text)
  if (isRaw) return `\`${text}\``
  const unprintable = flags.includes('+') ? /[^ -~]/gu : /(?! )[\p{C}\p{Z}]/gu
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)
  return mark + escaped.replace(unprintable, escape) + mark
}

/** Go's `%x` of a string: its bytes in UTF-8. */
export function hexBytes(text: string, { verb, flags, precision }: Specifier): string {
  const gap = flags.includes(' ') ? ' ' : ''
  const bytes = Array.from(
    new TextEncoder().encode(text).slice(0, precision),
    (byte, index) => (flags.includes('#') && (gap || !index) ? '0x' : '') + hex(byte, 2),
  ).join(gap)
  return verb === 'X' ? bytes.toUpperCase() : bytes
}
