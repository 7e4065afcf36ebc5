import { runeWidth } from '../../../runtime/strings.js'

/** The bytes fall short only if some ending makes a longer rune of them. One of these two will. */
export const isFullRune = (text: string): boolean =>
  text !== '' &&
  (text < '\x80' ||
    ['\x80\x80\x80', '\xbf\xbf\xbf'].every((ending) => runeWidth(text + ending, 0) <= text.length))
