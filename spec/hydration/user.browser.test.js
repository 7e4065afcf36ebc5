// What a visitor has done to the static HTML by the time that the app starts.
import { expect, test } from 'vitest'
import { allowConsole } from '../support/console.js'
import { expectIn, expectText, script } from '../support/in-page.js'
import { preRendered } from './pre-rendered.js'

const root = (markup, members) => ({ 'root.vugu': markup + script(members) })

const CARET = `[document.activeElement.id, document.activeElement.selectionStart, document.activeElement.selectionEnd]`

test('typed text reaches its model, and typing goes on at the caret', async () => {
  const { page, hydrate } = await preRendered(
    root(
      `<input id="name" vg-model="c.name"><textarea vg-model.trim="c.note"></textarea><p>{{ c.name }}|{{ c.note }}</p>`,
      `name = 'Ada'; note = ''`,
    ),
  )
  await page.type('textarea', ' two ')
  await page.click('#name')
  await page.keyboard.press('Home')
  await page.keyboard.type('Dr ')
  expect(await hydrate()).toEqual([])
  await expectText(page, 'p').toBe('Dr Ada|two')
  expect(await page.evaluate(CARET)).toEqual(['name', 3, 3])
  await page.keyboard.type('A. ')
  await expectText(page, 'p').toBe('Dr A. Ada|two')
})

test('ticks and choices reach their models and handlers', async () => {
  const { page, hydrate } = await preRendered(
    root(
      `<input id="box" type="checkbox" vg-model="c.isOn">
      <input vg-for="size of ['s', 'm']" :id="size" type="radio" name="size" :value="size" vg-model="c.size">
      <select id="one" vg-model="c.count"><option vg-for="n of [1, 2]" :value="n">{{ n }}</option></select>
      <select id="many" multiple vg-model="c.teas"><option>a</option><option id="b">b</option></select>
      <input id="bound" type="checkbox" :checked="c.isSet" @change="c.isSet = event.target.checked">`,
      `isOn = true; size = 's'; count = 1; teas = ['a']; isSet = false`,
    ),
  )
  for (const id of ['#box', '#m', '#bound']) await page.click(id)
  await page.focus('#one')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.down('Control')
  await page.click('#b')
  await page.keyboard.up('Control')
  await hydrate()
  const state = { isOn: false, size: 'm', count: 2, teas: ['a', 'b'], isSet: true }
  await expectIn(page, '({ ...c })').toEqual(state)
  const ticked = `[...document.querySelectorAll(':checked')].map((one) => one.id || one.value)`
  expect(await page.evaluate(ticked)).toEqual(['m', '2', 'a', 'b', 'bound'])
})

test('controls that nobody has touched send no event, and keep a selection', async () => {
  const { page, hydrate } = await preRendered(
    root(
      `<form @input="c.events++" @change="c.events++">
        <input id="name" vg-model="c.name"><input type="range"><input type="color" vg-model="c.ink"><input type="file">
        <input type="email" value=" a "><select><option>a</option></select><textarea>a</textarea>
      </form>`,
      `events = 0; name = 'Ada'; ink = '#336699'`,
    ),
  )
  await page.click('#name', { count: 3 })
  await hydrate()
  expect(await page.evaluate(CARET)).toEqual(['name', 0, 3])
  expect(await page.evaluate('({ ...c })')).toEqual({ events: 0, name: 'Ada', ink: '#336699' })
})

test('text that is not stored yet stays through renders, and is stored on change', async () => {
  const { page, hydrate } = await preRendered(
    root(`<input id="plain" :value="c.name"><input id="lazy" vg-model.lazy="c.name">`, `name = ''`),
  )
  await page.type('#plain', 'one')
  await page.type('#lazy', 'two')
  await hydrate()
  await page.evaluate('vugu.update(c)')
  expect(await page.evaluate(`[$('#plain').value, $('#lazy').value, c.name]`)).toEqual([
    'one',
    'two',
    '',
  ])
  await page.keyboard.press('Tab')
  await expectIn(page, 'c.name').toBe('two')
})

test.for([
  ['date', '1225', '2026', '2026-12-25'],
  ['number', '1e', '2', '1e2'],
])('half a %s stays, to be finished', async ([type, half, rest, value]) => {
  const { page, hydrate } = await preRendered(
    root(`<input type="${type}" vg-model="c.entry">`, `entry = ''`),
  )
  await page.type('input', half)
  await hydrate()
  await page.keyboard.type(rest)
  expect(await page.evaluate(`$('input').value`)).toBe(value)
})

