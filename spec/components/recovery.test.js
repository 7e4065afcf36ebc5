// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { VuguError } from 'vugu-js'
import { settled } from '../support/app.js'
import { expectConsole } from '../support/console.js'
import { file, showCatching, showFiles } from './files.js'

const FRAGILE = {
  'root.vugu': file('{{ c.n }}<main:Middle :User="c.user"/>', `n = 1; user = { name: 'a' }`),
  'middle.vugu': '<main:UserName :User="c.User"/>',
  'user-name.vugu': '<p>\n{{ c.User.name }}<main:Counter/></p>',
  'counter.vugu': file('<b @click="c.n++">{{ c.n }}</b>', 'n = 0'),
}

const codes = (errors) => errors.map(({ code }) => code)

test('a component that throws keeps its output, the rest goes on, and it recovers', async () => {
  const { html, set, find } = await showCatching(FRAGILE)
  await set({ n: 2, user: null })
  find('b').click()
  await settled()
  expect(html()).toBe('2<p>\na<b>1</b></p>')
  await set({ user: { name: 'b' } })
  expect(html()).toBe('2<p>\nb<b>1</b></p>')
})

test('onError gets the position, the cause and the chain of components', async () => {
  const { errors, set, url } = await showCatching(FRAGILE)
  await set({ user: null })
  expect(errors[0]).toBeInstanceOf(VuguError)
  expect(errors[0]).toMatchObject({
    code: 'expression-threw',
    file: url('user-name.vugu').href,
    line: 2,
    chain: ['UserName', 'Middle', 'Root'],
    cause: { name: 'TypeError' },
  })
})

test('a fault that lasts is reported once, and again if it comes back', async () => {
  const { errors, set } = await showCatching(FRAGILE)
  await set({ user: null })
  await set({ n: 2 })
  expect(errors).toHaveLength(1)
  await set({ user: {} })
  await set({ user: null })
  expect(errors).toHaveLength(2)
})

test('without onError, a fault is logged, and shown until the component recovers', async () => {
  expectConsole('UserName < Middle < Root')
  const { set } = await showFiles(FRAGILE)
  await set({ user: null })
  expect(document.querySelector('[role=alert]').textContent).toContain('user-name.vugu')
  await set({ user: {} })
  expect(document.querySelector('[role=alert]')).toBeNull()
})

test('a fault in the first build rejects the mount, and destroys what had started', async () => {
  const root = file('<main:Middle/>', `destroy() { globalThis.note.wasDestroyed = true }`)
  await expect(showCatching({ ...FRAGILE, 'root.vugu': root })).rejects.toMatchObject({
    code: 'expression-threw',
  })
  expect(globalThis.note.wasDestroyed).toBe(true)
})

test('a failed build starts no child, drops none and passes no input on', async () => {
  const { html, set, taken } = await showCatching({
    'root.vugu': file(
      '<main:Item vg-for="id of c.ids" vg-key="id" :Id="id" :N="c.n"/>{{ c.user.name }}',
      'ids = [1]; n = 1; user = {}',
    ),
    'item.vugu': file(
      '{{ c.Id }}:{{ c.N }}',
      'init() { note(`+${this.Id}`) } destroy() { note(`-${this.Id}`) }',
    ),
  })
  await set({ ids: [2], n: 2, user: null })
  await set({ ids: [1] })
  expect([html(), taken()]).toEqual(['1:1', ['+1']])
  await set({ ids: [2], user: {} })
  expect([html(), taken()]).toEqual(['2:2', ['+2', '-1']])
})

test('inputs after a setter that threw are set once it recovers', async () => {
  const { html, set, errors } = await showCatching({
    'root.vugu': file('<main:Child vg-if="c.on" :user="c.user" Label="a"/>', 'on; user'),
    'child.vugu': file('{{ c.Label }}{{ c.id }}', 'set user({ id }) { this.id = id }'),
  })
  await set({ on: true })
  await set({ user: { id: 1 } })
  expect([html(), errors.length]).toEqual(['a1', 1])
})

test.each([
  ['init', `init() { throw Error('no') }`, 'hook-threw'],
  ['async init', `async init() { throw Error('no') }`, 'hook-threw'],
  ['compute', `compute() { throw Error('no') }`, 'hook-threw'],
  ['rendered', `rendered({ first }) { if (first) throw Error('no') }`, 'hook-threw'],
  ['destroy', `destroy() { throw Error('no') }`, 'hook-threw'],
  ['modCheck', `modCheck() { throw Error('no') }`, 'hook-threw'],
  ['a constructor', `constructor() { throw Error('no') }`, 'script-threw'],
])('a fault in %s goes to onError, and the app lives on', async (_, members, code) => {
  const { html, set, errors } = await showCatching({
    'root.vugu': file('<main:Child vg-if="c.on"/>{{ c.n }}', 'on = false; n = 1'),
    'child.vugu': file('<hr>', members),
  })
  await set({ on: true })
  await set({ on: false, n: 2 })
  expect(errors).toMatchObject([{ code, message: 'no.', file: expect.stringMatching(/child/) }])
  expect(html()).toBe('2')
})

test.each(['c.fail()', 'c.failLater()', 'await c.failLater()'])(
  'a fault in the handler %s goes to onError, and what it changed shows',
  async (call) => {
    const { find, html, errors } = await showCatching({
      'root.vugu': file(
        `<p @click="c.all.push(1); ${call}">{{ c.all.length }}</p>`,
        `all = []; fail() { throw Error('no') } async failLater() { await 0; this.fail() }`,
      ),
    })
    find('p').click()
    await settled()
    expect([html(), codes(errors)]).toEqual(['<p>1</p>', ['handler-threw']])
  },
)

test('a request that is aborted because its component left is no fault', async () => {
  const { set, errors, html } = await showCatching({
    'root.vugu': file('<main:Child vg-if="c.on"/>', 'on = true'),
    'child.vugu': file(
      '<hr>',
      `init() { return new Promise((_, reject) => (this.abort = reject)) }
       destroy() { this.abort(new DOMException('', 'AbortError')) }`,
    ),
  })
  await set({ on: false })
  await settled()
  expect([html(), errors]).toEqual(['', []])
})

test('onError may change state, which then shows', async () => {
  const shown = await showFiles(FRAGILE, { onError: () => (shown.c.n = 'failed') })
  await shown.set({ user: null })
  await settled()
  expect(shown.html()).toMatch(/^failed/)
})

test('an onError that throws is logged, and the app lives on', async () => {
  expectConsole('worse')
  const { set, html } = await showFiles(FRAGILE, {
    onError() {
      throw new Error('worse')
    },
  })
  await set({ user: null })
  await set({ user: { name: 'b' } })
  expect(html()).toContain('\nb')
})

test('recursion without end is a fault that names the cycle', async () => {
  const files = {
    'root.vugu': '<main:Ping/>',
    'ping.vugu': '<main:Pong/><main:Pong/>',
    'pong.vugu': '<main:Ping/>',
  }
  await expect(showFiles(files)).rejects.toMatchObject({
    code: 'components-too-deep',
    message: expect.stringMatching(/Ping > Pong > Ping|Pong > Ping > Pong/),
  })
})
