// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { settled } from '../support/app.js'
import { file, showFiles } from './files.js'

/** Shows `<main:Child …/>` under a root with the given members, and finds the child. */
async function pass(attributes, members = '', rootMembers = '') {
  const shown = await showFiles({
    'root.vugu': file(`<main:Child ${attributes}/>`, rootMembers),
    'child.vugu': file('<p></p>', `${members}\ninit() { note(this) }`),
  })
  return { ...shown, child: shown.notes[0] }
}

test('a capitalised attribute sets the field, declared or not', async () => {
  const { child, c } = await pass('Name="a" :Rows="c.rows"', `Name = ''`, 'rows = [new Date()]')
  expect(child.Name).toBe('a')
  expect(child.Rows).toBe(c.rows)
})

test('a lower-case attribute sets the declared field of its camelCase name', async () => {
  const { child } = await pass('file-name="a" :lineNumber="2"', `fileName = ''; lineNumber = 0`)
  expect({ ...child }).toEqual({ fileName: 'a', lineNumber: 2 })
})

test('a property sets the field of its name, declared or not', async () => {
  expect((await pass('.someList="[1]"')).child.someList).toEqual([1])
})

test('a setter counts as a declared field', async () => {
  const { child } = await pass('size="big"', 'set size(value) { this.got = value }')
  expect(child.got).toBe('big')
})

test('other lower-case attributes go into AttrMap, and follow their values', async () => {
  const { child, set } = await pass('data-id="a" :someValue="c.n" Name="b"', '', 'n = 1')
  expect(child.AttrMap).toEqual({ 'data-id': 'a', someValue: 1 })
  await set({ n: 2 })
  expect(child.AttrMap).toEqual({ 'data-id': 'a', someValue: 2 })
})

test('AttrMap is empty when nothing goes into it', async () => {
  expect((await pass('')).child.AttrMap).toEqual({})
})

test('an attribute with the name of a method leaves the method alone', async () => {
  const { child } = await pass('save="x"', 'save() { return 1 }')
  expect([child.save(), child.AttrMap]).toEqual([1, { save: 'x' }])
})

test('AttrMap can be handed on to an element', async () => {
  const { html } = await showFiles({
    'root.vugu': '<main:Child id="a" class="wide" :hidden="false"/>',
    'child.vugu': '<p class="own" vg-attr="c.AttrMap"></p>',
  })
  expect(html()).toBe('<p class="own wide" id="a"></p>')
})

test('static text becomes a number or a boolean if the field starts as one', async () => {
  const { child } = await pass(
    'count="3" on off="false" text="4" :bound="`5`"',
    `count = 0; on = false; off = true; text = ''; bound = 0`,
  )
  expect({ ...child }).toEqual({ count: 3, on: true, off: false, text: '4', bound: '5' })
})

test('a static input is set once, and a bound one in every pass', async () => {
  const { child } = await pass('start="1" :fixed="1"', 'start = 0; fixed = 0')
  Object.assign(child, { start: 2, fixed: 2 })
  await settled()
  expect({ ...child }).toEqual({ start: 2, fixed: 1 })
})

test('vg-attr spreads over fields and AttrMap, and what drops out is put back', async () => {
  const { child, set } = await pass('vg-attr="c.all"', 'size = 1', `all = { size: 2, id: 'a' }`)
  expect({ ...child }).toEqual({ size: 2, AttrMap: { id: 'a' } })
  await set({ all: {} })
  expect({ ...child }).toEqual({ size: 1, AttrMap: {} })
})

test('an input may have the name of a hook', async () => {
  const { child, app, notes } = await pass(
    ['Init', 'Compute', 'Rendered', 'Destroy', 'Build', 'NewData', 'ModCheck']
      .map((name) => `@${name}="note('${name}')"`)
      .join(' '),
  )
  child.NewData()
  app.unmount()
  expect(notes).toEqual([child, 'NewData'])
})

const COUNTER = file('<b @click="c.n++">{{ c.Name }}{{ c.n }}</b>', 'n = 0')

test('vg-key keeps an instance and its nodes with the item', async () => {
  const { html, find, findAll, set } = await showFiles({
    'root.vugu': file(
      '<main:Counter vg-for="name of c.names" vg-key="name" :Name="name"/>',
      `names = ['a', 'b']`,
    ),
    'counter.vugu': COUNTER,
  })
  const first = find('b')
  first.click()
  await set({ names: ['c', 'b', 'a'] })
  expect(html()).toBe('<b>c0</b><b>b0</b><b>a1</b>')
  expect(findAll('b')[2]).toBe(first)
})

test('without vg-key, an instance stays with the index', async () => {
  const { html, find, set } = await showFiles({
    'root.vugu': file('<main:Counter vg-for="_, n := range c.all" :Name="n"/>', `all = [...'ab']`),
    'counter.vugu': COUNTER,
  })
  find('b').click()
  await set({ all: ['b', 'a'] })
  expect(html()).toBe('<b>b1</b><b>a0</b>')
})

test('outside a loop, a new vg-key makes a new instance', async () => {
  const { html, find, set } = await showFiles({
    'root.vugu': file('<main:Counter vg-key="c.id"/>', 'id = 1'),
    'counter.vugu': COUNTER,
  })
  find('b').click()
  await set({ id: 1 })
  expect(html()).toBe('<b>1</b>')
  await set({ id: 2 })
  expect(html()).toBe('<b>0</b>')
})

test('each cell of a nested loop has its own instance', async () => {
  const { target, findAll } = await showFiles({
    'root.vugu': '<p vg-for="row of 2"><main:Counter vg-for="column of 2"/></p>',
    'counter.vugu': COUNTER,
  })
  findAll('b')[2].click()
  await settled()
  expect(target.textContent).toBe('0010')
})

test('two copies of a wrapper do not share their inner component', async () => {
  const { html, find } = await showFiles({
    'root.vugu': '<main:Wrapper/><main:Wrapper/>',
    'wrapper.vugu': '<main:Counter/>',
    'counter.vugu': COUNTER,
  })
  find('b').click()
  await settled()
  expect(html()).toBe('<b>1</b><b>0</b>')
})

test("vg-var names the instance in the tag's own attributes and children", async () => {
  const { html, find } = await showFiles({
    'root.vugu': '<main:Box vg-var="box" @click="box.grow()">{{ box.size }}</main:Box>',
    'box.vugu': file('<p><vg-comp expr="c.DefaultSlot"/></p>', 'size = 1; grow() { this.size++ }'),
  })
  find('p').click()
  await settled()
  expect(html()).toBe('<p>2</p>')
})
