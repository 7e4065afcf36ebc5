// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { update } from 'vugu-js'
import { file, showFiles } from '../components/files.js'
import { settled } from '../support/app.js'

/** A root that shows `n` and the length of `all`, and counts its renders after the first. */
async function counting(members = '', handler = '') {
  const shown = await showFiles({
    'root.vugu': file(
      `<p @click="${handler}">{{ c.n }} {{ c.all.length }}</p>`,
      `n = 0; all = []; #renders = -1
       wait() { return new Promise(note) }
       async load() { this.all.push(await this.wait()) }
       compute() { this.#renders++ }
       get renders() { return this.#renders }
       ${members}`,
    ),
  })
  return { ...shown, state: () => [shown.target.textContent, shown.c.renders] }
}

test('a handler that returns renders once, in a microtask', async () => {
  const { find, state } = await counting('', 'c.all.push(1)')
  find('p').click()
  expect(state()).toEqual(['0 0', 0])
  await undefined
  expect(state()).toEqual(['0 1', 1])
  await settled()
  expect(state()).toEqual(['0 1', 1])
})

test.each([
  'c.all.push(await c.wait())',
  'c.load',
  'c.load()',
  'c.load(); c.n = 0',
  'if (true) { c.load() }',
  'c.wait().then((item) => c.all.push(item))',
])('the handler %s renders again when its promise settles', async (handler) => {
  const { find, state, notes } = await counting('', handler)
  find('p').click()
  await settled()
  expect(state()).toEqual(['0 0', 1])
  notes[0]('item')
  await settled()
  expect(state()[0]).toBe('0 1')
})

test.each([
  'init() { return this.load() }',
  'async rendered({ first }) { if (first) await this.load() }',
  'async compute({ first }) { if (first) await this.load() }',
])('%s renders when it settles', async (hook) => {
  const { target, notes } = await counting(hook)
  notes[0]('item')
  await settled()
  expect(target.textContent).toBe('0 1')
})

test('an async rendered does not render for ever', async () => {
  const { state } = await counting('async rendered() { await undefined }')
  await settled()
  await settled()
  expect(state()).toEqual(['0 0', 1])
})

test("a component that an async rendered brings in has its own rendered's promise heeded", async () => {
  const { html } = await showFiles({
    'root.vugu': file(
      '<main:Child vg-if="c.state.isReady"/>',
      'state = {}; async rendered() { await undefined; this.state.isReady = true }',
    ),
    'child.vugu': file(
      '{{ c.state.size }}',
      'state = {}; async rendered() { await undefined; this.state.size = 3 }',
    ),
  })
  await settled()
  expect(html()).toBe('3')
})

test('assignments in one tick give one render', async () => {
  const { c, state } = await counting()
  c.n++
  c.n++
  c.all = [1]
  void update(c)
  await settled()
  expect(state()).toEqual(['2 1', 1])
})

test('an assignment after an await shows before the handler ends', async () => {
  const { find, notes, target } = await counting('', 'await c.wait(); c.n = 1; await c.wait()')
  find('p').click()
  notes[0]()
  await settled()
  expect(target.textContent).toBe('1 0')
})

test('the same value, a deep change and an undeclared field ask for no render', async () => {
  const { c, state } = await counting('missing = NaN')
  Object.assign(c, { n: 0, missing: NaN, undeclared: 1 })
  c.all.push(1)
  await settled()
  expect(state()).toEqual(['0 0', 0])
})

test('assignments inside a pass ask for no render', async () => {
  const { state } = await counting('init() { this.n = 1 } rendered() { this.n++ }')
  await settled()
  expect(state()).toEqual(['1 0', 0])
})

test("a child's field renders too, until the child is gone", async () => {
  const { taken, html, set } = await showFiles({
    'root.vugu': file('<main:Child vg-if="c.on"/>', `on = true; rendered() { note('render') }`),
    'child.vugu': file('{{ c.n }}', 'n; init() { note(this) }'),
  })
  const [child] = taken()
  child.n = 1
  await settled()
  expect(html()).toBe('1')
  await set({ on: false })
  taken()
  child.n = 2
  await update(child)
  await settled()
  expect(taken()).toEqual([])
})

test('update settles once the DOM shows a deep change', async () => {
  const { c, state } = await counting()
  c.all.push(1)
  await update(c)
  expect(state()).toEqual(['0 1', 1])
})

test('unlockRender asks for a render, with or without a lock', async () => {
  const { c, app, state } = await counting()
  c.all.push(1)
  app.eventEnv.unlockRender()
  await settled()
  expect(state()).toEqual(['0 1', 1])
})

test('a request inside a pass is served by the next one, never by a nested one', async () => {
  const { notes } = await counting(
    `rendered({ first }) { note('in'); if (first) vugu.update(this); note('out') }`,
  )
  await settled()
  expect(notes).toEqual(['in', 'out', 'in', 'out'])
})

test('state is never wrapped, and fields stay ordinary to look at', async () => {
  const { c, set } = await counting('#secret = 1; get secret() { return this.#secret }')
  const map = new Map()
  await set({ n: map })
  expect(c.n).toBe(map)
  expect(c.secret).toBe(1)
  expect(structuredClone({ ...c })).toEqual({ n: map, all: [] })
  expect(JSON.stringify(c)).toBe('{"n":{},"all":[]}')
})
