import { currentScheduler } from '../../runtime/goroutines.js'
import print from './print.go'
import scanValues from './scan-values.go'
import scan from './scan.go'
import scanner from './scanner.go'

export default [print, scan, scanner, scanValues]
export { readInput } from '../os/streams.js'
export { unquotePrefix } from '../strconv/quote.js'
export { IsSpace as isSpace } from '../unicode/classes.js'
export { printFormat, printList } from './format.js'
export * from './scan-targets.js'

export const writeOutput = (text: string): void => currentScheduler().write(1, text)
