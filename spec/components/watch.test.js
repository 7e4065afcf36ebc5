// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { renderToString, update } from 'vugu-js'
import { settled } from '../support/app.js'
import { expectConsole } from '../support/console.js'
import { file, serveFiles, showCatching } from './files.js'

const watching = (init, members = 'n = 1', markup = '') =>
  showCatching({ 'root.vugu': file(markup, `${members}; init(ctx) { ${init} }`) })

test('the callback gets both values, once for a render, and the same build shows what it assigns', async () => {
  const { c, html, notes } = await watching(
    'ctx.watch(() => this.n, (now, before) => { note([now, before]); this.page = 1 })',
    "n = 1; page = 5; compute() { this.label = 'p' + this.page } rendered() { note('rendered') }",
    '{{ c.label }}',
  )
  c.n = 2
  c.n = 3
  await settled()
  expect([html(), notes]).toEqual(['p1', ['rendered', [3, 1], 'rendered']])
})

test('immediate runs at once, and the result stops it', async () => {
  const { c, set, notes } = await watching(
    'this.stop = ctx.watch(() => this.n, (...both) => note(both.slice(0, 2)), { immediate: true })',
  )
  c.stop()
  await set({ n: 2 })
  expect(notes).toEqual([[1, undefined]])
})

test.each([
  ['this.list', false, 'c.list.push(2)', 0],
  ['this.list', false, 'c.list = [{ n: 1 }]', 1],
  ['this.list', true, 'c.list[0].n++', 1],
  ['this.list', true, '', 0],
  ['NaN', false, '', 0],
  ['[this.n, this.list]', false, '', 0],
  ['[this.n, this.list]', false, 'c.n++', 1],
  ['[this.n, this.list]', false, 'c.list[0].n++', 0],
  ['[this.n, this.list]', true, 'c.list[0].n++', 1],
  ['[this.n, this.list]', true, '', 0],
  ['this.list.map(({ n }) => ({ n }))', false, '', 0],
  ['this.list.map(({ n }) => ({ n }))', false, 'c.list[0].n++', 1],
])('a watch of %s (deep: %s) after "%s" runs %i times', async (get, deep, change, count) => {
  const { c, notes } = await watching(
    `ctx.watch(() => (${get}), () => note(1), { deep: ${deep} })`,
    'n = 1; list = [{ n: 1 }]',
  )
  new Function('c', change)(c)
  await update(c)
  await update(c)
  expect(notes).toHaveLength(count)
})

test('one watcher sees what a later one assigns, and what compute derives', async () => {
  const { set, html } = await watching(
    `ctx.watch(() => this.b, (b) => (this.shown += 'b' + b))
     ctx.watch(() => this.a, (a) => (this.b = a))
     ctx.watch(() => this.double, (double) => (this.shown += 'd' + double))`,
    "a = 0; b = 0; double = 0; shown = ''; compute() { this.double = this.a * 2 }",
    '{{ c.shown }}',
  )
  await set({ a: 1 })
  expect(html()).toBe('b1d2')
})

test('it runs in a component that skips its builds, and has it build', async () => {
  const { set, html } = await showCatching({
    'root.vugu': file('<main:Child :n="c.n"/>', 'n = 1'),
    'child.vugu': file(
      '{{ c.seen }}',
      'static data = []; n = 0; seen = 0; init({ watch }) { watch(() => this.n, (n) => (this.seen = n)) }',
    ),
  })
  await set({ n: 2 })
  expect(html()).toBe('2')
})

test('the signal aborts at the next change and at destroy, and neither is a fault', async () => {
  const { set, app, notes, errors } = await watching(
    `ctx.signal.onabort = () => note('own')
     ctx.watch(() => this.n, (n, _, { signal }) =>
       new Promise((_, reject) => (signal.onabort = () => { note(n); reject(signal.reason) })))`,
  )
  await set({ n: 2 })
  await set({ n: 3 })
  expect(notes).toEqual([2])
  app.unmount()
  await settled()
  expect([notes, errors]).toEqual([[2, 3, 'own'], []])
})

test('a render follows an async callback, and static rendering waits for it', async () => {
  const files = {
    'root.vugu': file(
      '{{ c.hits }}',
      `hits = []; init(ctx) {
        ctx.watch(() => 1, async () => this.hits.push(await new Promise((done) => setTimeout(done, 0, 7))), { immediate: true })
      }`,
    ),
  }
  const { html } = await showCatching(files)
  await expect.poll(html).toBe('[7]')
  expect(await renderToString((await serveFiles(files)).url('root.vugu'))).toBe('[7]')
})

test.each([
  ["\nctx.watch('n', () => {})", 'bad-watch'],
  ['\nctx.watch(() => this.n, () => this.n++)', 'watch-loop'],
  ['ctx.watch(() => this.n, () => {\nthis.no.such })', 'hook-threw'],
  ['ctx.watch(() =>\nthis.n > 1 && this.no.such, () => {})', 'hook-threw'],
])('%j is reported at its line', async (init, code) => {
  const { set, errors } = await watching(init)
  await set({ n: 2 })
  expect(errors).toMatchObject([{ code, line: 3 }])
})

test('compute sees what a watcher of its own result assigns', async () => {
  const { set, html } = await watching(
    'ctx.watch(() => this.total, () => (this.page = 0))',
    "all = 'abc'; page = 2; total = 3; compute() { this.total = this.all.length; this.shown = this.all[this.page] }",
    '{{ c.shown }}',
  )
  await set({ all: 'x' })
  expect(html()).toBe('x')
})

test('a watch in compute warns, once, that it piles up', async () => {
  const logged = expectConsole('[repeated-watch]')
  const { set } = await watching('', 'compute(ctx) { ctx.watch(() => 1, () => {}) }')
  await set({})
  await set({})
  expect(logged).toHaveLength(1)
})
