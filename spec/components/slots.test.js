// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { settled } from '../support/app.js'
import { file, showFiles } from './files.js'

const CARD = '<p><vg-comp expr="c.DefaultSlot"/>|<vg-comp expr="c.AfterSlot"/></p>'
const COUNTER = file('<b @click="c.n++">{{ c.n }}</b>', 'n = 0')

const inCard = (children, members, card = CARD) =>
  showFiles({
    'root.vugu': file(`<main:Card>${children}</main:Card>`, members),
    'card.vugu': card,
    'counter.vugu': COUNTER,
  })

test.each([
  ['children are the default slot', '<i>a</i>b', '<i>a</i>b|'],
  ['a slot that is not given shows nothing', '\n  ', '|'],
  [
    'slots can be named',
    '<vg-slot name="AfterSlot">b</vg-slot> <vg-slot name="DefaultSlot">a</vg-slot>',
    'a|b',
  ],
  ['default and named content mix', 'a<vg-slot name="AfterSlot">b</vg-slot>c', 'ac|b'],
])('%s', async (_, children, inside) => {
  expect((await inCard(children)).html()).toBe(`<p>${inside}</p>`)
})

test("a slot reads its author's state, and its handlers change it", async () => {
  const { html, find } = await inCard(
    '<i @click="c.all.push(1)">{{ c.all.length }}</i>',
    'all = []',
  )
  find('i').click()
  await settled()
  expect(html()).toBe('<p><i>1</i>|</p>')
})

test('a slot can come and go, and the component can fall back', async () => {
  const { html, set } = await inCard(
    '<vg-slot name="Title" vg-if="c.on">given</vg-slot>',
    'on = true',
    '<vg-comp vg-if="c.Title" expr="c.Title"/><i vg-else>none</i>',
  )
  expect(html()).toBe('given')
  await set({ on: false })
  expect(html()).toBe('<i>none</i>')
})

test('a slot is not evaluated unless it is output', async () => {
  const { notes, html } = await inCard('{{ note(1) }}', '', '<hr>')
  expect([html(), notes]).toEqual(['<hr>', []])
})

test('a slot that is output twice has two sets of components', async () => {
  const { html, find } = await inCard(
    '<main:Counter/>',
    '',
    '<vg-comp expr="c.DefaultSlot"/><vg-comp expr="c.DefaultSlot"/>',
  )
  find('b').click()
  await settled()
  expect(html()).toBe('<b>1</b><b>0</b>')
})

test('a slot can be handed on, inside a slot or as a value', async () => {
  const { html, set } = await showFiles({
    'root.vugu': file('<main:Outer>{{ c.n }}</main:Outer>', 'n = 1'),
    'outer.vugu':
      '<main:Card :AfterSlot="c.DefaultSlot">(<vg-comp expr="c.DefaultSlot"/>)</main:Card>',
    'card.vugu': CARD,
  })
  await set({ n: 2 })
  expect(html()).toBe('<p>(2)|2</p>')
})

test.each([
  ['an object', 'Cells = {}', 'c.Cells[key]'],
  ['a Map', 'Cells = new Map()', 'c.Cells.get(key)'],
])('Field[key] fills %s', async (_, members, read) => {
  const { html, set } = await inCard(
    `<vg-slot name='Cells["a"]'>A</vg-slot><vg-slot name="Cells[c.key]">B</vg-slot>`,
    `key = 'b'`,
    file(`<i vg-for="key of [...'abc']"><vg-comp expr="${read}"/></i>`, members),
  )
  expect(html()).toBe('<i>A</i><i>B</i><i></i>')
  await set({ key: 'c' })
  expect(html()).toBe('<i>A</i><i></i><i>B</i>')
})

test('slots from one loop do not share components when they take turns at one place', async () => {
  const { html, find, set } = await showFiles({
    'root.vugu': file(
      `<main:Tabs :Open="c.open">
        <vg-slot vg-for="name of [...'ab']" name="Pages[name]">{{ name }}<main:Counter/></vg-slot>
      </main:Tabs>`,
      `open = 'a'`,
    ),
    'tabs.vugu': '<vg-comp expr="c.Pages[c.Open]"/>',
    'counter.vugu': COUNTER,
  })
  find('b').click()
  await set({})
  expect(html()).toBe('a<b>1</b>')
  await set({ open: 'b' })
  expect(html()).toBe('b<b>0</b>')
})

const perRow = (children) =>
  showFiles({
    'root.vugu': `<main:Rows vg-var="rows" :All="['x', 'y']">${children}</main:Rows>`,
    'rows.vugu': file(
      '<p vg-for="row of c.All"><vg-comp expr="c.slotFor(row)"/></p>',
      'current = null; slotFor(row) { this.current = row; return this.DefaultSlot }',
    ),
    'label.vugu': '<i>{{ c.Text }}<vg-comp expr="c.DefaultSlot"/></i>',
  })

test('one slot is output for each row, and reads the current row through vg-var', async () => {
  const { html } = await perRow('{{ rows.current }}<main:Label :Text="rows.current"/>')
  expect(html()).toBe('<p>x<i>x</i></p><p>y<i>y</i></p>')
})

test('a loop of one item keeps the row for handlers and inner slots, which run later', async () => {
  const { html, find, notes } = await perRow(
    '<main:Label vg-for="row of [rows.current]" @click="note(row)">{{ row }}</main:Label>',
  )
  find('i').click()
  expect([html(), notes]).toEqual(['<p><i>x</i></p><p><i>y</i></p>', ['x']])
})

test('components in a slot live only while it is output', async () => {
  const { taken, set } = await showFiles({
    'root.vugu': file('<main:Fold :Open="c.open"><main:Inner/></main:Fold>', 'open = false'),
    'fold.vugu': '<vg-comp vg-if="c.Open" expr="c.DefaultSlot"/>',
    'inner.vugu': file('<hr>', `init() { note('init') } destroy() { note('destroy') }`),
  })
  expect(taken()).toEqual([])
  await set({ open: true })
  await set({ open: false })
  expect(taken()).toEqual(['init', 'destroy'])
})
