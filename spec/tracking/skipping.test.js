// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { ChangeCounter, update } from 'vugu-js'
import { file, showFiles } from '../components/files.js'
import { settled } from '../support/app.js'

/** A child that tracks `Value` by default. `builds()` counts its builds since the last call. */
async function tracked(value, { members = `static data = ['Value']`, markup = '' } = {}) {
  const shown = await showFiles(
    {
      'root.vugu': file('<main:Child :Value="c.value"/>', 'value'),
      'child.vugu': file(
        `${markup}{{ note('build') }}`,
        `Value; own = 0; all = []; init(ctx) { note(this); this.ctx = ctx }\n${members}`,
      ),
    },
    { props: { value } },
  )
  const [child] = shown.taken()
  const builds = async (values = {}) => {
    await shown.set(values)
    return shown.taken().length
  }
  return { ...shown, child, builds }
}

test('a component that declares nothing is built in every pass', async () => {
  const { builds } = await tracked(1, { members: '' })
  expect([await builds(), await builds()]).toEqual([1, 1])
})

test('a tracked component is built only when its data has changed', async () => {
  const { builds } = await tracked(1)
  expect([await builds(), await builds({ value: 2 }), await builds()]).toEqual([0, 1, 0])
})

test('it sees a change deep inside, through a cycle', async () => {
  const value = { rows: [new Map([['a', new Set()]])] }
  value.self = value
  const { builds } = await tracked(value)
  expect(await builds()).toBe(0)
  value.rows[0].get('a').add(1)
  expect([await builds(), await builds()]).toEqual([1, 0])
})

test('a ChangeCounter stands in for what it holds', async () => {
  const store = Object.assign(new ChangeCounter(), { rows: [] })
  const { builds } = await tracked(store)
  store.rows.push(1)
  expect(await builds()).toBe(0)
  store.changed()
  expect([await builds(), await builds()]).toEqual([1, 0])
})

test('a component with modCheck answers for itself', async () => {
  const members =
    'modCheck(_, old) { const tens = Math.floor(this.Value / 10); return [tens !== old, tens] }'
  const { builds } = await tracked(1, { members })
  expect([await builds({ value: 9 }), await builds({ value: 10 })]).toEqual([0, 1])
})

test.each([
  ['a handler', ({ find }) => find('p').click()],
  ['an assignment to any field', ({ child }) => child.own++],
  ['update', ({ child }) => update(child)],
  ['unlockRender', ({ child }) => child.ctx.eventEnv.unlockRender()],
])('%s of its own builds it', async (_, cause) => {
  const shown = await tracked(1, { markup: '<p @click="c.all.push(1)"></p>' })
  cause(shown)
  await settled()
  expect([shown.taken().length, await shown.builds()]).toEqual([1, 0])
})

test('a promise of its own builds it', async () => {
  const { find, child, taken, target } = await tracked(1, {
    markup: '<p @click="c.all.push(await c.ctx.promise)">{{ c.all.length }}</p>',
  })
  let resolve
  child.ctx.promise = new Promise((settle) => (resolve = settle))
  find('p').click()
  await settled()
  resolve()
  await settled()
  expect([taken().length, target.textContent]).toEqual([2, '1'])
})

test('what was assigned under a lock shows in the next render, whoever asks for it', async () => {
  const { app, child, builds } = await tracked(1)
  app.eventEnv.lock()
  child.own++
  app.eventEnv.unlockOnly()
  expect(await builds()).toBe(1)
})

test("another's unlockRender does not build it", async () => {
  const { app, taken } = await tracked(1)
  app.eventEnv.unlockRender()
  await settled()
  expect(taken()).toEqual([])
})

test('a skipped component does not compute, and is still told of the render', async () => {
  const { set, taken } = await tracked(1, {
    members: `static data = []; compute() { note('compute') } rendered() { note('rendered') }`,
  })
  await set({})
  expect(taken()).toEqual(['rendered'])
})

test('of many rows, only the one that changed is built', async () => {
  const { c, set, taken } = await showFiles({
    'root.vugu': file(
      '<main:Row vg-for="row of c.rows" vg-key="row.id" :row="row" @Pick="c.rows = []"/>',
      'rows = Array.from({ length: 50 }, (_, id) => ({ id }))',
    ),
    'row.vugu': file('<p>{{ note(c.row.id) }}</p>', `static data = ['row']; row`),
  })
  taken()
  c.rows[7].label = 'new'
  await set({ rows: c.rows.toReversed() })
  expect(taken()).toEqual([7])
})

test('the children of a skipped component still change', async () => {
  const { find, html, taken } = await showFiles({
    'root.vugu': file(`{{ note('root') }}<main:Count/>`, 'static data = []'),
    'count.vugu': file('<b @click="c.n++">{{ c.n }}</b>', 'n = 0'),
  })
  find('b').click()
  await settled()
  expect([html(), taken()]).toEqual(['<b>1</b>', ['root']])
})

test.each([
  ['as children', '<main:Box>{{ c.n }}</main:Box>'],
  ['as a value', '<main:Relay>{{ c.n }}</main:Relay>'],
])('a slot that it is given %s still changes', async (_, root) => {
  const { html, set } = await showFiles({
    'root.vugu': file(root, 'n = 1'),
    'relay.vugu': file('<main:Box :DefaultSlot="c.DefaultSlot"/>', 'static data = []'),
    'box.vugu': file('<vg-comp expr="c.DefaultSlot"/>', 'static data = []'),
  })
  await set({ n: 2 })
  expect(html()).toBe('2')
})

test('it computes again when a slot comes or goes', async () => {
  const { html, set } = await showFiles({
    'root.vugu': file('<main:Box><vg-slot vg-if="c.on" name="Foot">a</vg-slot></main:Box>', 'on'),
    'box.vugu': file(
      '<p vg-if="c.hasFoot"><vg-comp expr="c.Foot"/></p>',
      'static data = []; compute() { this.hasFoot = Boolean(this.Foot) }',
    ),
  })
  await set({ on: true })
  expect(html()).toBe('<p>a</p>')
})

test('an input that compute corrects stays corrected', async () => {
  const { child, builds } = await tracked(99, {
    members: `static data = ['Value']; compute() { this.Value = Math.min(this.Value, 10) }`,
  })
  await builds()
  expect(child.Value).toBe(10)
})
