import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { compile, renderToString } from 'vugu-js'
import { rendered } from '../markup/faults.js'
import { expectConsole } from '../support/console.js'

const script = (code) => `<script type="module">${code}</script>`

describe('a name', () => {
  test('is a loop variable before all else, the innermost first', async () => {
    const source = `<i vg-for="c of [1]"><b vg-for="len of [2]"><u vg-for="c of [c + len]">{{ c }}</u></b>{{ c }}{{ len }}</i>`
    expect(await rendered(source + script('const len = 9'))).toBe('<i><b><u>3</u></b>19</i>')
  })

  test('is the component before it is the script’s', async () => {
    expect(await rendered(`{{ c.n }}${script('const c = { n: 2 }')}`, { n: 1 })).toBe('1')
  })

  test('is the script’s before it is a built-in or a global', async () => {
    const code = 'const len = 1, fmt = 2; let log = 3; var Math = 4; function data() { return 5 }'
    expect(await rendered(`{{ [len, fmt, log, Math, data()] }}${script(code)}`)).toBe('[1,2,3,4,5]')
  })

  test('may be any top-level name of the script, at its current value', async () => {
    const code = `export let n = 0
      const { a, b: [d] } = await Promise.resolve({ a: 1, b: [2] })
      if (a) { var hoisted = 3 }
      function next() { return ++n }`
    const source = `{{ [n, next(), n, a, d, hoisted] }}${script(code)}`
    expect(await rendered(source)).toBe('[0,1,1,1,2,3]')
  })

  test('is left alone where the expression declares it', async () => {
    const source = `{{ [[1].map((c) => c), ((len = 2) => len)(), { c: 3, nil: 4 }.nil,
      (function data() { try { throw 5 } catch (c) { return [c, typeof data] } })()] }}`
    expect(await rendered(source)).toBe('[[1],2,4,[5,"function"]]')
  })

  test('works as a shorthand property', async () => {
    expect(await rendered('<p vg-for="x of 1">{{ { x, nil } }}</p>')).toBe(
      '<p>{"x":0,"nil":null}</p>',
    )
  })

  test('may be tested with typeof, or be written in any alphabet', async () => {
    const source = '{{ typeof nowhere }}<i vg-for="é of c.größe">{{ é }}</i>'
    expect(await rendered(source, { größe: 1 })).toBe('undefined<i>0</i>')
  })

  test('data and comp mean c', async () => {
    expect(await rendered('{{ data === c && comp === c }}')).toBe('true')
  })
})

describe('the built-in names', () => {
  test.each([
    ['len([1, 2])', '2'],
    ['len("abc")', '3'],
    ['len(new Map([[1, 2]]))', '1'],
    ['len(new Set([1, 2]))', '2'],
    ['len({ size: 40, length: 70 })', '2'],
    ['len(nil)', '0'],
    ['c.missing == nil', 'true'],
    ['typeof vugu.mount', 'function'],
    ['Math.max(1, 2)', '2'],
  ])('%s is %s', async (code, text) => expect(await rendered(`{{ ${code} }}`)).toBe(text))

  test('vugu, fmt and log are there for scripts too', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const code = `const b = vugu.HTML(fmt.Sprintf('<b>%d</b>', 1)); log.Printf('is %t', true)`
    expect(await rendered(`{{ b }}{{ log.Println(1, 2) }}${script(code)}`)).toBe('<b>1</b>')
    expect(log.mock.calls).toEqual([['is true'], [1, 2]])
  })
})

describe('a method of c that is passed as a value', () => {
  const methods = script(`export default class {
    #factor = 2
    Kind = class { static label = 'kind' }
    scale(n) { return n * this.#factor }
  }`)

  test.each([
    ['[1, 2].map(c.scale)', '[2,4]'],
    ['({ f: c.scale }).f(2)', '4'],
    ['(null ?? c?.scale)(3)', '6'],
    ['c.scale === c.scale', 'true'],
    ['[c.Kind][0].label', 'kind'],
  ])('%s is %s', async (code, text) => expect(await rendered(`{{ ${code} }}${methods}`)).toBe(text))
})

describe('character references in code', () => {
  test.each([
    ['{{ ((a, b) => a<b)(1, 2) }}', 'true'],
    ['{{ ((a, notes) => a&&notes)(1, 2) }}', '2'],
    ['<p vg-content="((a, copy) => { return a&&copy; })(1, 2)"></p>', '<p>2</p>'],
    ['<p vg-content="1 &lt; 2 &amp;&amp; &quot;&#65;&copy;&quot;"></p>', '<p>A©</p>'],
    [`<a :href="'?a&copy=1'"></a>`, '<a href="?a&amp;copy=1"></a>'],
    ['{{ 1 // one }}', '1'],
  ])('%s', async (source, html) => expect(await rendered(source)).toBe(html))
})

describe('the component', () => {
  const html = (code, url) => renderToString(compile(`{{ c.n }}${code}`, { url }))

  test.each([
    script('export default class { n = 1 }'),
    script('class A { n = 1 }\nexport { A as default }'),
    script('export default (class { n = 1 })\n;[0].map(String)'),
    script('class MyLine { n = 2 }\nexport default class Other { n = 1 }'),
    script('class MyLine { n = 1 } // no line break follows'),
    '<script>export class MyLine { n = 1 }</script>',
    `<script>import { HTML } from 'vugu-js'; class MyLine { n = HTML('1') }</script>`,
    '<script lang="ts">class MyLine { n: number = 1 }</script>',
  ])('is found in %s', async (code) => expect(await html(code, 'my-line.vugu')).toBe('1'))

  test('is an empty class if the script has none', async () => {
    expect(await html(script('class Other { n = 1 }'), 'my-line.vugu')).toBe('')
  })

  test('is not looked for in a classic script', async () => {
    expectConsole('[unused-class]')
    const classic = '<script>class MyLine { n = 1; export() { import("a") } }</script>'
    expect(await html(classic, 'my-line.vugu')).toBe(classic)
  })
})
