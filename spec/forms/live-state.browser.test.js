// Attributes whose element keeps a state of its own beside them.
import { expect, test, vi } from 'vitest'
import { BROWSER } from '../support/browser.js'
import { expectIn, mounted, openWith, script } from '../support/in-page.js'

test.for([
  '<video :muted="true"',
  '<audio :muted="1"',
  '<video muted',
  '<video vg-attr="{ muted: true }"',
])('%s> is muted', async (start) => {
  const { page } = await mounted(`${start} id="m" />`)
  expect(await page.evaluate(`$('#m').muted`)).toBe(true)
})

test.for([
  ['<video :muted="c.on"', 'muted'],
  ['<video vg-attr="{ muted: c.on }"', 'muted'],
  ['<details :open="c.on"', 'open'],
])('%s> is left to the user until the value changes', async ([start, name]) => {
  const { page, run } = await mounted(`${start} id="m" />`, 'on = true')
  const state = () => page.evaluate(`$('#m').${name}`)
  await run(`$('#m').${name} = false`)
  expect(await state()).toBe(false)
  await run('c.on = false')
  await run('c.on = true')
  expect(await state()).toBe(true)
  await run('c.on = false')
  expect(await state()).toBe(false)
})

test('a handler that assigns the same value again closes what the user has opened', async () => {
  const { page } = await mounted(
    '<details :open="c.on"><summary>s</summary></details><button @click="c.on = false">b</button>',
    'on = false',
  )
  await page.click('summary')
  expect(await page.evaluate(`$('details').open`)).toBe(true)
  await page.click('button')
  await expectIn(page, `$('details').open`).toBe(false)
})

test('a modal dialog that is bound shut gives the page back', async () => {
  const { page, run } = await mounted('<dialog :open="c.on">d</dialog>', 'on = true')
  await run(`$('dialog').close(); $('dialog').showModal(); c.on = false`)
  expect(await page.evaluate(`$('dialog').matches(':modal')`)).toBe(false)
})

test.for([':', '.'])(
  '%sindeterminate shows again after a click that leaves it true',
  async (sign) => {
    const { page } = await mounted(
      `<input type="checkbox" ${sign}indeterminate="true" @change="c.n++">`,
      'n = 0',
    )
    await page.click('input')
    await expectIn(page, `[c.n, $('input').indeterminate]`).toEqual([1, true])
  },
)

test.for([
  ['<input type="range" value="150" :max="200">', '150'],
  ['<input value="150" max="200" :type="`range`">', '150'],
  ['<input type="range" :max="10">', '5'],
  ['<input vg-attr="{ value: 150, type: `range`, max: 200 }">', '150'],
  ['<select vg-attr="{ value: `b` }"><option>a</option><option>b</option></select>', 'b'],
  ['<select :size="3"><option>a</option><option>b</option></select>', ''],
  ['<textarea vg-attr="{ value: `b` }"></textarea>', 'b'],
])('%s starts with the value %j, whatever the order of its attributes', async ([markup, value]) => {
  const { page } = await mounted(markup)
  expect(await page.evaluate(`$('#app').firstElementChild.value`)).toBe(value)
})

test('a select that is bound to be multiple keeps all its selected options', async () => {
  const { page } = await mounted(
    '<select :multiple="true"><option>a</option><option selected>b</option><option selected>c</option></select>',
  )
  expect(await page.evaluate(`[...$('select').selectedOptions].map(({ text }) => text)`)).toEqual([
    'b',
    'c',
  ])
})

const FORM = (handler = '') => `<form ${handler}>
  <input id="name" vg-model="c.name"><input id="lazy" vg-model.lazy="c.lazy"><input id="own" .value="'own'">
  <input vg-for="x of 'ab'" :id="x" type="checkbox" :value="x" vg-model="c.picked">
  <input vg-for="x of 'xy'" :id="x" type="radio" name="r" :value="x" vg-model="c.radio">
  <select vg-model="c.size"><option>s</option><option>m</option></select>
  <button type="reset">reset</button></form>`
const FIELDS = `name = 'Ann'; lazy = 'l'; picked = ['a']; radio = 'x'; size = 'm'`
const STATE = '[c.name, c.lazy, c.picked, c.radio, c.size]'
const SHOWN = `[$('#name').value, $('#lazy').value, [...'ab'].filter((id) => $('#' + id).checked),
  $('[name=r]:checked').id, $('select').value]`

async function filledForm(handler) {
  const app = await mounted(FORM(handler), FIELDS)
  const { page, run } = app
  await run(`c.size = 's'; c.name = ''; c.lazy = ''; c.picked.pop()`)
  for (const id of ['#name', '#own', '#lazy']) await page.type(id, 'z')
  for (const id of ['#b', '#y']) await page.click(id)
  return app
}

