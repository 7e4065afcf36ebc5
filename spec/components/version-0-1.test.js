// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { compile, register } from 'vugu-js'
import { settled, show } from '../support/app.js'
import { expectConsole } from '../support/console.js'
import { file, showFiles } from './files.js'

const MY_LINE = file(
  `<li><strong vg-html='data.FileName'></strong>:<span vg-html='data.LineNumber'></span></li>`,
  `NewData(props) { return { FileName: props['file-name'], LineNumber: props['line-number'] } }`,
)

test('data and comp mean c', async () => {
  const { html } = await show('{{ data === c }} {{ comp === c }}')
  expect(html()).toBe('true true')
})

test('a registered tag, left unclosed, gets its attributes through NewData', async () => {
  expectConsole('Add </my-line>')
  await register('my-line', compile(MY_LINE))
  const { target } = await show(
    `<ul><my-line vg-for='i := 0; i < 2; i++' file-name="a.txt" :line-number="i"></li></ul>`,
  )
  const lines = [...target.querySelectorAll('ul > li')]
  expect(lines.map((line) => line.textContent)).toEqual(['a.txt:0', 'a.txt:1'])
})

test('the instance stays while its props hash alike, and is replaced when they do not', async () => {
  const { taken, set, c, html } = await showFiles({
    'root.vugu': file('<main:Child :list="c.list"/>', 'list = [1]'),
    'child.vugu': file(
      '{{ data.size }}',
      `NewData({ list }) { note('new'); return { size: list.length } } destroy() { note('gone') }`,
    ),
  })
  await set({ list: [1] })
  expect(taken()).toEqual(['new'])
  c.list.push(2)
  await set({})
  expect([html(), taken()]).toEqual(['2', ['new', 'gone']])
})

test('with NewData, comp is still the component, and handlers work on data', async () => {
  const { html, find } = await showFiles(
    {
      'root.vugu': file(
        `<p @click='data.Toggle()'>{{ comp.title }}<i vg-if='data.Show'></i></p>`,
        `title = 'a'; NewData(props) { return new RootData(props.show) }`,
        'class RootData { constructor(show) { this.Show = show } Toggle() { this.Show = !this.Show } }',
      ),
    },
    { props: { show: true } },
  )
  expect(html()).toBe('<p>a<i></i></p>')
  find('p').click()
  await settled()
  expect(html()).toBe('<p>a</p>')
})

test('a bare loop gives key and value, with a div inside a p', async () => {
  const { html } = await show(
    `<p vg-for='data.Items' :style='"color:"+value'><div vg-html="key"></div></p>`,
    { Items: ['red'] },
  )
  expect(html()).toMatch(/^<p style="color: ?red;?"><div>0<\/div><\/p>$/)
})

test('vg-html escapes a string, and shows markup that is marked as trusted', async () => {
  const { html } = await show(`<p vg-html='"<b>a</b>"'><p vg-html='vugu.HTML("<b>a</b>")'>`)
  expect(html()).toBe('<p>&lt;b&gt;a&lt;/b&gt;</p><p><b>a</b></p>')
})
