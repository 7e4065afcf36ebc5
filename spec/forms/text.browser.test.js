import { expect, test } from 'vitest'
import { expectIn, mounted } from '../support/in-page.js'

/** What an input method does to a field, as events that every browser can be given. */
const compose = (page, type, text) =>
  page.$eval(
    'input',
    (input, type, text) => {
      if (text) input.value = text
      const Kind = type === 'input' ? InputEvent : CompositionEvent
      input.dispatchEvent(new Kind(type, { bubbles: true, isComposing: true }))
    },
    type,
    text,
  )

test.for(['input', 'textarea'])('vg-model binds an %s both ways', async (name) => {
  const { page, run } = await mounted(
    `<${name} vg-model="c.user.names[0]"></${name}><p>{{ c.user.names[0] }}</p>`,
    `user = { names: [null] }`,
  )
  expect(await page.evaluate(`$('${name}').value`)).toBe('')
  await page.type(name, 'Ann')
  await expectIn(page, `$('p').textContent`).toBe('Ann')
  await run(`c.user = { names: ['Bo'] }`)
  expect(await page.evaluate(`$('${name}').value`)).toBe('Bo')
})

test('a handler on the same element sees the new value, whichever is written first', async () => {
  const { page } = await mounted(
    `<input @input="c.seen.push(c.text)" vg-model="c.text">`,
    `text = ''; seen = []`,
  )
  await page.type('input', 'ab')
  await expectIn(page, 'c.seen').toEqual(['a', 'ab'])
})

test('a number field stores numbers, and leaves alone what is on its way to being one', async () => {
  const { page } = await mounted('<input type="number" vg-model="c.n">', 'n = null')
  await page.type('input', '-1.05')
  await expectIn(page, `[c.n, $('input').value]`).toEqual([-1.05, '-1.05'])
  for (let count = 0; count < 5; count++) await page.keyboard.press('Backspace')
  await expectIn(page, 'c.n').toBe('')
})

test('.number stores a number if the text is one, and the text if not', async () => {
  const { page } = await mounted('<input vg-model.number="c.n">', `n = ''`)
  await page.type('input', '1.50')
  await expectIn(page, `[c.n, $('input').value]`).toEqual([1.5, '1.50'])
  await page.type('input', 'x')
  await expectIn(page, 'c.n').toBe('1.50x')
})

test('.trim stores trimmed text, and trims the field only when the user leaves it', async () => {
  const { page } = await mounted('<input vg-model.trim="c.text"><button>b</button>', `text = ''`)
  await page.type('input', ' a b ')
  await expectIn(page, `[c.text, $('input').value]`).toEqual(['a b', ' a b '])
  await page.click('button')
  await expectIn(page, `$('input').value`).toBe('a b')
})

test('.lazy stores on change, and what is typed survives an unrelated render', async () => {
  const { page, run } = await mounted(
    '<input vg-model.lazy="c.text"><button>{{ c.n }}</button>',
    `text = ''; n = 0`,
  )
  await page.type('input', 'ab')
  await run('c.n++')
  await page.keyboard.type('c')
  expect(await page.evaluate(`[c.text, $('input').value]`)).toEqual(['', 'abc'])
  await page.click('button')
  await expectIn(page, 'c.text').toBe('abc')
})

test('under .lazy, what is typed survives the handlers of the field and of its form', async () => {
  const { page } = await mounted(
    '<form @input="c.n++"><input vg-model.lazy="c.text" @input="c.n++"><button></button></form>',
    `text = ''; n = 0`,
  )
  await page.type('input', 'abc')
  await page.keyboard.press('Tab')
  await expectIn(page, `[c.text, $('input').value, c.n]`).toEqual(['abc', 'abc', 6])
})

test('under .lazy, a new value in the state replaces what is being typed', async () => {
  const { page, run } = await mounted('<input vg-model.lazy="c.text">', `text = ''`)
  await page.type('input', 'ab')
  await run(`c.text = 'set'`)
  expect(await page.evaluate(`$('input').value`)).toBe('set')
})

