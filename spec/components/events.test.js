// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { emit } from 'vugu-js'
import { settled } from '../support/app.js'
import { file, showFiles } from './files.js'

/** Shows a child with the given attributes, under a root that shows its field `got`. */
const listen = (attributes, child, members = '') =>
  showFiles({
    'root.vugu': file(
      `<div><main:Child ${attributes}/><output>{{ c.got }}</output></div>`,
      `got = ''; keep(value) { this.got = value }\n${members}`,
    ),
    'child.vugu': child,
  })

async function gotAfterClicks({ find }, selector = 'button', count = 1) {
  for (let click = 0; click < count; click++) find(selector).click()
  await settled()
  return find('output').textContent
}

const SAVES = `<button @click="c.Save?.('text')"></button>`

test.each([
  ['statements, with the payload as event', '@Save="c.got = event"'],
  ['a lone method, which is called with it', '@Save="c.keep"'],
  ['a bound function', ':Save="(text) => c.keep(text)"'],
  ['a bound method, which keeps its this', ':Save="c.keep"'],
])('an event field takes %s', async (_, attributes) => {
  expect(await gotAfterClicks(await listen(attributes, SAVES))).toBe('text')
})

test('an event field that nobody sets stays undefined', async () => {
  expect(await gotAfterClicks(await listen('', SAVES))).toBe('')
})

test("the child gets the handler's result", async () => {
  const shown = await listen('@Ask="return event * 2"', '<button @click="note(c.Ask(21))"/>')
  await gotAfterClicks(shown)
  expect(shown.notes).toEqual([42])
})

test("Vugu's c.Click.ClickHandle(event) works, and passes the DOM event on", async () => {
  const shown = await listen(
    '@Click="event.PreventDefault(); c.got = event.defaultPrevented"',
    '<button @click="if (c.Click != nil) c.Click.ClickHandle(event)"></button>',
  )
  expect(await gotAfterClicks(shown)).toBe('true')
})

test('an event field obeys its modifiers', async () => {
  const shown = await listen(
    '@Click.once.prevent="c.got += event.defaultPrevented"',
    '<button @click="c.Click(event)"></button>',
  )
  expect(await gotAfterClicks(shown, 'button', 2)).toBe('true')
})

test('calling an event field from anywhere renders its author', async () => {
  const { notes, html } = await showFiles({
    'root.vugu': file('<main:Child @Add="c.all.push(event)"/>{{ c.all.length }}', 'all = []'),
    'child.vugu': file('<hr>', 'init() { note(this) }'),
  })
  notes[0].Add(1)
  await settled()
  expect(html()).toBe('<hr>1')
})

test('an event field sees the current item of its loop', async () => {
  const { find, set, notes } = await showFiles({
    'root.vugu': file('<main:Child vg-for="x of c.all" @Save="note(x)"/>', 'all = [1]'),
    'child.vugu': SAVES,
  })
  await set({ all: [2] })
  find('button').click()
  expect(notes).toEqual([2])
})

test('a lower-case listener hears native events of the root element', async () => {
  const shown = await listen('@click="c.got = event.currentTarget.localName"', '<p><b></b></p>')
  expect(await gotAfterClicks(shown, 'b')).toBe('p')
})

test('a listener is on each root element, and follows one that is replaced', async () => {
  const shown = await listen(
    '@click="c.got += event.target.localName"',
    file('<i @click="c.on = true"></i><b vg-if="c.on"></b>', 'on = false'),
  )
  await gotAfterClicks(shown, 'i')
  expect(await gotAfterClicks(shown, 'b')).toBe('ib')
})

test('emit sends a CustomEvent from the root element, which bubbles', async () => {
  const shown = await listen(
    '@save="c.got = event.detail"',
    `<p><button @click="vugu.emit(c, 'save', 7)"></button></p>`,
  )
  const events = []
  shown.target.addEventListener('save', (event) => events.push(event))
  expect(await gotAfterClicks(shown)).toBe('7')
  expect(events).toHaveLength(1)
  expect(events[0]).toBeInstanceOf(CustomEvent)
  expect(events[0].target).toBe(shown.find('p'))
})

test.each([
  ['one element', '<p></p>'],
  ['several elements', '<p></p><p></p>'],
  ['only text', 'text'],
  ['nothing', '<p vg-if="false"></p>'],
])('emit in init is heard once, from a component that shows %s', async (_, markup) => {
  const { find } = await listen(
    '@ready="c.got += event.detail"',
    file(markup, `init() { vugu.emit(this, 'ready', 'x') }`),
  )
  await settled()
  expect(find('output').textContent).toBe('x')
})

test('emit from a component that is gone does nothing', async () => {
  const { notes, set, find } = await listen(
    'vg-if="c.on" @save="c.got = 1"',
    file('<p></p>', 'init() { note(this) }'),
    'on = true',
  )
  await set({ on: false })
  emit(notes[0], 'save')
  await settled()
  expect(find('output').textContent).toBe('')
})
