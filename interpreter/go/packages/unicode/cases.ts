// Go maps one rune to one rune, where JavaScript may give several.
import { encodeRune, isAscii, isValidRune, runesOf } from '../../runtime/strings.js'

const DOTTED_CAPITAL_I = 0x130
const DOTLESS_I = 0x131
const LAST_CASED = 0x1e943

function mapped(rune: number, change: (text: string) => string): number | undefined {
  if (!isValidRune(rune)) return rune
  const [first, second] = change(String.fromCodePoint(rune))
  return second ? undefined : first.codePointAt(0)
}

export function ToLower(rune: number): number {
  if (rune < 0x80) return rune >= 65 && rune <= 90 ? rune + 32 : rune
  return rune === DOTTED_CAPITAL_I ? 105 : (mapped(rune, (text) => text.toLowerCase()) ?? rune)
}

export function ToUpper(rune: number): number {
  if (rune < 0x80) return rune >= 97 && rune <= 122 ? rune - 32 : rune
  // A Greek letter with an iota below has its capital 8 or 9 places on.
  const withIota = (): number | undefined =>
    [rune + 8, rune + 9].find((each) => ToLower(each) === rune)
  return mapped(rune, (text) => text.toUpperCase()) ?? withIota() ?? rune
}

/** Dž, Lj, Nj and Dz, each of which stands between its upper and its lower case. */
const DIGRAPHS = [0x1c5, 0x1c8, 0x1cb, 0x1f2]

export function ToTitle(rune: number): number {
  const isGeorgian = rune >= 0x10d0 && rune <= 0x10ff
  return isGeorgian ? rune : (DIGRAPHS.find((each) => Math.abs(each - rune) <= 1) ?? ToUpper(rune))
}

/** The same for all runes that differ only in case. */
const foldKey = (rune: number): number =>
  rune === DOTTED_CAPITAL_I || rune === DOTLESS_I ? rune : ToLower(ToUpper(rune))

export const mapRunes = (text: string, change: (rune: number) => number): string =>
  runesOf(text).map(change).map(encodeRune).join('')

/** The same for all texts that differ only in case. */
export const folded = (text: string): string =>
  isAscii(text) ? text.toLowerCase() : mapRunes(text, foldKey)

let orbits: Map<number, number[]> | undefined

function findOrbits(): Map<number, number[]> {
  const found = new Map<number, number[]>()
  for (let rune = 0; rune <= LAST_CASED; rune++) {
    const key = foldKey(rune)
    if (key !== rune)
      found.set(
        key,
        [...(found.get(key) ?? [key]), rune].sort((a, b) => a - b),
      )
  }
  return found
}

export function SimpleFold(rune: number): number {
  const orbit = (orbits ??= findOrbits()).get(foldKey(rune)) ?? [rune]
  return orbit.find((other) => other > rune) ?? orbit[0]
}
