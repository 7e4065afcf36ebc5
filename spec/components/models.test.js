// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { settled } from '../support/app.js'
import { expectFault } from '../markup/faults.js'
import { file, serveFiles, showFiles } from './files.js'

const filesWith = (attributes, members, child, markup = '{{ c.value }}') => ({
  'root.vugu': file(`<main:Child vg-ref="c.child" ${attributes}/>`, `child = null; ${members}`),
  'child.vugu': file(markup, child),
})
const withChild = (...args) => showFiles(filesWith(...args))

test.each([
  ['a declared field', 'value = 0'],
  ['a field that is not declared', ''],
  ['a setter', '#n = 0; get value() { return this.#n } set value(n) { this.#n = n }'],
  ['a field of a component with static data', "static data = ['value']; value = 0"],
])('%s goes down, and comes up when it is assigned from anywhere', async (_, members) => {
  const { c, html, set } = await withChild('vg-model="c.n"', 'n = 1', members)
  expect(html()).toBe('1')
  await set({ n: 2 })
  expect(html()).toBe('2')
  c.child.value = 3
  expect(c.n).toBe(3)
  await settled()
  expect([html(), c.n]).toEqual(['3', 3])
})

test('a tag may have several, and each assigns only its own', async () => {
  const { c, notes } = await withChild(
    'vg-model="c.n" vg-model:is-open="c.state.shown"',
    'state = { shown: false }; get n() { return 1 } set n(n) { note(n) }',
    'value = 0; isOpen = true',
  )
  expect(c.child.isOpen).toBe(false)
  c.child.isOpen = true
  await settled()
  expect([c.state.shown, notes]).toEqual([true, []])
})

test('a value that the parent refuses is taken back', async () => {
  const { c, html } = await withChild(
    'vg-model="c.n"',
    '#n = 5; get n() { return this.#n } set n(n) { this.#n = Math.min(n, 5) }',
    'value = 0',
  )
  c.child.value = 9
  await settled()
  expect(html()).toBe('5')
})

test('what the child assigns in a hook reaches the parent, also in static HTML', async () => {
  const files = filesWith(
    'vg-model="c.n"/>|{{ c.n }}<vg-template',
    'n = 9',
    'value = 0; compute() { this.value = Math.min(this.value, 5) }',
  )
  const { html } = await showFiles(files)
  await settled()
  expect(html()).toBe('5|5')
  expect(await renderToString((await serveFiles(files)).url('root.vugu'))).toBe('5|5')
})

test('.trim and .number convert on the way up, and leave the child its own text', async () => {
  const { c } = await withChild(
    'vg-model.trim="c.a" vg-model:count.number="c.b"',
    "a = ''; b = 0",
    "value = ''; count = 0",
  )
  Object.assign(c.child, { value: ' tea ', count: '1.' })
  await settled()
  expect([c.a, c.b, c.child.value, c.child.count]).toEqual(['tea', 1, ' tea ', '1.'])
})

test('it passes through a wrapper, and follows its row', async () => {
  const { c, findAll, set } = await showFiles({
    'root.vugu': file(
      '<main:Outer vg-for="row of c.rows" vg-model="row.n"/>',
      'rows = [{ n: 1 }, { n: 2 }]',
    ),
    'outer.vugu': '<main:Inner vg-model="c.value"/>',
    'inner.vugu': '<b @click="c.value *= 10">{{ c.value }}</b>',
  })
  await set({ rows: c.rows.toReversed() })
  findAll('b')[0].click()
  expect(c.rows).toEqual([{ n: 20 }, { n: 1 }])
})

test.each([
  ['<input ‸vg-model:open="c.a">', 'misplaced-directive', 'on a component'],
  ['<vg-comp expr="null" ‸vg-model.lazy="c.a"/>', 'misplaced-directive', 'on an element'],
  ['<vg-comp expr="null" vg-model="‸c.a + 1"/>', 'not-assignable', 'vg-model cannot'],
  ['<p ‸vg-if:a="1"></p>', 'unknown-directive', 'vg-if:a'],
])('%s is a fault', (marked, code, message) => expectFault(marked, code, message))
