export { default } from './utf8.go'
export { isValidRune as ValidRune, runeAt, runeWidth } from '../../../runtime/strings.js'
export { runeCount as RuneCountInString } from '../../../runtime/strings.js'
export { isFullRune as FullRuneInString } from './full-rune.js'
