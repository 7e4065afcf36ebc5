import { describe, expect, test } from 'vitest'
import { expectFault, outcomeOf, rendered } from '../markup/faults.js'
import { expectConsole } from '../support/console.js'

describe('code that is not JavaScript', () => {
  test.each([
    ['{{ a ‸b }}', 'Unexpected b'],
    ['<p vg-if="a ‸b"></p>', 'Unexpected b'],
    ['<p :id="1‸; 2"></p>', 'Unexpected ;'],
    ['<p :id="a &amp;&amp; &quot;b&quot; ‸c"></p>', 'Unexpected c'],
    ['<p :id="a +‸"></p>', 'ends too early'],
    ['<p :id="f(a‸"></p>', 'ends too early'],
    ['<p :id="‸1) + (2"></p>', 'A bracket closes'],
    ['<p :id="‸1), (2"></p>', 'A bracket closes'],
    ['<p @click="‸a() }; { b()"></p>', 'A bracket closes'],
    [`{{ ‸'a }}`, 'Unterminated string'],
    ['<p vg-if="‸"></p>', 'missing'],
    ['{{ ‸}}', 'missing'],
    ['{{ ‸this.a }}', 'the component is c'],
    ['{{ ‸await a }}', 'await'],
    ['{{ ‸010 }}', 'Invalid number'],
    ['<p @click="‸with (c) a()"></p>', 'strict mode'],
    ['<p @click="c.func(1 ‸2)"></p>', 'Unexpected 2'],
    ['<p @click="‸nil = 1"></p>', 'nil cannot be assigned'],
    ['<p @click="‸c = {}"></p>', 'c cannot be assigned'],
    ['<p vg-for="x of [1, 2 ‸3]"></p>', 'Unexpected 3'],
    ['<p vg-for="i := 0; i <‸; i++"></p>', 'Unexpected ;'],
    ['<p vg-for="x of‸"></p>', 'missing'],
  ])('%s', (source, message) => expectFault(source, 'bad-expression', message))

  test.each([
    '<p vg-for="‸item c.items"></p>',
    '<p vg-for="‸i, x := c.items"></p>',
    '<p vg-for="‸i, x = range c.items"></p>',
    '<p vg-for=";;‸) f(); for (;;"></p>',
  ])('%s lists the forms of a loop', (source) => expectFault(source, 'bad-loop', 'item of list'))
})

describe('Go says what to write instead', () => {
  test.each([
    ['<p :id="‸&c.x"></p>', 'references already'],
    ['<p :id="f(‸*c.x)"></p>', 'references already'],
    ['<p @click="‸go c.load()"></p>', 'make f async'],
    ['<p :id="‸Point{X: 1}"></p>', 'new Point()'],
    [`<p vg-for='_, x := range ‸[]string{"a"}'></p>`, 'Write […]'],
    [`<p :id='‸map[string]int{"a": 1}'></p>`, 'new Map()'],
    ['<p :id="c.x‸.(string)"></p>', 'x.(T) is Go'],
    ['<p @click="‸c.a, _ = f()"></p>', '[a, b] = …'],
    ['<p @click="x ‸:= 1"></p>', 'let x'],
    ['<p @click="a, b ‸:= f()"></p>', 'let x'],
    ['<p @click="‸if c.a { f() }"></p>', 'if (x)'],
    ['<p :id="f(‸func() { g() })"></p>', '=>'],
  ])('%s', (source, message) => expectFault(source, 'go-syntax', message))
})

describe('a fault while rendering', () => {
  const fields = { count: 1, name: 'a', user: null }

  test.each([
    ['<p>{{ 1 + ‸count }}</p>', 'unknown-name', 'did you mean c.count?'],
    ['<p>{{ ‸cuont }}</p>', 'unknown-name', 'did you mean c.count?'],
    ['<p @click="‸count++"></p>', 'unknown-name', 'did you mean c.count?'],
    ['<p vg-for="item of 1">{{ ‸itme }}</p>', 'unknown-name', 'did you mean item?'],
    ['<p vg-for="x of 1"></p>{{ ‸x }}', 'unknown-name', 'Declare or import it'],
    ['<p vg-for="x of ‸nothing"></p>', 'unknown-name', 'nothing is not defined'],
    ['<p vg-for="{ a = ‸nothing } of [{}]"></p>', 'unknown-name', 'nothing is not defined'],
    ['<p :id="‸c.user.id"></p>', 'expression-threw', "(reading 'id')"],
    ['<p vg-if="‸c.count()"></p>', 'expression-threw', 'TypeError: c.count is not a function'],
    ['{{ ‸(() => { throw "no" })() }}', 'expression-threw', 'no'],
    ['<p vg-for="‸x of true"></p>', 'not-iterable', 'this boolean'],
    ['<p vg-for="‸x of Promise.resolve([])"></p>', 'not-iterable', 'this promise'],
    ['<p vg-for="‸x of 1000001"></p>', 'loop-too-long', '1,000,000'],
    ['<p vg-for="‸i := 0; true; i++" vg-if="false"></p>', 'loop-too-long', '1,000,000'],
  ])('%s', (source, code, message) => expectFault(source, code, message, fields))

  test('a field that a global would hide is refused', () =>
    expectFault('{{ ‸performance }}', 'shadowed-field', 'c.performance', { performance: 1 }))

  test('points into the script when that threw', () =>
    expectFault(
      `<p>{{ c.f() }}</p>
<script>
import { HTML } from 'vugu-js'
export default class { f() { HTML(''); throw ‸new RangeError('far') } }
</script>`,
      'expression-threw',
      'RangeError: far',
    ))

  test('keeps what was thrown as its cause', async () => {
    const cause = new Error('mine')
    const fail = () => {
      throw cause
    }
    expect((await outcomeOf('{{ c.fail() }}', { fail })).cause).toBe(cause)
  })

  test('a misspelt field is named in the fault that it causes', async () => {
    expectConsole('no c.usr')
    await expectFault('{{ ‸c.usr.id }}', 'expression-threw', 'did you mean c.user?', fields)
  })

  test('a misspelt field that does not throw warns', async () => {
    expectConsole('did you mean c.count?')
    expect(await rendered('<p>{{ c.cuont }}</p>', fields)).toBe('<p></p>')
  })
})
