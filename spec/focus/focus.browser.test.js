import { expect, test } from 'vitest'
import { expectIn, expectText, mounted, openWith } from '../support/in-page.js'

const CARET = `[document.activeElement.id, document.activeElement.selectionStart, document.activeElement.selectionEnd]`

const ROWS = `<p vg-for="row of c.rows" vg-key="row.id">
  <input :id="row.id" vg-model="row.text" @blur="c.blurs++" @focus="c.focuses++"></p>`
const STATE = `rows = [...'abcd'].map((id) => ({ id, text: 'hello' })); blurs = 0; focuses = 0`

test.for([
  ['as it is', ''],
  ['without moveBefore', 'delete Element.prototype.moveBefore'],
])('an input keeps focus and caret when its row moves, in the browser %s', async ([, prepare]) => {
  const { page, run } = await mounted(ROWS, STATE)
  await page.evaluate(prepare)
  await page.click('#a')
  await page.evaluate(`$('#a').setSelectionRange(1, 3)`)
  for (const move of ['push(c.rows.shift())', 'reverse()', 'reverse()', 'unshift(c.rows.pop())']) {
    await run(`c.rows.${move}`)
    expect(await page.evaluate(CARET)).toEqual(['a', 1, 3])
  }
  await page.keyboard.type('X')
  await expectIn(page, '[c.rows[0].text, c.blurs, c.focuses]').toEqual(['hXlo', 0, 1])
})

test('no key is lost in a row that moves with every key', async () => {
  const { page } = await mounted(
    `<p vg-for="row of c.rows" vg-key="row.id">
       <input :id="row.id" vg-model="row.text" @keyup="c.rows.reverse()"></p>`,
    `rows = [...'abcd'].map((id) => ({ id, text: '' }))`,
  )
  const text = 'the quick brown fox jumps over the lazy dog'
  await page.click('#b')
  await page.keyboard.type(text)
  await expectIn(page, `c.rows.find((row) => row.id === 'b').text`).toBe(text)
})

test.for(['vg-model="c.text"', ':value="c.text" @input="c.text = event.target.value"'])(
  'typing in the middle of <input %s> leaves the caret there',
  async (binding) => {
    const { page } = await mounted(
      `<b vg-if="c.text.length % 2">odd</b><input id="f" ${binding}>`,
      `text = 'ad'`,
    )
    await page.focus('input')
    await page.evaluate(`$('input').setSelectionRange(1, 1)`)
    await page.keyboard.type('bc')
    expect(await page.evaluate(`[c.text, ...${CARET}]`)).toEqual(['abcd', 'f', 3, 3])
  },
)

test('a blur handler that runs because its input is removed does not disturb the render', async () => {
  const { page } = await mounted(
    `<input vg-if="c.isEditing" @keydown.enter="c.isEditing = false" @blur="c.isEditing = false; c.blurs++">
     <p vg-else>done</p><output>{{ c.blurs }}</output>`,
    'isEditing = true; blurs = 0',
  )
  await page.type('input', 'a\n')
  await expectText(page, 'p').toBe('done')
  // Browsers differ in whether they send the event. The page has to show what came of it.
  await expectIn(page, `$('output').textContent === String(c.blurs)`).toBe(true)
})

test.for(['vg-model', 'vg-model.lazy'])(
  'removing a row that is being edited through %s writes into no other row',
  async (model) => {
    const { page, run } = await mounted(
      `<input vg-for="(row, i) of c.rows" vg-key="row.id" :id="row.id" ${model}="c.rows[i].text">`,
      `rows = [{ id: 'a', text: '' }, { id: 'b', text: 'mine' }]`,
    )
    await page.type('#a', 'typed')
    await run('c.rows.shift()')
    expect(await page.evaluate('c.rows')).toEqual([{ id: 'b', text: 'mine' }])
  },
)

test('cancelling an edit is not undone by the removal of its field', async () => {
  const { page } = await mounted(
    `<input vg-if="c.isEditing" vg-model="c.text" @keydown.esc="c.text = 'old'; c.isEditing = false">
     <p vg-else>{{ c.text }}</p>`,
    `isEditing = true; text = ''`,
  )
  await page.type('input', 'new')
  await page.keyboard.press('Escape')
  await expectText(page, 'p').toBe('old')
  expect(await page.evaluate('c.text')).toBe('old')
})

test('vg-js-populate can focus a field that has just appeared, which has its value by then', async () => {
  const { page } = await mounted(
    `<button @click="c.isEditing = true">edit</button>
     <input id="f" vg-if="c.isEditing" vg-model="c.text" vg-js-populate="value.focus(); value.select()">`,
    `isEditing = false; text = 'four'`,
  )
  await page.click('button')
  await expectIn(page, CARET).toEqual(['f', 0, 4])
})

test('a field in a child component keeps focus when its row moves', async () => {
  const { page, run } = await mounted(
    '<main:Row vg-for="id of c.ids" vg-key="id" :id="id"/>',
    `ids = ['a', 'b', 'c']`,
    { 'row.vugu': '<label>name</label><input :id="c.AttrMap.id">' },
  )
  await page.type('#a', 'hi')
  await run('c.ids.push(c.ids.shift())')
  expect(await page.evaluate(CARET)).toEqual(['a', 2, 2])
})

test('a field that the page gave to a tag keeps its focus and caret when the tag starts', async () => {
  const { page } = await openWith('<my-frame><input></my-frame>', {
    'frame.vugu': '<fieldset><vg-comp expr="c.DefaultSlot"></vg-comp></fieldset>',
  })
  await page.type('input', 'yk')
  await page.keyboard.press('ArrowLeft')
  await page.evaluate(`api.register('my-frame', 'frame.vugu').then(() => {})`)
  await page.keyboard.type('or')
  await expectIn(page, `document.querySelector('fieldset input').value`).toBe('york')
})
