// Unicode's classes, as the JavaScript engine knows them.
import { isValidRune } from '../../runtime/strings.js'

function matcher(pattern: RegExp): (rune: number) => boolean {
  // Filled as it is needed: an engine compiles such a pattern slowly, and only when it first runs.
  const latin1 = new Array<boolean | undefined>(256).fill(undefined)
  const test = (rune: number): boolean =>
    isValidRune(rune) && pattern.test(String.fromCodePoint(rune))
  return (rune) => (rune >>> 8 === 0 ? (latin1[rune] ??= test(rune)) : test(rune))
}

export const IsControl = matcher(/\p{Cc}/u)
export const IsDigit = matcher(/\p{Nd}/u)
export const IsGraphic = matcher(/[\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}]/u)
export const IsLetter = matcher(/\p{L}/u)
export const IsLower = matcher(/\p{Ll}/u)
export const IsMark = matcher(/\p{M}/u)
export const IsNumber = matcher(/\p{N}/u)
export const IsPrint = matcher(/[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u)
export const IsPunct = matcher(/\p{P}/u)
export const IsSpace = matcher(/\p{White_Space}/u)
export const IsSymbol = matcher(/\p{S}/u)
export const IsTitle = matcher(/\p{Lt}/u)
export const IsUpper = matcher(/\p{Lu}/u)
