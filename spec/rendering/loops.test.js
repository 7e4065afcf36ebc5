// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { update } from 'vugu-js'
import { file, showCatching, showFiles } from '../components/files.js'
import { settled } from '../support/app.js'
import { allowConsole, expectConsole } from '../support/console.js'

test.each([
  'rendered() { if (this.on) vugu.update(this) }',
  'compute(ctx) { if (this.on) ctx.eventEnv.unlockRender() }',
  'async rendered() { await undefined; if (this.on) this.n++ }',
])('%s is stopped with a fault, and the app lives on', async (hook) => {
  const { errors, set, html } = await showCatching({
    'root.vugu': file('{{ c.on }}', `on = false; n = 0; ${hook}`),
  })
  await set({ on: true })
  await expect.poll(() => errors.map(({ code }) => code)).toEqual(['render-loop'])
  expect(errors[0].file).toMatch(/root.vugu$/)
  await set({ on: false })
  expect(html()).toBe('false')
})

test.each([
  ['a hook', file('<hr>', `n = 0; rendered() { if (this.n) throw Error('no') }`)],
  ['a build', file('<hr>', `n = 0; compute() { if (this.n) throw Error(this.n) }`)],
])('a loop through onError and %s that always throws is stopped', async (_, root) => {
  const codes = []
  const onError = ({ code }) => codes.push(code) < 1000 && c.n++
  const { c } = await showFiles({ 'root.vugu': root }, { onError })
  c.n++
  await expect.poll(() => codes.at(-1)).toBe('render-loop')
  expect(codes.length).toBeLessThan(1000)
})

test.each([
  ['await update', (c) => update(c)],
  ['a bare await', () => undefined],
])('a long loop with %s in it is no runaway', async (_, wait) => {
  const { errors, c, html } = await showCatching({
    'root.vugu': file('{{ c.n }}', 'n = 0; rendered() {}'),
  })
  while (c.n < 500) {
    c.n++
    await wait(c)
  }
  await expect.poll(html).toBe('500')
  expect(errors).toEqual([])
})

/** Each fetch waits for the test. `answer(n)` lets the waiting ones go on, n times over. */
async function fetching(store) {
  const shown = await showFiles({
    'root.vugu': file(
      '{{ c.n }}',
      `n = 0; items = null; async compute() { await new Promise(note); ${store} }`,
    ),
  })
  async function answer(count, between) {
    for (let round = 0; round < count; round++) {
      for (const resolve of shown.taken()) resolve()
      await settled()
      await between?.(shown.c)
    }
  }
  return answer
}

test('an async compute that stores a new object each time gets a warning that names it', async () => {
  const logged = expectConsole(/async compute of Root[^]*compute-loop[^]*root\.vugu:1:/)
  await (
    await fetching('this.items = []')
  )(25)
  expect(logged).toHaveLength(1)
})

test('one that comes to rest gets none, however often something else renders', async () => {
  const logged = allowConsole(/compute-loop/)
  await (
    await fetching(`this.items = 'same'`)
  )(25, update)
  expect(logged).toEqual([])
})
