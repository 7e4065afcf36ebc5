import { expect, test } from 'vitest'
import { syntaxFaults } from '../../../interpreter/go/errors/syntax.ts'
import { check } from '../check/check.js'

const body = (code) => `func f() {\n${code}\n}`

/** ‸ stands where the fault is reported. */
const CASES = [
  ['var s = ‸"abc\n"', 'unclosed', 'This string is never closed'],
  ['var s = ‸`abc', 'unclosed', 'Add `'],
  ['‸/* abc', 'unclosed', 'Add */'],
  ['func f() ‸{\nif true {\n}', 'unclosed', 'Add }'],
  ["var s = ‸'abc'", 'bad-rune', 'double quotes'],
  ["var s = ‸''", 'bad-rune', 'exactly one'],
  ['var s = ‸"\\d+"', 'bad-escape', '\\d is not an escape'],
  ['var s = ‸"\\ud800"', 'bad-escape', '\\ud800'],
  ['var s = ‸"\\400"', 'bad-escape', '\\400'],
  ['var n = ‸089', 'bad-number', 'octal'],
  ['var n = ‸1__0', 'bad-number', '1__0'],
  ['var n = ‸0x1.8', 'bad-number', '0x1.8'],
  ['var n = ‸10px', 'bad-number', '10px'],
  ['var n = ‸2i', 'unsupported', 'complex number 2i'],
  ['import ‸"C"', 'unsupported', 'cgo'],
  ['type ‸Set[T any] = []T', 'unsupported', 'alias with type parameters'],
  ['import ‸"a b"', 'bad-import-path', 'import path'],
  ['var n = a ‸? 1 : 2', 'bad-character', 'Use an if'],
  ['var s = ‸“a”', 'bad-character', 'straight quotes'],
  ['var‸\u00a0n = 1', 'bad-character', 'U+00A0'],
  ['var a = []int{\n1,\n2‸\n}', 'missing-comma', 'needs a comma'],
  ['var a ‸int[]', 'brackets-after-type', '[]int'],
  ['func f(a int, ‸string) {}', 'mixed-parameters', 'every parameter'],
  ['func f(a ...‸int, b int) {}', 'misplaced', 'last parameter'],
  ['func ‸(a, b T) m() {}', 'receiver-count', 'one receiver'],
  ['func (T) m‸[P any]() {}', 'misplaced', 'type parameter'],
  ['func f()‸\n{\n}', 'misplaced', 'end of this line'],
  ['‸count := 1', 'misplaced', 'var count ='],
  ['var a int\n‸import "fmt"', 'misplaced', 'before all other'],
  ['‸function f() {}', 'foreign-syntax', 'Write func'],
  ['var ‸type int', 'syntax-error', 'Expected a name, but found the keyword type'],
  ['var a = 1 +‸', 'syntax-error', 'the end of the code'],
  ['const a int‸\n', 'syntax-error', 'the end of the line'],
  [body('‸while a {}'), 'foreign-syntax', 'Write for'],
  [body('for item ‸in list {}'), 'foreign-syntax', 'range list'],
  [body('if ‸a = 1 {}'), 'statement-as-condition', '==?'],
  [body('if a‸\n{}'), 'misplaced', 'end of this line'],
  [body('if a {}\n‸else {}'), 'misplaced', 'line of the }'],
  [body('for ;; ‸a := 1 {}'), 'misplaced', 'first of the three'],
  [body('for a, b, ‸c := range d {}'), 'range-variables', '2 variables'],
  [body('switch { default:\n‸default: }'), 'duplicate', 'default'],
  [body('select { case ‸f(): }'), 'bad-select-case', 'channel'],
  [body('defer ‸f'), 'needs-call', 'defer f()'],
  [body('_ = a[1:2:‸]'), 'syntax-error', 'an expression'],
  [body('_ = a[1:‸:3]'), 'syntax-error', 'an expression'],
  [`var a = ${'('.repeat(500)}‸(`, 'limit', '500 deep'],
]

test.each(CASES)('%j is refused as %s', (marked, code, part) => {
  const before = `package main\n${marked}`.split('‸')[0].split('\n')
  const [error] = check(`package main\n${marked.replace('‸', '')}`).errors
  expect(error).toMatchObject({
    code: `go-${code}`,
    line: before.length,
    column: before.at(-1).length + 1,
    message: expect.stringContaining(part),
  })
})

test('the cases show every fault of syntax', () => {
  const shown = CASES.map(([, code]) => `go-${code}`)
  expect(Object.keys(syntaxFaults).filter((code) => !shown.includes(code))).toEqual([])
})
