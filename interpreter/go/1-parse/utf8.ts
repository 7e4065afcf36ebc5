/** Go's strings are bytes. Here each byte takes one UTF-16 unit. */

const NOT_ASCII = /[^\0-\x7f]+/g

export const toBytes = (text: string): string =>
  text.replace(NOT_ASCII, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => String.fromCharCode(byte)).join(''),
  )

export const isCodePoint = (code: number): boolean =>
  code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)

/** What is no code point becomes the replacement character. */
export const codePointToBytes = (code: number): string =>
  toBytes(String.fromCodePoint(isCodePoint(code) ? code : 0xfffd))