test('text that is being composed is neither stored nor overwritten until it is done', async () => {
  const { page, run } = await mounted('<input vg-model="c.text">{{ c.n }}', `text = ''; n = 0`)
  await compose(page, 'compositionstart')
  await compose(page, 'input', 'にほ')
  await run('c.n++')
  expect(await page.evaluate(`[c.text, $('input').value]`)).toEqual(['', 'にほ'])
  await compose(page, 'input', '日本')
  await compose(page, 'compositionend')
  await expectIn(page, `[c.text, $('input').value]`).toEqual(['日本', '日本'])
})

test('a setter is called once for each edit, and the field shows what it made of it', async () => {
  const { page } = await mounted(
    '<input vg-model="c.digits"><button>b</button>',
    `#text = ''; calls = 0
     get digits() { return this.#text }
     set digits(text) { this.calls++; this.#text = text.replace(/\\D/g, '') }`,
  )
  await page.type('input', '1x')
  await expectIn(page, `$('input').value`).toBe('1')
  await page.keyboard.type('2')
  await page.click('button')
  expect(await page.evaluate('[c.digits, c.calls]')).toEqual(['12', 3])
})

test('a change event alone, as some autofills send, is stored', async () => {
  const { page } = await mounted('<input vg-model="c.text">', `text = ''`)
  await page.evaluate(`$('input').value = 'filled'; $('input').dispatchEvent(new Event('change'))`)
  await expectIn(page, 'c.text').toBe('filled')
})

test.for([
  ['date', '2024-02-29', '2025-01-31'],
  ['time', '09:30', '23:05'],
  ['color', '#ff0000', '#00ff80'],
])('vg-model binds a %s field as text', async ([type, first, second]) => {
  const { page } = await mounted(`<input type="${type}" vg-model="c.v">`, `v = '${first}'`)
  expect(await page.evaluate(`$('input').value`)).toBe(first)
  await page.evaluate(
    `$('input').value = '${second}'; $('input').dispatchEvent(new Event('input'))`,
  )
  await expectIn(page, 'c.v').toBe(second)
})

test.for(['vg-model', ':value', '.value'])(
  'a range gets its %s after its limits and its step',
  async (binding) => {
    const { page, run } = await mounted(
      `<input ${binding}="c.n" type="range" :max="c.max" :step="c.step">`,
      'n = 150.5; max = 200; step = 0.5',
    )
    expect(await page.evaluate(`$('input').value`)).toBe('150.5')
    await run('c.n = 300.25; c.max = 400; c.step = 0.25')
    expect(await page.evaluate(`$('input').value`)).toBe('300.25')
  },
)

test('a range stores a number', async () => {
  const { page } = await mounted('<input type="range" vg-model="c.n">', 'n = 5')
  await page.focus('input')
  await page.keyboard.press('ArrowRight')
  await expectIn(page, 'c.n').toBe(6)
})

test.for([
  '<input vg-model="c.text"',
  '<input :value="c.text" @input="c.text = event.target.value"',
  '<input .value="c.text" @input="c.text = event.target.value"',
  '<input :value="c.text"',
  '<textarea :value="c.text"',
])('%s> follows the state back to its earlier value', async (start) => {
  const { page } = await mounted(
    `${start} id="f" /><button @click="c.text = ''">b</button>`,
    `text = ''`,
  )
  await page.type('#f', 'typed')
  await page.click('button')
  await expectIn(page, `$('#f').value`).toBe('')
})

test('a field without a binding keeps what was typed', async () => {
  const { page, run } = await mounted('<input value="a" :title="c.n">', 'n = 0')
  await page.focus('input')
  await page.keyboard.press('End')
  await page.keyboard.type('b')
  await run('c.n++')
  expect(await page.evaluate(`$('input').value`)).toBe('ab')
})

test('vg-model binds the value of a web component', async () => {
  const { page, run } = await mounted('<their-dial vg-model="c.level"></their-dial>', 'level = [1]')
  expect(await page.evaluate(`$('their-dial').value`)).toEqual([1])
  await run(`$('their-dial').value = [2]; $('their-dial').dispatchEvent(new Event('change'))`)
  expect(await page.evaluate('c.level')).toEqual([2])
})
