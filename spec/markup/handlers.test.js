// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { settled, show } from '../support/app.js'
import { expectFault } from './faults.js'

const SCRIPT = `<script>
function note(event) { event.target.title = 'noted' }
export default class {
  seen = []
  box = { key: 1, keep(event) { this.key = event.type } }
  save(event) { this.seen.push(event.type) }
  async later() { await null; this.seen.push('later') }
}</script>`

async function clicked(code, attribute = '@click') {
  const app = await show(`<b ${attribute}="${code}">{{ c.seen.join() }}</b>${SCRIPT}`)
  app.find('b').click()
  await settled()
  return app
}

describe('@event', () => {
  test.each([
    ['c.seen.push(1); c.seen.push(2)', '1,2'],
    ['c.seen.push(event instanceof MouseEvent)', 'true'],
    ['if (!c.seen.length) return; c.seen.push(1)', ''],
    ['const n = await Promise.resolve(3); c.seen.push(n)', '3'],
    ['for await (const n of [1, 2]) c.seen.push(n)', '1,2'],
    ['c.later()', 'later'],
    ['c.none?.(); c?.later().then(() => c.seen.push(1))', 'later,1'],
    ['[c.seen, c.other] = [[1], 2]; ({ a: c.seen[1] } = { a: c.other })', '1,2'],
    ['(() => ({ a: c.seen } = { a: [1] }))()', '1'],
    ['delete c.box?.key; c.seen = Object.keys(c.box)', 'keep'],
    ['delete c?.box; c.seen = [`box` in c]', 'false'],
    ['c.save', 'click'],
    ['c.save; // alone', 'click'],
    ['c.none?.save', ''],
    ['(e) => c.save(e)', 'click'],
    ['async () => c.seen.push(await 1)', '1'],
    ['', ''],
  ])('runs %j', async (code, text) => {
    expect((await clicked(code)).target.textContent).toBe(text)
  })

  test('calls a lone function of the script, or a method with its own object', async () => {
    expect((await clicked('note')).find('b').title).toBe('noted')
    expect((await clicked('c.box.keep')).c.box.key).toBe('click')
  })

  test.each(['@CLICK', '@Click'])('%s is a click', async (attribute) => {
    expect((await clicked('c.save', attribute)).c.seen).toEqual(['click'])
  })

  test('any other name keeps its case, and two handlers may share it', async () => {
    const source = '<b @myEvent="c.save" @myevent="c.save" @myEvent="c.save" @a:b="c.save"></b>'
    const { c, find } = await show(source + SCRIPT)
    for (const type of ['myEvent', 'a:b']) find('b').dispatchEvent(new Event(type))
    expect(c.seen).toEqual(['myEvent', 'myEvent', 'a:b'])
  })

  test.each(['c.box.a.b', 'await 0; c.box.a.b = 1'])('reports the fault of %j', async (code) => {
    const errors = []
    const onError = (error) => errors.push(error)
    const { find } = await show(`\n<b @click="${code}"></b>${SCRIPT}`, undefined, { onError })
    find('b').click()
    await settled()
    expect(errors).toMatchObject([{ code: 'handler-threw', line: 2, column: 12 }])
  })
})

describe('vg-js-create and vg-js-populate', () => {
  test('the first runs once, before the children; the second after each render', async () => {
    const { c, set } = await show(
      `<p id="a" vg-js-create="c.seen.push(value.id + value.textContent)"
        vg-js-populate="c.seen.push(value.textContent)"><b>n</b>{{ c.n }}</p>`,
      { seen: [], n: 1 },
    )
    await set({ n: 2 })
    await set({})
    expect(c.seen).toEqual(['a', 'n1', 'n2', 'n2'])
  })

  test('value is the element, also inside a loop that has a value', async () => {
    const { html } = await show('<p vg-for="2" vg-js-create="value.id = key">{{ value }}</p>')
    expect(html()).toBe('<p id="0">0</p><p id="1">1</p>')
  })

  test('what a library puts into an empty element is left alone', async () => {
    const source = `<p :id="c.n" vg-js-create="value.innerHTML = '<b>chart</b>'"></p>`
    const { html, set } = await show(source, { n: 1 })
    await set({ n: 2 })
    expect(html()).toBe('<p id="2"><b>chart</b></p>')
  })
})

test('.dot reads the hyphens of a name as dots', async () => {
  const { c, find } = await show('<p @hidden-bs-modal.dot.once="c.seen.push(event.type)"></p>', {
    seen: [],
  })
  for (const type of ['hidden-bs-modal', 'hidden.bs.modal', 'hidden.bs.modal']) {
    find('p').dispatchEvent(new Event(type))
  }
  expect(c.seen).toEqual(['hidden.bs.modal'])
})

test('the error for a name with dots in it says how to write that', async () => {
  await expectFault(
    '<p ‸@hidden.bs.modal.once="1"></p>',
    'unknown-modifier',
    'write @hidden-bs-modal.dot.once.',
  )
})

test('a handler hears an event that it causes elsewhere, but not one that it sends on', async () => {
  const { c, find } = await show(
    `<p @ping="c.seen.push(event.target.id); event.target.nextSibling?.dispatchEvent(c.ping()); event.target.dispatchEvent(c.ping())"
      ><b id="a"></b><b id="b"></b></p>`,
    { seen: [], ping: () => new Event('ping', { bubbles: true }) },
  )
  find('#a').dispatchEvent(c.ping())
  expect(c.seen).toEqual(['a', 'b'])
})
