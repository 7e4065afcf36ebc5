// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { update } from 'vugu-js'
import { file, showCatching, showFiles } from '../components/files.js'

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
