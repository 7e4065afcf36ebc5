import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { VuguError } from '../../../interpreter/errors/vugu-error.ts'
import { KEYWORDS } from '../../../interpreter/go/1-parse/tokens.ts'
import { runs } from '../../support/generated.js'
import { check, FIXTURES } from './check.js'

const lines = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n')
const codesOf = (code) => [
  ...new Set(check(`package main\n${code}`).errors.map((error) => error.code)),
]

const nested = (open, middle, close) => (depth) => open.repeat(depth) + middle + close.repeat(depth)
const inFunction = (write) => (depth) => `func f(a bool) { ${write(depth)} }`
const asValue = (write) => (depth) =>
  `type T []T\nfunc (t T) m(...T) T { return t }\nvar x = 1\nvar _ = ${write(depth)}`
const asType = (write) => (depth) => `type G[P any] struct{}\nvar _ ${write(depth)}`

describe.each([
  ['parentheses', 490, asValue(nested('(', 'x', ')'))],
  ['unary operators', 490, asValue(nested('^', 'x', ''))],
  ['a sum', 990, asValue(nested('', 'x', ' + x'))],
  ['sums that begin with a sum', 9, asValue(nested('(', 'x', `${' + x'.repeat(100)})`))],
  ['chained calls', 490, asValue(nested('', 'T{}', '.m()'))],
  ['nested calls', 240, asValue(nested('T{}.m(', '', ')'))],
  ['composite literals', 490, asValue((depth) => `T${nested('{', '', '}')(depth)}`)],
  ['function literals', 240, asValue(nested('func() any { return ', 'x', ' }'))],
  ['slice types', 490, asType(nested('[]', 'int', ''))],
  ['struct types', 490, asType(nested('struct{ a ', 'int', ' }'))],
  ['type arguments', 490, asType(nested('G[', 'int', ']'))],
  ['blocks', 490, inFunction(nested('{', '', '}'))],
  ['loops', 490, inFunction(nested('for {', '', '}'))],
  ['else if', 990, inFunction(nested('if a {} else ', '{}', ''))],
  [
    'constants that name the next',
    240,
    (count) => `${lines(count, (n) => `const c${n} = c${n + 1} + 1`)}\nconst c${count} = 0`,
  ],
  [
    'types that hold the next',
    240,
    (count) => `${lines(count, (n) => `type T${n} struct{ a T${n + 1} }`)}\ntype T${count} int`,
  ],
])('%s', (_, depth, write) => {
  test(`may go ${depth} deep`, () => expect(codesOf(write(depth))).toEqual([]))
  test('are refused far past that', () => expect(codesOf(write(3000))).toEqual(['go-limit']))
})

test.each([
  ['a string', `const s0 = "ab"\n${lines(99, (n) => `const s${n + 1} = s${n} + s${n}`)}`],
  ['an integer', `const c0 = 3\n${lines(99, (n) => `const c${n + 1} = c${n} * c${n}`)}`],
  ['a float', `const c0 = 1.1\n${lines(99, (n) => `const c${n + 1} = c${n} * c${n}`)}`],
  ['an alias', `type T0 = int\n${lines(99, (n) => `type T${n + 1} = struct{ a, b T${n} }`)}`],
  ['a struct of fields that share a type', `var _ ${nested('struct{ a, b ', 'int', ' }')(99)} = 1`],
  [
    'an inferred type',
    `func two[T any](T) (r struct{ a, b T }) { return }\nvar v0 = 1\n${lines(99, (n) => `var v${n + 1} = two(v${n})`)}`,
  ],
  [
    'a defined type',
    `type T0[P any] []P\n${lines(99, (n) => `type T${n + 1}[P any] T${n}[struct{ a, b P }]`)}`,
  ],
  [
    'the type of a field',
    `type T0[P any] []P\n${lines(99, (n) => `type T${n + 1}[P any] []T${n}[struct{ a, b P }]`)}\nvar _ int = T99[int]{}${'[0]'.repeat(99)}`,
  ],
  [
    'a number of instances',
    `type T0[P any] int\n${lines(99, (n) => `type T${n + 1}[P any] struct{ a T${n}[*P]; b T${n}[chan P] }`)}\nvar _ map[T99[int]]int`,
  ],
])('%s that doubles at each step is refused', (_, code) => {
  expect(codesOf(code)).toEqual(['go-limit'])
})

test('several limits at once are refused, though each is kept', () => {
  const deep = (n) => `const c${n} = ${nested('(', `c${n + 1}`, ')')(400)}`
  expect(codesOf(`${lines(200, deep)}\nconst c200 = 0`)).toEqual(['go-limit'])
})

test('a type that embeds ever larger instances of itself is refused', () => {
  const code =
    'type T[P any] struct{ *A[[]P]; *B[*P] }\ntype A[P any] struct{ T[P] }\ntype B[P any] struct{ T[P] }\nvar _ = T[int]{}.missing'
  expect(codesOf(code)).toContain('go-instantiation-cycle')
})

test('a chain of 20,000 calls is no nesting', () => {
  expect(
    codesOf(
      `var x = f0()\n${lines(20_000, (n) => `func f${n}() int { return f${n + 1}() }`)}\nfunc f20000() int { return 0 }`,
    ),
  ).toEqual([])
})

test('only the first hundred errors are reported', () => {
  expect(
    check(`package main\n${lines(5000, (n) => `var v${n} = missing${n}`)}`).errors,
  ).toHaveLength(100)
})

test('a mutated program is accepted, or has faults with positions', () => {
  const tokensOf = (text) => text.replace(/\/\/.*/g, '').match(/\w+|"[^"]*"|[:=<>!&|.+-]+|\S|\n/g)
  const programs = FIXTURES.map(([, text]) => tokensOf(text))
  const place = fc.noBias(fc.nat())
  const edits = fc.array(fc.tuple(place, place, fc.nat(9)), { minLength: 1, maxLength: 6 })
  const isWord = (token) => /^[\w"]/.test(token) && !KEYWORDS.has(token)
  let checkedCount = 0
  const property = fc.property(fc.constantFrom(...programs), edits, (program, edits) => {
    const tokens = [...program]
    for (const [to, from, choice] of edits) {
      const index = to % tokens.length
      // Most edits swap like for like, which gets past the parser to the checker.
      const similar = program.filter(
        (token) =>
          isWord(token) &&
          isWord(tokens[index]) &&
          /^[A-Z]/.test(token) === /^[A-Z]/.test(tokens[index]),
      )
      if (choice === 0) tokens.splice(index, from % 3, program[from % program.length])
      else if (similar.length) tokens[index] = similar[from % similar.length]
    }
    const text = tokens.join(' ')
    const { file, errors } = check(text)
    if (file) checkedCount++
    for (const error of errors) {
      expect(
        error instanceof VuguError && error.file === 'main.go' && error.frame.includes('^'),
        text,
      ).toBe(true)
    }
  })
  fc.assert(property, runs(500))
  expect(checkedCount).toBeGreaterThan(100)
})
