// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { HTML } from 'vugu-js'
import { show } from '../support/app.js'

describe.each(['<p vg-content="c.v"></p>', '<p vg-html="c.v"></p>', '<p>{{ c.v }}</p>'])(
  '%s',
  (source) => {
    test('follows a value through every kind', async () => {
      const { html, set } = await show(source, { v: '' })
      for (const [v, inside] of [
        ['<b>&amp;{{ 1 }}', '&lt;b&gt;&amp;amp;{{ 1 }}'],
        [HTML('<b>a</b>c'), '<b>a</b>c'],
        [0, '0'],
        [{ HTML: () => '<i></i>' }, '<i></i>'],
        [null, ''],
        [false, 'false'],
        [undefined, ''],
        [10n, '10'],
        [{ String: () => '<Go>' }, '&lt;Go&gt;'],
        [new URL('https://app.test/'), 'https://app.test/'],
        [[1, { a: 'b' }], '[1,{"a":"b"}]'],
      ]) {
        await set({ v })
        expect(html()).toBe(`<p>${inside}</p>`)
      }
    })
  },
)

test('the written children show while vg-content is null', async () => {
  const { html, set } = await show('<p vg-content="c.v"><i>{{ c.n }}</i></p>', { v: null, n: 1 })
  const seen = [html()]
  for (const v of ['', 'a', undefined]) seen.push(await set({ v, n: 2 }).then(html))
  expect(seen).toEqual(['<p><i>1</i></p>', '<p></p>', '<p>a</p>', '<p><i>2</i></p>'])
})

test('{{ }} mixes text and markup', async () => {
  const source = '<p>a {{ c.v }}{{ 1 }} &lt;<vg-template vg-content="c.v"/></p>'
  const { html, set } = await show(source, { v: HTML('<br>') })
  expect(html()).toBe('<p>a <br>1 &lt;<br></p>')
  await set({ v: '<' })
  expect(html()).toBe('<p>a &lt;1 &lt;&lt;</p>')
})

test.each([
  ['<p vg-pre>{{ a }}<b :id="1">{{</b></p>{{ 2 }}', '<p>{{ a }}<b id="1">{{</b></p>2'],
  [
    '<p vg-pre title="{{ a }} &amp; &copy=">&copy; &amp &#x41;</p>',
    '<p title="{{ a }} &amp; &amp;copy=">© &amp; A</p>',
  ],
  ['<p> a\n\t<b> </b> <i></i> </p>', '<p> a\n\t<b> </b> <i></i> </p>'],
  ['<p>a<!-- {{ b }} <i :id="c"> -->{{ 1 }}</p>', '<p>a1</p>'],
  ['<pre>\n\na</pre>', '<pre>\na</pre>'],
  ['\n a <b></b> {{ 1 }} \n', 'a <b></b> 1'],
  ['<vg-template>a<vg-template/><b></b></vg-template>', 'a<b></b>'],
  ['', ''],
])('%j gives %j', async (source, expected) => expect((await show(source)).html()).toBe(expected))

test.each([
  [new Set([1, 'a']), '[1,"a"]'],
  [new Map([['a', new Set([1])]]), '{"a":[1]}'],
  [
    new Map([
      [1, 'a'],
      ['1', 'b'],
    ]),
    '[[1,"a"],["1","b"]]',
  ],
  [{ tags: new Set() }, '{"tags":[]}'],
])('a Set or a Map shows its contents: %o', async (v, expected) => {
  expect((await show('{{ c.v }}', { v })).html()).toBe(expected)
})

test('a Set that leads back to its holder is left out', async () => {
  const v = { n: 1 }
  v.set = new Set([v])
  expect((await show('{{ c.v }}', { v })).html()).toBe('{"n":1,"set":{}}')
})
