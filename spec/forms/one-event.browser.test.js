// All listeners and the default action of a real event see the DOM that it began on.
import { expect, test } from 'vitest'
import { expectIn, expectText, mounted } from '../support/in-page.js'

test('a checkbox whose click is prevented shows what its handler assigned', async () => {
  const { page } = await mounted(
    '<input type="checkbox" :checked="c.on" @click.prevent="c.on = !c.on">',
    'on = false',
  )
  for (const expected of [true, false]) {
    await page.click('input')
    await expectIn(page, `[c.on, $('input').checked]`).toEqual([expected, expected])
  }
})

test.for([
  '<button @click="c.rows.splice(i, 1)">x</button>',
  '<button @click="await null; c.rows.splice(i, 1)">x</button>',
  '<main:Remove @remove="c.rows.splice(i, 1)"/>',
  `<button vg-js-create="value.addEventListener('click', () => (c.rows = c.rows.slice(1)))">x</button>`,
])('a click on %s in a row without a key reaches that row only', async (button) => {
  const { page } = await mounted(
    `<li vg-for="(row, i) of c.rows" @click="c.opened.push(row)">{{ row }}${button}</li>`,
    `rows = ['a', 'b']; opened = []`,
    { 'remove.vugu': `<button @click="vugu.emit(c, 'remove')">x</button>` },
  )
  await page.click('button')
  await expectText(page, 'li').toBe('bx')
  expect(await page.evaluate('c.opened')).toEqual(['a'])
})

test.for([
  ['a click', (page) => page.click('button')],
  ['Enter', (page) => page.type('input', '\n')],
])('a button that %s disables still sends its form', async ([, act]) => {
  const { page } = await mounted(
    `<form @submit.prevent="c.sent++" @keydown="c.isBusy = true"><input><button :disabled="c.isBusy" @click="c.isBusy = true">b</button></form>`,
    'isBusy = false; sent = 0',
  )
  await act(page)
  await expectIn(page, `[c.sent, $('button').disabled]`).toEqual([1, true])
})

test('a label still reaches the control that its click removes', async () => {
  const { page } = await mounted(
    `<label vg-if="c.isOpen" @click="c.isOpen = false"><input type="checkbox" vg-model="c.on"><b>tick</b></label>`,
    'isOpen = true; on = false',
  )
  await page.click('b')
  await expectIn(page, `[c.on, $('label')]`).toEqual([true, null])
})

test('each step of the user sees what came of the one before, and so does the next frame', async () => {
  const TYPES = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'keydown', 'keyup']
  const { page } = await mounted(
    `<button ${TYPES.map((type) => `@${type}="c.step(event)"`).join(' ')}>{{ c.n }}</button>`,
    `n = 0; seen = []; stale = 0
     step({ target }) {
       this.seen.push(Number(target.textContent))
       const n = ++this.n
       // Measuring is the last thing that a frame does before it paints.
       const observer = new ResizeObserver(() => { observer.disconnect(); this.stale += Number(target.textContent) < n })
       observer.observe(target)
     }`,
  )
  await page.click('button')
  await page.focus('button')
  await page.keyboard.press('a')
  await page.evaluate(
    'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
  )
  expect(await page.evaluate('[c.seen, c.stale]')).toEqual([[0, 1, 2, 3, 4, 5, 6], 0])
})

test('a render that is due as a click begins does not undo the tick', async () => {
  const { page } = await mounted(
    '<input type="checkbox" vg-model="c.on" @mouseup="c.n++">{{ c.n }}',
    'on = false; n = 0',
  )
  await page.click('input')
  await expectIn(page, `[c.on, $('input').checked, c.n]`).toEqual([true, true, 1])
})

test('update() in a handler settles when the DOM shows the change', async () => {
  const { page } = await mounted(
    '<button @click="c.n++; await vugu.update(c); c.seen = event.target.textContent">{{ c.n }}</button>',
    'n = 0',
  )
  await page.click('button')
  await expectIn(page, 'c.seen').toBe('1')
})

