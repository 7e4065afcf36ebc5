import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import {
  expectIn,
  expectText,
  mounted,
  openWith,
  PANEL,
  rejection,
  script,
} from '../support/in-page.js'

const FRAGILE = {
  'middle.vugu': '<main:Leaf :user="c.AttrMap.user"/>',
  'leaf.vugu': `<p>\n{{ c.user.name }}</p>${script('user = null')}`,
}
const ROOT = '<main:Middle :user="c.user"/><b>{{ c.n }}</b>'

test('the panel shows source as text, and can be closed by mouse or keyboard', async () => {
  const { page, expectConsole } = await mounted(
    `<button id="b" @click="throw new Error('<img src=x>')">b</button>`,
  )
  expectConsole('<img src=x>')
  await page.click('#b')
  await expectText(page, PANEL).toMatch(/<img src=x>.*root\.vugu:1:.*<button id="b"/)
  expect(await page.$('img')).toBe(null)
  await page.click(`${PANEL} button`)
  await expectText(page, PANEL).toBe('')

  await page.click('#b')
  await page.keyboard.press('Tab')
  expect(await page.evaluate('getComputedStyle(document.activeElement).outlineStyle')).not.toBe(
    'none',
  )
  await page.keyboard.press('Enter')
  await expectText(page, PANEL).toBe('')
})

test('a fault that repeats has one entry, and the panel holds five at most', async () => {
  const { page, expectConsole } = await mounted(
    `<button id="b" @click="throw new Error('number ' + (c.n++ >> 1))">b</button>`,
    'n = 0',
  )
  expectConsole('number')
  await page.evaluate(`for (let count = 0; count < 20; count++) $('#b').click()`)
  await expectIn(page, `document.querySelectorAll('${PANEL} pre').length`).toBe(5)
  await expectText(page, PANEL).toContain('number 4')
})

test('a component that throws keeps its output, names its parents, and recovers', async () => {
  const { page, run, expectConsole } = await mounted(ROOT, `user = { name: 'Ann' }; n = 0`, FRAGILE)
  expectConsole(/leaf\.vugu:2:4[^]*in Leaf < Middle < Root/)
  await run('c.user = null; c.n++')
  await expectText(page, 'p,b').toBe('Ann|1')
  await expectText(page, PANEL).toContain('in Leaf < Middle < Root')
  await run(`c.user = { name: 'Bo' }`)
  await expectText(page, `p,${PANEL}`).toBe('Bo')
})

test('onError takes the faults of renders, handlers and hooks, in place of console and panel', async () => {
  const { page } = await openWith('<div id="app"></div>', {
    'root.vugu': `<button @click="c.user = null; await 0; c.missing()">{{ c.user.name }}</button>
      ${script(`user = {}; async init() { await 0; throw new RangeError('late') }`)}`,
  })
  await page.evaluate(`window.faults = []
    api.mount('root.vugu', '#app', { onError: (error) => faults.push(error) })`)
  await page.click('button')
  await expectIn(page, '[...new Set(faults.map(({ code }) => code))].sort()').toEqual([
    'expression-threw',
    'handler-threw',
    'hook-threw',
  ])
  expect(await page.evaluate('faults.every((error) => error instanceof api.VuguError)')).toBe(true)
  expect(await page.evaluate('faults[0].cause.name')).toBe('RangeError')
  await expectText(page, PANEL).toBe('')
})

test('mount rejects with a fault of the first render, and shows nothing if that is caught', async () => {
  const { page } = await openWith('<div id="app">Loading</div>', { 'root.vugu': ROOT, ...FRAGILE })
  await page.evaluate(`api.load('root.vugu')`)
  expect(await rejection(page, `api.mount('leaf.vugu', '#app')`)).toMatchObject({
    name: 'VuguError',
    code: 'expression-threw',
    file: 'leaf.vugu',
    line: 2,
    column: 4,
    frame: expect.stringContaining('> 2 | {{ c.user.name }}'),
  })
  await expectText(page, `#app,${PANEL}`).toBe('Loading')
})

test.for(['', 'await '])(
  'a rejection of "%smount()" that nobody catches is shown',
  async (word) => {
    const { page, expectConsole } = await openWith(
      `<script type="module">import { mount } from '/vugu.js'; ${word}mount('leaf.vugu')</script>`,
      FRAGILE,
    )
    expectConsole('leaf.vugu:2:4')
    await expectText(page, PANEL).toContain('leaf.vugu:2:4')
  },
)

test('an app from vugu-mount whose first render throws recovers when its data arrives', async () => {
  const { page, expectConsole } = await open({
    'root.vugu': `<p>{{ c.user.name }}</p>${script('user = null; init() { window.c = this }')}`,
  })
  expectConsole('TypeError')
  await expectText(page, PANEL).toContain('TypeError')
  await page.evaluate(`c.user = { name: 'Ann' }`)
  await expectText(page, `p,${PANEL}`).toBe('Ann')
})

test('a broken file that two declarations need is reported once', async () => {
  const { page, logged, expectConsole } = await openWith(
    '<link rel="vugu" href="x-a.vugu"><div vugu-mount="x-a.vugu"></div>',
    { 'x-a.vugu': '{{' },
  )
  expectConsole('never closed')
  await page.evaluate('api.scan()')
  await expectText(page, PANEL).toContain('never closed')
  expect(logged).toHaveLength(1)
})

test('the page’s styles do not hide the panel, nor does a modal dialog cover it', async () => {
  const { page, expectConsole } = await mounted(
    `<dialog><button id="b" @click="null.a">b</button></dialog>
     <style>div { display: none } dialog { width: 100vw; height: 100vh; max-width: none; max-height: none }</style>
     <style>#app { display: block }</style>`,
  )
  expectConsole('TypeError')
  await page.evaluate(`$('dialog').showModal()`)
  await page.click('#b')
  await expectIn(
    page,
    `$('${PANEL}')?.matches(':popover-open') && $('${PANEL} pre').offsetHeight > 0`,
  ).toBe(true)
})
