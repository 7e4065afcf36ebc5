import * as Type from 'css-tree/tokenizer'
import { readTokens, type Token } from './tokens.js'

/** Browsers differ from the tokenizer on where an escaped `url(` ends. */
const isUnsafe = ({ type, text }: Token): boolean =>
  type === Type.BadString ||
  type === Type.BadUrl ||
  /^[{})\]]$/.test(text) ||
  (type === Type.Function && text.includes('\\'))

/** Whether text stays inside the one CSS declaration that it is written into. */
export function isSingleCssValue(text: string): boolean {
  if (!/[;{}()[\]"'\\/]/.test(text)) return true
  // Anything that is left open swallows the semicolon after it.
  const { top, all } = readTokens(`${text};`)
  return top.find((token) => token.text === ';')?.start === text.length && !all.some(isUnsafe)
}

/**
 * The test for text that is written into the middle of a token. There, even a whole value could
 * end the token with its first character, and go on as CSS.
 */
export function fitsInside({ type, text }: Token, length: number): (value: string) => boolean {
  if (type === Type.Comment) return (value) => !/[*/]/.test(value)
  if (type === Type.String || type === Type.BadString) {
    return (value) => !value.includes(text[0]) && !/[\\\n\r\f]/.test(value)
  }
  if (type !== Type.Url && type !== Type.BadUrl) return isSingleCssValue
  const isWholeUrl = text.slice('url('.length, -1).trim().length === length
  return (value) => (isWholeUrl ? isSingleCssValue(`url(${value})`) : !/["'()\\]/.test(value))
}