test.for([
  ['by itself', 'act()'],
  [
    'in a message',
    `const { port1, port2 } = new MessageChannel(); port1.onmessage = act; port2.postMessage(0)`,
  ],
  ['in a real click', `$('h1').onclick = act`],
])("a script's click %s is rendered one microtask later", async ([, start]) => {
  const { page } = await mounted('<button @click="c.n++">{{ c.n }}</button><h1>h</h1>', 'n = 0')
  await page.evaluate(`{
    const act = async () => { $('button').click(); await null; window.seen = $('button').textContent }
    ${start}
  }`)
  await page.click('h1')
  await expectIn(page, 'window.seen').toBe('1')
})

test('a handler can be re-entered', async () => {
  const { page } = await mounted(
    `<div @focusin="c.log.push(event.target.id); if (event.target.id === 'a') event.target.nextSibling.focus()"
      ><input id="a"><input id="b"></div>`,
    'log = []',
  )
  await page.click('#a')
  await expectIn(page, 'c.log').toEqual(['a', 'b'])
})

test('.outside takes a click only if it was pressed and released outside', async () => {
  const { page } = await mounted(
    `<button style="height: 50px" @mousedown="c.isOpen = true">open</button><h1>elsewhere</h1>
     <menu vg-if="c.isOpen" @click.outside="c.closes++">some text</menu>`,
    'isOpen = false; closes = 0',
  )
  const middle = (name) =>
    page.evaluate(
      `{ const { x, y, height } = $('${name}').getBoundingClientRect(); [x + 60, y + height / 2].map(Math.round) }`,
    )
  await page.click('button')
  await page.waitForSelector('menu')
  for (const [from, to] of [
    ['menu', 'h1'],
    ['h1', 'menu'],
  ]) {
    await page.evaluate('getSelection().removeAllRanges()')
    await page.mouse.move(...(await middle(from)))
    await page.mouse.down()
    await page.mouse.move(...(await middle(to)))
    await page.mouse.up()
  }
  expect(await page.evaluate('c.closes')).toBe(0)
  await page.click('h1')
  await expectIn(page, 'c.closes').toBe(1)
})

test.for(['.window', '.outside'])(
  '@wheel%s.prevent keeps the page from scrolling',
  async (where) => {
    const { page } = await mounted(
      `<b @wheel${where}.prevent="c.prevented = event.defaultPrevented"></b><div style="height: 5000px"></div>`,
    )
    // A browser learns of such a listener with its next frame.
    await page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    )
    await page.mouse.move(100, 100)
    await page.mouse.wheel({ deltaY: 300 })
    await expectIn(page, '[c.prevented, scrollY]').toEqual([true, 0])
  },
)

test.for([
  ['@beforeprint.window="c.lines.push(1)" @click="c.print()"'],
  ['@click="c.lines.push(1); c.print()"'],
])('the page is rendered before it is printed: %s', async ([handlers]) => {
  // A real print() would open a dialog. Like it, this sends the event and takes the page at once.
  const { page } = await mounted(
    `<button ${handlers}>{{ c.lines.length }}</button>`,
    `lines = []; print() { dispatchEvent(new Event('beforeprint')); this.printed = $('button').textContent }`,
  )
  await page.click('button')
  await expectIn(page, 'c.printed').toBe('1')
})

test.for([
  ['requestAnimationFrame', 'a click', (page) => page.click('button')],
  ['requestAnimationFrame', 'a key', (page) => page.keyboard.press('a')],
  ['setTimeout', 'a click', (page) => page.click('button')],
  ['setTimeout', 'a key', (page) => page.keyboard.press('a')],
])('%s in the handler of %s calls back after the render', async ([wait, , act]) => {
  const { page } = await mounted(
    '<button @click="c.step" @keydown="c.step">{{ c.n }}</button>',
    `n = 0; #seen = []
    get seen() { return this.#seen }
    step() { ${wait}(() => this.#seen.push(+$('button').textContent)); this.n++ }`,
  )
  await page.focus('button')
  for (let n = 1; n <= 5; n++) {
    await act(page)
    await expectIn(page, 'c.seen.length').toBe(n)
  }
  expect(await page.evaluate('c.seen')).toEqual([1, 2, 3, 4, 5])
})
