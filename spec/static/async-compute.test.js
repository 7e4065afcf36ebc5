import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { compile, renderToString } from 'vugu-js'
import { folderWith } from '../cli/folder.js'
import { expectConsole } from '../support/console.js'

const file = (markup, body) => `${markup}<script type="module">
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 0, value))
  export default class { ${body} }
</script>`

const render = (markup, body, props) => renderToString(compile(file(markup, body)), { props })

test.each([
  ['a field', `text = ''; async compute() { this.text = await later('tea') }`],
  ['a field that is not declared', `async compute() { this.text = await later('tea') }`],
  [
    'a private field',
    `#text; get text() { return this.#text } async compute() { this.#text = await later('tea') }`,
  ],
  [
    'a field of a tracked component',
    `static data = ['id']; text = ''; async compute() { this.text = await later('tea') }`,
  ],
  [
    'a field, in steps that do not show',
    `step = 0; async compute() { await later(); if (this.step < 9) this.step++; else this.text = 'tea' }`,
  ],
  [
    'a private field, from what init has fetched',
    `#text; get text() { return this.#text }
     async init() { this.id = await later('tea') }
     async compute() { const { id } = this; this.#text = await later(id) }`,
  ],
])('the HTML has what an async compute stores in %s', async (_, body) => {
  expect(await render('{{ c.text }}', body)).toBe('tea')
})

test('a compute that fetches equal data in every build comes to rest after three', async () => {
  const fetchTea = vi.fn(async () => ({ name: 'Assam' }))
  const body = 'tea = null; async compute() { this.tea = await this.fetchTea() }'
  expect(await render('{{ c.tea?.name }}', body, { fetchTea })).toBe('Assam')
  expect(fetchTea).toHaveBeenCalledTimes(3)
})

test('components that appear after a compute are waited for, at any depth', async () => {
  const folder = folderWith({
    'level.vugu': file(
      '{{ c.text }}<main:Level vg-if="c.text && c.N" :N="c.N - 1"/>',
      `N = 29; text = ''; async compute() { this.text = await later('x') }`,
    ),
  })
  expect(await renderToString(join(folder, 'level.vugu'))).toBe('x'.repeat(30))
})

test('a compute that rejects fails the call', async () => {
  const body = `async compute() { await later(); throw new Error('No data') }`
  await expect(render('', body)).rejects.toMatchObject({ code: 'hook-threw' })
})

test('a compute that never comes to rest gives HTML, and a warning that names it', async () => {
  const logged = expectConsole('compute of Inline still changes its fields after 25 builds')
  const body = 'n = 0; async compute() { const { n } = this; this.n = await later(n + 1) }'
  expect(await render('{{ c.n }}', body)).toBe('25')
  expect(logged).toHaveLength(1)
})

test('a compute that never settles is waited for once, for five seconds', async () => {
  expectConsole('still running after 5 seconds')
  const component = await compile(file('Loading', 'compute() { return new Promise(() => {}) }'))
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const html = renderToString(component)
  await vi.advanceTimersByTimeAsync(5000)
  expect(await html).toBe('Loading')
  expect(vi.getTimerCount()).toBe(0)
})