test('text in the editable element that has the caret stays, and reaches its handler', async () => {
  const { page, hydrate } = await preRendered(
    root(
      `<h1 contenteditable @input="c.title = event.target.textContent">{{ c.title }}</h1>`,
      `title = 'Tea'`,
    ),
  )
  await page.type('h1', 'Hot ')
  await hydrate()
  await expectIn(page, 'c.title').toBe('Hot Tea')
  await page.keyboard.type('green ')
  await expectText(page, 'h1').toBe('Hot green Tea')
})

test('scroll positions, selected text and an opened <details> stay', async () => {
  const { page, hydrate } = await preRendered(
    root(
      `<details><summary>More</summary></details>
      <p>Dear {{ c.name }}, hello</p>
      <ul style="height: 50px; overflow: auto"><li vg-for="n of 30">{{ n }}</li></ul>
      <div style="height: 3000px"></div>`,
      `name = 'Ada'`,
    ),
  )
  await page.click('summary')
  await page.evaluate(`{
    getSelection().setBaseAndExtent($('p').firstChild, 2, $('p').firstChild, 12)
    $('ul').scrollTop = 100
    scrollTo(0, 500)
  }`)
  await hydrate()
  const state = `[getSelection().toString(), $('ul').scrollTop, scrollY, $('details').open]`
  expect(await page.evaluate(state)).toEqual(['ar Ada, he', 100, 500, true])
})

const FIELD = '<input id="name" vg-model="c.name"><b>bold</b>'

test.for([
  ['a table without tbody', `<table><tr><td>${FIELD}</td></tr></table>`, 'table > tr input'],
  ['a teleport', `<vg-teleport to="body">${FIELD}</vg-teleport>`, 'body > input'],
])('the focus and the selection move along with %s', async ([, markup, place]) => {
  allowConsole('invalid-nesting')
  for (const hasMoveBefore of [true, false]) {
    const { page, hydrate } = await preRendered(root(markup, `name = ''`))
    if (!hasMoveBefore) await page.evaluate('delete Element.prototype.moveBefore')
    await page.type('input', 'Aa')
    await page.keyboard.press('ArrowLeft')
    expect(await hydrate()).toEqual([])
    await page.keyboard.type('d')
    await expectIn(page, `[c.name, $('${place}').value]`).toEqual(['Ada', 'Ada'])
  }
  const { page, hydrate } = await preRendered(root(markup, `name = ''`))
  await page.click('b', { count: 2 })
  await hydrate()
  expect(await page.evaluate('getSelection().toString()')).toBe('bold')
})

/** Ten seconds of silence. */
function silence() {
  const header = Buffer.alloc(44)
  const [rate, size] = [8000, 80_000]
  header.write('RIFF____WAVEfmt ____________________data')
  for (const [at, value] of [
    [4, 36 + size],
    [16, 16],
    [20, 0x10001],
    [24, rate],
    [28, rate],
    [32, 0x80001],
    [40, size],
  ])
    header.writeUInt32LE(value, at)
  return Buffer.concat([header, Buffer.alloc(size, 128)])
}

test('media plays on, and a frame does not load again', async () => {
  const { page, hydrate, server } = await preRendered({
    ...root(
      `<audio :src="c.sound" loop muted></audio><button onclick="$('audio').muted = false; $('audio').play()">Play</button>
      <iframe :src="c.frame"></iframe><iframe vg-attr="{ src: c.frame + '?2' }"></iframe>
      <div .innerHTML="vugu.HTML('<iframe src=frame.html?3></iframe>')"></div>`,
      `sound = 'silence.wav'; frame = 'frame.html'`,
    ),
    'silence.wav': silence(),
    'frame.html': '<!doctype html>',
  })
  await page.click('button')
  await expectIn(page, `$('audio').currentTime`).toBeGreaterThan(0)
  await page.evaluate(`[...Array(3).keys()].forEach((index) => (frames[index].isOld = true))`)
  expect(await hydrate()).toEqual([])
  await page.evaluate('new Promise((resolve) => setTimeout(resolve, 200))')
  expect(await page.evaluate(`[$('audio').paused, $('audio').muted]`)).toEqual([false, false])
  expect(await page.evaluate('[0, 1, 2].map((index) => frames[index].isOld)')).toEqual([
    true,
    true,
    true,
  ])
  expect(server.requests.filter((path) => path === 'frame.html')).toHaveLength(3)
})
