// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { compile } from 'vugu-js'
import { settled, show } from '../support/app.js'
import { expectConsole } from '../support/console.js'

const file = (markup, body) =>
  `${markup}<script type="module">export default class { n = 0; ${body} }</script>`

const LOCK_AND_THROW = '(ctx) { if (this.n === 0) { ctx.eventEnv.lock(); throw new Error("no") } }'

test.each([`init${LOCK_AND_THROW}`, `async init${LOCK_AND_THROW}`, `rendered${LOCK_AND_THROW}`])(
  'no lock is left by %s',
  async (hook) => {
    const errors = []
    const { c, html } = await show(file('{{ c.n }}', hook), undefined, {
      onError: (error) => errors.push(error),
    })
    await settled()
    c.n = 1
    await settled()
    expect([errors.map(({ code }) => code), html()]).toEqual([['hook-threw'], '1'])
  },
)

test('no lock is left by a compute that throws', async () => {
  const hook = 'compute(ctx) { if (this.n === 1) { ctx.eventEnv.rLock(); throw new Error("no") } }'
  const { set, html } = await show(file('{{ c.n }}', hook), undefined, { onError() {} })
  await set({ n: 1 })
  await set({ n: 2 })
  expect(html()).toBe('2')
})

test.each(['', 'await 0;'])(
  'no lock is left by a handler that throws after "%s"',
  async (pause) => {
    const markup = `<a @click="${pause} event.eventEnv.lock(); c.n++; throw new Error('no')">{{ c.n }}</a>`
    const { find } = await show(file(markup, ''), undefined, { onError() {} })
    find('a').click()
    await settled()
    expect(find('a').textContent).toBe('1')
  },
)

test('no lock is left by an onError that throws', async () => {
  expectConsole('also broken')
  const { app, find, set } = await show(
    file('<a @click="c.nothing()">{{ c.n }}</a>', ''),
    undefined,
    {
      onError() {
        app.eventEnv.lock()
        throw new Error('also broken')
      },
    },
  )
  find('a').click()
  await set({ n: 1 })
  expect(find('a').textContent).toBe('1')
})

test('unmounting during an async hook is quiet', async () => {
  const hook =
    'async init(ctx) { await this.gate; this.n++; ctx.eventEnv.unlockRender(); await vugu.update(this); this.done = true }'
  let open
  const gate = new Promise((resolve) => (open = resolve))
  const { app, c, html } = await show(file('{{ c.n }}', hook), undefined, { props: { gate } })
  app.unmount()
  open()
  await settled()
  expect([html(), c.done]).toEqual(['', true])
})

test('a fetch that destroy has aborted is no fault', async () => {
  const hooks = `stop = new AbortController()
    init() { return new Promise((_, reject) => this.stop.signal.onabort = () => reject(this.stop.signal.reason)) }
    destroy() { this.stop.abort() }`
  const errors = []
  const { app } = await show(file('x', hooks), undefined, {
    onError: (error) => errors.push(error),
  })
  app.unmount()
  await settled()
  expect(errors).toEqual([])
})

test('an app may unmount itself from a hook', async () => {
  const log = []
  const Child = await compile(
    file('x', 'rendered() { this.Done() } destroy() { this.Log("child") }'),
  )
  const text = '<vg-comp vg-if="c.on" expr="c.Child" @Done="c.leave()" @Log="c.log.push(event)"/>'
  const { app, set, html } = await show(text, { Child, log, on: false, leave: () => app.unmount() })
  await set({ on: true })
  await settled()
  expect([html(), log]).toEqual(['', ['child']])
})
