import { MatcherInput, RE2JS, RE2JSSyntaxException } from 're2js'
import { sliceOver, type Slice } from '../../runtime/slices.js'
import { fromUnicode, toUnicode, viewOf } from '../../runtime/strings.js'
import { nilSlice } from '../../runtime/values.js'
import find from './find.go'
import { markRepeatedNames, withoutMarks } from './group-names.js'
import regexp from './regexp.go'
import replace from './replace.go'

export default [regexp, find, replace]

/** Go holds it as a pointer that it never follows. */
type Program = ReturnType<RE2JS['re2']>

const UNANCHORED = 0

/** Gives a program, or else the message of the syntax error. */
export function compileProgram(
  pattern: string,
  isPosix: boolean,
  isLongest: boolean,
): [Program | null, string] {
  const text = markRepeatedNames(toUnicode(pattern))
  try {
    if (!isPosix) return [RE2JS.compile(text, isLongest ? RE2JS.LONGEST_MATCH : 0).re2(), '']
    // re2js does not export the class that knows the POSIX syntax.
    const engine = RE2JS.compile('').re2().constructor as unknown as {
      compilePOSIX(text: string): Program
    }
    return [engine.compilePOSIX(text), '']
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error
    // Go quotes the part at fault even if it is empty.
    const message = error.message.endsWith('`') ? error.message : `${error.message}: \`\``
    return [null, fromUnicode(withoutMarks(message))]
  }
}

export function groupNames(program: Program): Slice {
  const names = new Array<string>(program.numSubexp + 1).fill('')
  for (const [name, index] of Object.entries(program.namedGroups)) names[index] = withoutMarks(name)
  return sliceOver(names)
}

export const literalPrefix = (program: Program): [string, boolean] => [
  fromUnicode(program.prefix ?? ''),
  program.prefixComplete,
]

/** The bounds of the first `groupCount` groups in the first match from `start` on, or nil. */
export function search(program: Program, text: Slice, start: number, groupCount: number): Slice {
  const input = MatcherInput.utf8(viewOf(text))
  const [isFound, bounds] = program.matchMachineInput(
    input,
    start,
    text.length,
    UNANCHORED,
    groupCount,
  )
  return isFound
    ? sliceOver(Array.from({ length: 2 * groupCount }, (_, index) => bounds[index] ?? -1))
    : nilSlice
}

export const QuoteMeta = (text: string): string => text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&')
