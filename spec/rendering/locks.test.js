// @vitest-environment jsdom
import { expect, onTestFinished, test, vi } from 'vitest'
import { update } from 'vugu-js'
import { file, showCatching, showFiles } from '../components/files.js'
import { settled, show } from '../support/app.js'
import { expectConsole } from '../support/console.js'

async function counter() {
  const shown = await show('{{ c.n }}', { n: 0 })
  const afterAWhile = () => settled().then(shown.html)
  return { ...shown, eventEnv: shown.app.eventEnv, afterAWhile }
}

test('what is assigned under a lock shows at unlockRender, and not at unlockOnly', async () => {
  const { c, eventEnv, afterAWhile } = await counter()
  eventEnv.lock()
  c.n = 1
  eventEnv.unlockOnly()
  expect(await afterAWhile()).toBe('0')
  eventEnv.Lock()
  c.n++
  eventEnv.UnlockRender()
  expect(await afterAWhile()).toBe('2')
})

test.each([
  ['lock', 'unlockOnly'],
  ['rLock', 'rUnlock'],
  ['RLock', 'RUnlock'],
  ['Lock', 'UnlockOnly'],
])('a render waits from %s until the last %s', async (take, release) => {
  const { c, eventEnv, afterAWhile, html } = await counter()
  c.n = 1
  eventEnv[take]()
  eventEnv[take]()
  const updated = update(c).then(html)
  eventEnv[release]()
  expect(await afterAWhile()).toBe('0')
  eventEnv[release]()
  expect(await updated).toBe('1')
})

test('an assignment under a read lock still asks for a render', async () => {
  const { c, eventEnv, afterAWhile } = await counter()
  eventEnv.rLock()
  c.n = 1
  eventEnv.rUnlock()
  expect(await afterAWhile()).toBe('1')
})

test("Vugu's way to load data works", async () => {
  const { html, notes } = await showFiles({
    'root.vugu': file(
      '{{ c.Loading }} {{ len(c.Items) }}',
      `Loading = false; Items = []
       Init(ctx) {
         this.Loading = true
         note((items) => {
           ctx.EventEnv().Lock()
           this.Loading = false
           this.Items = items
           ctx.EventEnv().UnlockRender()
         })
       }`,
    ),
  })
  expect(html()).toBe('true 0')
  notes[0](['a'])
  await settled()
  expect(html()).toBe('false 1')
})

test.each(['', 'await 0;'])('a handler that throws leaves no lock held: %s', async (wait) => {
  const { find, html, errors } = await showCatching({
    'root.vugu': file(
      `<p @click="${wait} event.eventEnv.lock(); c.n++; throw Error()">{{ c.n }}</p>`,
      'n = 0',
    ),
  })
  find('p').click()
  await settled()
  expect([html(), errors.length]).toEqual(['<p>1</p>', 1])
})

test('a lock that is never released gets a warning that names it, and no other does', async () => {
  const logged = expectConsole(/lock-held/)
  const { c, app } = await showFiles({
    'root.vugu': file('<hr>\n', '\nforget(eventEnv) { eventEnv.lock() }'),
  })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  app.eventEnv.lock()
  app.eventEnv.unlockOnly()
  c.forget(app.eventEnv)
  vi.runAllTimers()
  expect(logged).toEqual([expect.stringMatching(/forget.*root\.vugu\S*:4:/)])
})

test('unmounting ends the wait of an update', async () => {
  const { c, app, eventEnv } = await counter()
  eventEnv.lock()
  const updated = update(c)
  app.unmount()
  await expect(updated).resolves.toBeUndefined()
})

test.each([
  ['at once', ''],
  ['after an await', 'await 0;'],
])('a handler that fails does not release a lock that another took %s', async (_, wait) => {
  const { c, find, errors } = await showCatching({
    'root.vugu': file(
      `<a @click="await c.gate('a'); throw Error()"></a><p>{{ c.n }}</p>
       <b @click="${wait} event.eventEnv.lock(); c.n++; await c.gate('b'); c.n++; event.eventEnv.unlockRender()"></b>`,
      'n = 0; open = {}; gate(name) { return new Promise((resolve) => (this.open[name] = resolve)) }',
    ),
  })
  const after = async (step) => {
    step()
    await settled()
    return find('p').textContent
  }
  await after(() => find('a').click())
  await after(() => find('b').click())
  expect([await after(c.open.a), errors.length]).toEqual(['0', 1])
  expect(await after(c.open.b)).toBe('2')
})

test('a lock that a failed handler took after an await is released when the others are done', async () => {
  const { c, find } = await showCatching({
    'root.vugu': file(
      `<a @click="await new Promise((resolve) => (c.open = resolve))"></a>
       <p @click="await 0; event.eventEnv.lock(); c.n++; throw Error()">{{ c.n }}</p>`,
      'n = 0',
    ),
  })
  find('a').click()
  find('p').click()
  await settled()
  c.open()
  await settled()
  expect(find('p').textContent).toBe('1')
})
