import { expect, test } from 'vitest'
import { expectIn, mounted } from '../support/in-page.js'

const WRAPPER = { 'text-field.vugu': '<label><input vg-model="c.value"></label>' }

test('an input with vg-model is a whole wrapper, in which spaces and a point can be typed', async () => {
  const { page } = await mounted(
    '<p id="a"><main:TextField vg-model.trim="c.name"/></p><p id="b"><main:TextField vg-model.number="c.price"/></p>',
    "name = ''; price = ''",
    WRAPPER,
  )
  await page.type('#a input', ' green tea ')
  await page.type('#b input', '1.05')
  await expectIn(page, '[c.name, c.price]').toEqual(['green tea', 1.05])
})

test.each([
  '<input vg-model.debounce.999s="c.text">',
  '<main:TextField vg-model.debounce.999s="c.text"/>',
])('%s is stored before Enter or a script sends its form', async (field) => {
  const { page } = await mounted(
    `<form @submit.prevent="c.sent.push(c.text)">${field}</form>`,
    "text = ''; sent = []",
    WRAPPER,
  )
  await page.type('input', 'tea')
  expect(await page.evaluate('c.text')).toBe('')
  await page.evaluate(`$('form').requestSubmit()`)
  await page.keyboard.type('s\n')
  await expectIn(page, 'c.sent').toEqual(['tea', 'teas'])
})

test.each(['teas', 'store.teas'])(
  "a store's item is a select's model, with options from %s",
  async (options) => {
    const { page } = await mounted(
      `<select vg-model="c.store.tea"><option vg-for="tea of c.${options}" :value="tea">{{ tea.name }}</option></select><p>{{ c.store.tea.name }}</p>`,
      "teas = ['a', 'b', 'c'].map((name) => ({ name })); store = vugu.reactive({ teas: this.teas, tea: this.teas[1] })",
    )
    const expectShown = () => expectIn(page, `[$('select').selectedIndex, $('p').textContent]`)
    await expectShown().toEqual([1, 'b'])
    await page.focus('select')
    await page.keyboard.press('ArrowDown')
    await expectShown().toEqual([2, 'c'])
    await page.evaluate('c.store.tea = c.teas[0]')
    await expectShown().toEqual([0, 'a'])
  },
)

test.each(['input', 'main:TextField'])(
  'a handler of Enter on a debounced %s gets the text, and can clear it',
  async (tag) => {
    const { page } = await mounted(
      `<${tag} vg-model.debounce.999s="c.text" @keydown.enter="c.sent = c.text; c.text = ''"/>`,
      "text = ''; sent = ''",
      WRAPPER,
    )
    await page.type('input', 'tea\n')
    await expectIn(page, `[c.sent, $('input').value]`).toEqual(['tea', ''])
  },
)
