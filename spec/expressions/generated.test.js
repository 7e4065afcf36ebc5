import fc from 'fast-check'
import { expect, test } from 'vitest'
import { outcomeOf } from '../markup/faults.js'
import { runs } from '../support/generated.js'

const ATOMS = ['1', '2.5', '"s"', 'x', 'c.n', 'c.o', 'c?.n', 'c.f', 'null', '/a/g', '{}', '3n']

/** Each `_` stands for an expression in brackets, which the printer has to keep or drop. */
const FORMS =
  `_+_ _-_ _*_ _**_ _/_ _??_ _||_ _&&_ _<_ _==_ _|_ -_ +_ !_ _?_:_ [_,..._] 0,_ _.a _?.a _[_]
  _?.[_] _?.a.b _(_) _?.(_) _?.a() c.f(_) \`a\${_}\` c.f\`\${_}\` {a:_,x} {[_]:_} {..._} (()=>_)()
  (x=>_)(_) (({x=_})=>x)({}) (c=>_)(c) {a:c.t}=_ [c.t]=_ c.t=_ c.t??=_ c.o.a++ {x(){return(_)}}.x()`
    .split(/\s+/)
    .concat('typeof _', '_ in _', 'new _', 'new _(_).a', 'delete _?.z', 'new (class { x = _ })().x')
    .concat('(() => { for (let x = _; ; ) return x })()', '(function () { _; return 1 })()')

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    ...Array(3).fill(
      fc
        .tuple(fc.constantFrom(...FORMS), tie('expression'), tie('expression'), tie('expression'))
        .map(([form, ...parts]) => form.replaceAll('_', () => `(${parts.pop()})`)),
    ),
  ),
}))

const fields = () => ({ n: 4, t: null, o: { a: { b: 5 } }, f: (value) => value })

test('an expression means what it means to the engine', { timeout: Infinity }, () =>
  fc.assert(
    fc.asyncProperty(expression, async (code) => {
      const expected = {}
      try {
        expected.value = new Function('c', 'x', `'use strict'; return (${code})`)(fields(), 7)
      } catch (error) {
        expected.error = error.name
      }
      const actual = {}
      const keep = (value) => void (actual.value = value)
      const source = `<p vg-for="x of [7]">{{ c.keep((${code})) }}</p>`
      const outcome = await outcomeOf(source, { ...fields(), keep })
      if (outcome instanceof Error) actual.error = outcome.cause?.name ?? outcome.message
      const plain = (result) =>
        JSON.stringify(result, (_, item) =>
          typeof item === 'object' ? item : `${typeof item} ${item}`,
        )
      expect(plain(actual)).toBe(plain(expected))
    }),
    runs(300),
  ),
)
