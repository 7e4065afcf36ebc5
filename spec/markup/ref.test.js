// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { file, showFiles } from '../components/files.js'
import { settled, show } from '../support/app.js'
import { expectFault, rendered } from './faults.js'

test('the element is there for rendered, is null once it has left, and asks for no render', async () => {
  const { set, taken, app, c } = await showFiles({
    'root.vugu': file(
      '<p vg-if="c.on" vg-ref="c.box"/>',
      'on = true; box = null; rendered() { note(this.box?.localName ?? this.box) }',
    ),
  })
  await set({ on: false })
  await set({ on: true })
  await settled()
  expect(taken()).toEqual(['p', null, 'p'])
  app.unmount()
  expect(c.box).toBe(null)
})

test.each([
  ['elements', '<p vg-if="c.on" vg-ref="c.it"/><b vg-else vg-ref="c.it"/>', (it) => it.localName],
  [
    'components',
    '<main:P vg-if="c.on" vg-ref="c.it"/><main:B vg-else vg-ref="c.it"/>',
    (it) => it.constructor.name.toLowerCase(),
  ],
])('of two %s that take turns, it holds the one that is shown', async (_, markup, nameOf) => {
  const { set, c } = await showFiles({
    'root.vugu': file(markup, 'on = true; it = null'),
    'p.vugu': '',
    'b.vugu': '',
  })
  for (const on of [false, true]) {
    await set({ on })
    expect(nameOf(c.it)).toBe(on ? 'p' : 'b')
  }
})

test('a component is null once it has left', async () => {
  const { set, c } = await showFiles({
    'root.vugu': file('<main:Child vg-if="c.on" vg-ref="c.it"/>', 'on = true; it = null'),
    'child.vugu': file('', 'n = 1'),
  })
  expect(c.it.n).toBe(1)
  await set({ on: false })
  expect(c.it).toBe(null)
})

test('rows keep their places in an array through a reorder and a removal', async () => {
  const { set, c } = await show(
    '<p vg-for="(id, at) of c.ids" vg-key="id" :id="id" vg-ref="c.rows[at]"/>',
    {
      ids: ['a', 'b', 'c'],
      rows: [],
    },
  )
  await set({ ids: ['c', 'a'] })
  expect(c.rows.map((row) => row && row.id)).toEqual(['c', 'a', null])
})

test('a place that has gone with the element is left alone', async () => {
  const { set, html } = await show('<p vg-if="c.row" vg-ref="c.row.box"/>', { row: {} })
  await set({ row: null })
  expect(html()).toBe('')
})

test('static rendering has no element to give', async () => {
  expect(await rendered('<p vg-ref="c.box">{{ c.box }}</p>', { box: null })).toBe('<p></p>')
})

test.each([
  ['<p vg-ref="‸c.box()"></p>', 'not-assignable', 'vg-ref cannot'],
  ['<p vg-for="a of 1" vg-ref="‸a"></p>', 'not-assignable', 'vg-ref cannot'],
  ['<vg-template ‸vg-ref="c.box"/>', 'misplaced-directive', 'on an element'],
])('%s is a fault', (marked, code, message) => expectFault(marked, code, message))