test.for([
  ['its button', (page) => page.click('button')],
  ['a script', (page) => page.evaluate(`$('form').reset()`)],
])('a reset by %s takes controls and state back to what they first showed', async ([, reset]) => {
  const { page } = await filledForm('@reset.stop')
  await reset(page)
  const first = ['Ann', 'l', ['a'], 'x', 'm']
  await expectIn(page, `[${STATE}, ${SHOWN}, $('#own').value]`).toEqual([first, first, 'own'])
})

test.for([
  [`@reset.prevent="c.name = 'Bo'"`, ['Bo', 'z', ['b'], 'y', 's']],
  [`@reset="c.name = 'Bo'"`, ['Bo', 'l', ['a'], 'x', 'm']],
])('%s has the last word', async ([handler, expected]) => {
  const { page } = await filledForm(handler)
  await page.click('button')
  await expectIn(page, `[${STATE}, ${SHOWN}]`).toEqual([expected, expected])
})

test('a file input stores its files, and shows those of the state', async () => {
  const { page, run } = await mounted(
    '<input type="file" multiple vg-model="c.scans">',
    'scans = null',
  )
  await page.evaluate(`{
    const chosen = new DataTransfer()
    for (const name of ['map.txt', 'key.txt']) chosen.items.add(new File(['x'], name))
    $('input').files = chosen.files
    for (const type of ['input', 'change']) $('input').dispatchEvent(new Event(type))
  }`)
  const NAMES = `[c.scans ?? [], $('input').files].map((files) => [...files].map(({ name }) => name).join())`
  await run()
  expect(await page.evaluate(NAMES)).toEqual(['map.txt,key.txt', 'map.txt,key.txt'])
  await run('c.scans.shift()')
  expect(await page.evaluate(NAMES)).toEqual(['key.txt', 'key.txt'])
  await run('c.scans = null')
  expect(await page.evaluate(NAMES)).toEqual(['', ''])
})

test.for([
  ['at once', ''],
  ['beside a clock, with a slow image', '<img src="slow.svg">'],
])('after Back, what the browser fills in again reaches the state: %s', async ([, image]) => {
  const { page, server } = await openWith(
    `<template vugu="x-form">
      <input id="text" vg-model="c.text"><input id="box" type="checkbox" vg-model="c.on">
      <input id="note" .value="c.note" @input="c.note = event.target.value">
      <input type="radio" name="r" value="a" vg-model="c.pick">
      <input type="radio" name="r" value="b" vg-model="c.pick" id="b">
      ${script(`text = ''; on = false; note = ''; pick = 'a'
        init() { window.c = this; setInterval(() => vugu.update(this), 5) }`)}
    </template>
    <x-form></x-form>${image}
    <script>addEventListener('unload', () => {}); onpageshow = () => fetch('shown')</script>`,
    {
      'away.html': '<p>away</p>',
      shown: '',
      'slow.svg': (_, response) => setTimeout(() => response.end(), 400),
    },
    { headers: { 'cache-control': 'no-store' } },
  )
  await page.waitForSelector('#text')
  await page.type('#text', 'york')
  await page.click('#box')
  await page.click('#b')
  await page.type('#note', 'late')
  await page.goto(`${server.url}away.html`)
  // A script that runs while the page changes never answers in WebKit, so the server is asked.
  const seen = server.requests.length
  await page.evaluate('setTimeout(() => history.back(), 100)')
  await vi.waitUntil(() => server.requests.includes('shown', seen), 30_000)
  await page.waitForSelector('#text')
  await page.evaluate('api.update(c)')

  const [fields, state] = await page.evaluate(
    `[[text.value, box.checked, note.value, b.checked], [c.text, c.on, c.note, c.pick === 'b']]`,
  )
  expect(state).toEqual(fields)
  // Firefox fills in only what its parser has made.
  const outcomes = [['york', true, 'late', true]]
  if (BROWSER === 'firefox') outcomes.push(['', false, '', false])
  expect(outcomes).toContainEqual(fields)
})

test('a player loads again when the src of its source changes, and only then', async () => {
  const { page, run } = await mounted(
    `<audio><source :src="c.song" :title="c.n"></audio>`,
    `song = 'a.wav'; n = 0`,
    { 'a.wav': '', 'b.wav': '' },
  )
  await expectIn(page, `$('audio').currentSrc`).toMatch(/a\.wav$/)
  await run(`c.song = 'b.wav'`)
  await expectIn(page, `$('audio').currentSrc`).toMatch(/b\.wav$/)
  await run(`$('audio').load = () => (window.hasLoaded = true); c.n++`)
  expect(await page.evaluate('window.hasLoaded ?? false')).toBe(false)
})
