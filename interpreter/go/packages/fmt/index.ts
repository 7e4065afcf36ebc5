import { currentScheduler } from '../../runtime/goroutines.js'
import print from './print.go'
import scanValues from './scan-values.go'
import scan from './scan.go'
import scanner from './scanner.go'

export default [print, scan, scanner, scanValues]
export { runeWidth } from '../../runtime/strings.js'
export { readInput } from '../os/streams.js'
export { unquotePrefix } from '../strconv/quote.js'
export { IsSpace as isSpace } from '../unicode/classes.js'
export { isFullRune } from '../unicode/utf8/full-rune.js'
export { printFormat, printList } from './format.js'
export * from './scan-targets.js'

export const writeText = (stream: 1 | 2, text: string): void =>
  currentScheduler().write(stream, text)
