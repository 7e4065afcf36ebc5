// @vitest-environment jsdom
import { afterEach, expect, test, vi } from 'vitest'
import { file, showFiles } from '../components/files.js'
import { expectFault } from './faults.js'

afterEach(() => vi.useRealTimers())

async function paced(markup, members = '', child = '') {
  const shown = await showFiles({ 'root.vugu': file(markup, members), 'child.vugu': child })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  return shown
}

const wait = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds)
const send = (element, detail, type = 'ping') =>
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, cancelable: true }))
const type = (input, value) => send(Object.assign(input, { value }), null, 'input')

test.each([
  ['', 250],
  ['.40ms', 40],
  ['.2s', 2000],
])('.debounce%s runs for the last event, after a pause of %i ms', async (time, pause) => {
  const { find, notes } = await paced(`<p @ping.debounce${time}="note(event.detail)"/>`)
  for (const detail of [1, 2]) {
    send(find('p'), detail)
    await wait(pause - 1)
  }
  expect(notes).toEqual([])
  await wait(1)
  expect(notes).toEqual([2])
})

test('.throttle runs at once, then once in each period, and for the last event', async () => {
  const { find, notes } = await paced('<p @ping.throttle.100ms="note(event.detail)"/>')
  for (let detail = 0; detail < 7; detail++) {
    send(find('p'), detail)
    await wait(30)
  }
  await wait(1000)
  send(find('p'), 'late')
  expect(notes).toEqual([0, 3, 6, 'late'])
})

test('.prevent and .stop act at once, and .once counts the call', async () => {
  const { find, notes } = await paced(
    '<div @ping="note(0)"><p @ping.debounce.prevent.stop.once="note(event.detail)"/></div>',
  )
  expect(send(find('p'), 1)).toBe(false)
  for (const detail of [2, 3]) {
    send(find('p'), detail)
    await wait(250)
  }
  expect(notes).toEqual([2])
})

test('each row has its own, which lasts through a move and ends with the row', async () => {
  const { findAll, notes, set } = await paced(
    '<p vg-for="(id, at) of c.ids" vg-key="id" @ping.debounce="note(id)"/>',
    "ids = ['a', 'b', 'c']",
  )
  for (const row of findAll('p')) send(row)
  await set({ ids: ['c', 'b'] })
  send(findAll('p')[0])
  await wait(250)
  expect(notes).toEqual(['b', 'c'])
})

test.each([
  ['<p vg-if="c.on" @ping.window.debounce="note(1)"/>', ''],
  ['<main:Child vg-if="c.on" @ping.debounce="note(1)"/>', '<p/>'],
  ['<main:Child vg-if="c.on" @Ping.debounce="note(1)"/>', '<p @ping="c.Ping()"/>'],
])('a call of %s ends with it', async (markup, child) => {
  const { find, notes, set } = await paced(markup, 'on = true', child)
  send(find('p'))
  await wait(250)
  send(find('p'))
  await set({ on: false })
  await wait(250)
  expect(notes).toEqual([1])
})

const MODELS = [
  ['an input', '<form @submit.prevent="note(c.text)"><input vg-model.debounce="c.text"></form>'],
  [
    'a component',
    '<form @submit.prevent="note(c.text)"><main:Child vg-model.debounce="c.text"/></form>',
  ],
]
const withModel = (markup) => paced(markup, "text = ''; n = 0", '<input vg-model="c.value">')

test.each(MODELS)(
  'a debounced model of %s keeps its text through a render, and stores it later',
  async (_, markup) => {
    const { find, c, set } = await withModel(markup)
    type(find('input'), 'tea')
    await set({ n: 1 })
    await wait(249)
    expect([find('input').value, c.text]).toEqual(['tea', ''])
    await wait(1)
    expect(c.text).toBe('tea')
  },
)

test.each(MODELS)(
  'that of %s is stored on change and before a submit, and gives way to a new value',
  async (_, markup) => {
    const { find, c, set, notes } = await withModel(markup)
    type(find('input'), 'a')
    send(find('input'), null, 'change')
    expect(c.text).toBe('a')
    type(find('input'), 'ab')
    find('form').requestSubmit()
    expect(notes).toEqual(['ab'])
    type(find('input'), 'abc')
    await set({ text: 'new' })
    await wait(250)
    expect([find('input').value, c.text]).toEqual(['new', 'new'])
  },
)

test('a throttled model stores the first text at once, and the last in the end', async () => {
  const { find, c } = await withModel('<input vg-model.throttle="c.text">')
  for (const text of ['t', 'te', 'tea']) type(find('input'), text)
  await wait(0)
  expect([find('input').value, c.text]).toEqual(['tea', 't'])
  await wait(250)
  expect(c.text).toBe('tea')
})

test.each([
  ['<p ‸@click.debounce.500="1"></p>', 'bad-modifiers', '.debounce.500ms'],
  ['<p ‸@click.debounce.throttle="1"></p>', 'bad-modifiers', 'Keep .debounce or .throttle'],
  ['<input ‸vg-model.lazy.debounce="c.a">', 'bad-modifiers', 'Keep .lazy or .debounce'],
  ['<p ‸@click.500ms="1"></p>', 'unknown-modifier', '.500ms'],
  ['<p ‸@keydown.middle="1"></p>', 'misplaced-directive', 'mouse or pointer'],
])('%s is a fault', (marked, code, message) => expectFault(marked, code, message))

test("a call on a component's tag outlasts a change of its root elements", async () => {
  const { find, notes } = await paced(
    '<main:Child @input.debounce="note(1)"/>',
    '',
    file('<input vg-model="c.text"><b vg-if="c.text"/>', "text = ''"),
  )
  type(find('input'), 'a')
  await wait(250)
  expect([find('b').localName, notes]).toEqual(['b', [1]])
})
