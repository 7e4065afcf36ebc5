// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { settled } from '../support/app.js'
import { expectFault } from '../markup/faults.js'
import { file, serveFiles, showFiles } from './files.js'

const LIST = file(
  '<li vg-for="(row, at) of c.rows" vg-key="row"><vg-comp expr="c.Row" :item="row" :row-index="at" kind="tea"/></li>',
  'rows = []',
)

const withList = (children, more) => ({
  'root.vugu': file(`<main:List :rows="c.teas">${children}</main:List>`, "teas = ['a', 'b']"),
  'list.vugu': LIST,
  ...more,
})

test.each([
  ['row', '{{ row }}', '{"item":"a","rowIndex":0,"kind":"tea"}'],
  ['{ item, rowIndex }', '{{ rowIndex }}{{ item }}', '0a'],
  ['{ item: tea, size = c.teas.length, ...rest }', '{{ tea }}{{ size }}{{ rest.kind }}', 'a2tea'],
])('vg-var="%s" names the inputs of the vg-comp', async (pattern, text, first) => {
  const files = withList(`<vg-slot name="Row" vg-var="${pattern}">${text}</vg-slot>`)
  expect((await showFiles(files)).find('li').textContent).toBe(first)
  const { url } = await serveFiles(files)
  expect(await renderToString(url('root.vugu'))).toContain(`<li>${first}</li>`)
})

test('each output keeps its argument for its handlers, also after a reorder', async () => {
  const { findAll, set, notes } = await showFiles(
    withList(
      '<vg-slot name="Row" vg-var="{ item, rowIndex }"><b @click="note(item + rowIndex)"/></vg-slot>',
    ),
  )
  const [a, b] = findAll('b')
  a.click()
  await set({ teas: ['b', 'a'] })
  expect(findAll('b')).toEqual([b, a])
  a.click()
  b.click()
  expect(notes).toEqual(['a0', 'a1', 'b0'])
})

test('the components inside it, and their slots, see their own row and keep their state', async () => {
  const { html, find, set } = await showFiles(
    withList('<vg-slot name="Row" vg-var="{ item }"><main:Box>{{ item }}</main:Box></vg-slot>', {
      'box.vugu': file('<i @click="c.n++"><vg-comp expr="c.DefaultSlot"/>{{ c.n }}</i>', 'n = 0'),
    }),
  )
  find('i').click()
  await settled()
  await set({ teas: ['c', 'b', 'a'] })
  expect(html()).toBe('<li><i>c0</i></li><li><i>b0</i></li><li><i>a1</i></li>')
})

test('the default slot, a slot in a map, a spread and a slot that is passed on all take one', async () => {
  const { html } = await showFiles({
    'root.vugu': `<main:Outer>
      <vg-slot name="DefaultSlot" vg-var="{ a, longName }">{{ a }}{{ longName }}</vg-slot>
      <vg-slot vg-for="key of ['x', 'y']" name="Cells[key]" vg-var="{ item }">{{ key }}{{ item }}</vg-slot>
    </main:Outer>`,
    'outer.vugu': `<vg-comp expr="c.DefaultSlot" vg-attr="{ a: 1, 'long-name': 2 }"/><main:List :rows="['x', 'y']"
      ><vg-slot name="Row" vg-var="{ item }"><vg-comp expr="c.Cells[item]" :item="item.toUpperCase()"/></vg-slot></main:List>`,
    'list.vugu': LIST,
  })
  expect(html()).toBe('12<li>xX</li><li>yY</li>')
})

test('the inputs are not evaluated for a slot that takes none', async () => {
  const { html } = await showFiles({
    'root.vugu': '<main:Box>a</main:Box>',
    'box.vugu': '<vg-comp expr="c.DefaultSlot" :item="c.nothing.there"/>',
  })
  expect(html()).toBe('a')
})

test.each([
  ['vg-var="‸a, b"', 'one name, or { a, b }'],
  ['vg-var="‸[a]"', 'one name, or { a, b }'],
  ['vg-var="‸"', 'one name, or { a, b }'],
  ['vg-var="{ a ‸b }"', 'Unexpected b'],
])('%s is a fault', (attribute, message) =>
  expectFault(
    `<vg-comp expr="null"><vg-slot name="Row" ${attribute}/></vg-comp>`,
    'bad-expression',
    message,
  ),
)

test("a pattern on the component's tag points to the slot", () =>
  expectFault(
    '<vg-comp expr="null" ‸vg-var="{ item }"/>',
    'misplaced-directive',
    'name="DefaultSlot"',
  ))
