import { expect, test } from 'vitest'
import { expectIn, mounted, openWith } from '../support/in-page.js'

const CHECKED = `[...document.querySelectorAll('input')].map((input) => input.checked)`
const SELECTED = `[...$('select').selectedOptions].map((option) => option.text)`

test('a checkbox binds a boolean', async () => {
  const { page, run } = await mounted('<input type="checkbox" vg-model="c.on">', 'on = true')
  await page.click('input')
  await expectIn(page, 'c.on').toBe(false)
  await run('c.on = true')
  expect(await page.evaluate(CHECKED)).toEqual([true])
})

test('checkboxes add their values to an array and take them out', async () => {
  const { page, run } = await mounted(
    `<input vg-for="n of [1, 2, 3]" :id="'n' + n" type="checkbox" :value="n" vg-model="c.picked">`,
    'picked = [2]',
  )
  await page.click('#n3')
  await page.click('#n1')
  await page.click('#n2')
  await expectIn(page, 'c.picked').toEqual([3, 1])
  await run('c.picked.pop()')
  expect(await page.evaluate(CHECKED)).toEqual([false, false, true])
})

test('checkboxes keep a Set a Set', async () => {
  const { page } = await mounted(
    '<input type="checkbox" value="a" vg-model="c.picked">',
    `picked = new Set(['z'])`,
  )
  await page.click('input')
  await expectIn(page, 'c.picked instanceof Set && [...c.picked]').toEqual(['z', 'a'])
})

test('radio buttons store the very value that is bound to them', async () => {
  const { page, run } = await mounted(
    `<input vg-for="(size, i) of c.sizes" :id="'s' + i" type="radio" name="s" :value="size" vg-model="c.size">`,
    'sizes = [{}, {}, false]; size = this.sizes[0]',
  )
  expect(await page.evaluate(CHECKED)).toEqual([true, false, false])
  await page.click('#s1')
  await expectIn(page, 'c.size === c.sizes[1]').toBe(true)
  await page.click('#s2')
  await expectIn(page, 'c.size').toBe(false)
  await run('c.size = null')
  expect(await page.evaluate(CHECKED)).toEqual([false, false, false])
})

test('a click handler that renders does not undo the click', async () => {
  const { page } = await mounted(
    `<div @click="c.n++"><input id="a" type="checkbox" vg-model="c.a">
     <label><input type="checkbox" :checked="c.b" @change="c.b = event.target.checked">b</label></div>`,
    'a = false; b = false; n = 0',
  )
  await page.click('#a')
  await page.click('label')
  await expectIn(page, `[c.a, c.b, ...${CHECKED}]`).toEqual([true, true, true, true])
})

test('nor does it in a shadow root, where it is not taken for a click outside either', async () => {
  const { page } = await openWith('<div id="host"></div>')
  await page.evaluate(`(async () => {
    const target = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
    const markup = '<p @click="c.n++"><input type="checkbox" vg-model="c.on"></p><b vg-if="c.n" @click.outside="c.n = 0"></b>'
    window.app = await api.mount(api.compile(markup, { component: class { on = false; n = 0 } }), target)
  })()`)
  await page.click('#host >>> input')
  await expectIn(page, '[app.root.n, app.root.on]').toEqual([1, true])
})

test('a checkbox whose handler declines goes back to the state', async () => {
  const { page } = await mounted(
    '<input type="checkbox" :checked="false" @change="c.n++">',
    'n = 0',
  )
  await page.click('input')
  await expectIn(page, `[c.n, ...${CHECKED}]`).toEqual([1, false])
})

test('a select stores text, or the very value that is bound to the option', async () => {
  const { page } = await mounted(
    `<select vg-model="c.v"><option :value="null">none</option><option>text</option>
     <option :value="2">two</option><option :value="c.thing">thing</option></select>`,
    'v = null; thing = {}',
  )
  expect(await page.evaluate(SELECTED)).toEqual(['none'])
  await page.focus('select')
  for (const check of [`c.v === 'text'`, 'c.v === 2', 'c.v === c.thing']) {
    await page.keyboard.press('ArrowDown')
    await expectIn(page, check).toBe(true)
  }
})

test('.number converts the values that are written as text', async () => {
  const { page } = await mounted(
    '<select vg-model.number="c.n"><option>1</option><option>2</option></select>',
    'n = 2',
  )
  expect(await page.evaluate(SELECTED)).toEqual(['2'])
  await page.select('select', '1')
  await expectIn(page, 'c.n').toBe(1)
})

test.for(['vg-model', ':value', '.value'])(
  'a select shows its %s when the options arrive late, or change',
  async (binding) => {
    const { page, run } = await mounted(
      `<select ${binding}="c.v"><option vg-for="name of c.names">{{ name }}</option></select>`,
      `v = 'b'; names = []`,
    )
    await run(`c.names = ['a', 'b', 'c']`)
    expect(await page.evaluate(SELECTED)).toEqual(['b'])
    await run(`c.names = ['b', 'c']`)
    expect(await page.evaluate(SELECTED)).toEqual(['b'])
    await run(`c.names = ['c']`)
    expect(await page.evaluate(`[c.v, ${SELECTED}]`)).toEqual(['b', []])
  },
)

test('a select shows its value when a child component brings the options later', async () => {
  const { page } = await mounted('<select vg-model="c.v"><main:Names/></select>', `v = 'b'`, {
    'names.vugu': `<option vg-for="name of c.names" :value="name">{{ name }}</option>
      <script type="module">export default class { names = []; init() { window.child = this } }</script>`,
  })
  await page.evaluate(`child.names = ['a', 'b']`)
  await expectIn(page, SELECTED).toEqual(['b'])
})

// Wide, since WebKitGTK lays a scrollbar over the middle of a narrow one.
const MULTIPLE = `<select multiple vg-model="c.picked" style="width: 10em">
  <option vg-for="n of [1, 2, 3]" :id="'n' + n" :value="n">{{ n }}</option></select>{{ c.ticks }}`

test('a multiple select binds an array', async () => {
  const { page, run } = await mounted(MULTIPLE, 'picked = [1, 3]; ticks = 0')
  expect(await page.evaluate(SELECTED)).toEqual(['1', '3'])
  await page.select('select', '2', '3')
  await expectIn(page, 'c.picked').toEqual([2, 3])
  await run('c.picked = []')
  expect(await page.evaluate(SELECTED)).toEqual([])
})

test('a render while the mouse is down on a list box does not undo the choice', async () => {
  const { page, run } = await mounted(MULTIPLE, 'picked = [1]; ticks = 0')
  await page.hover('#n2')
  await page.mouse.down()
  await run('c.ticks++')
  await page.mouse.up()
  await expectIn(page, `[c.picked, ${SELECTED}]`).toEqual([[2], ['2']])
})
