// When a render may, and may not, overwrite what the user has entered.
import { expect, test } from 'vitest'
import { expectIn, mounted } from '../support/in-page.js'

const CHECKED = `[...document.querySelectorAll('input')].map((input) => input.checked)`

/** `c.save()` waits until the test calls `c.finish()`. */
const SAVING = `ticks = 0; #waiting = []
  save() { return new Promise((resolve) => this.#waiting.push(resolve)) }
  finish() { this.#waiting.shift()() }`

/** Types with a render after every key, as beside a ticking clock. */
async function typeBesideClock({ page, run }, selector, text) {
  await page.focus(selector)
  for (const key of text) {
    await page.keyboard.type(key)
    await run('c.ticks++')
  }
}

const valueOf = (page, selector) => page.evaluate(`$('${selector}').value`)

test.for([
  '<input :value="c.town" @change="c.town = event.target.value"',
  '<input .value="c.town" @change="c.town = event.target.value"',
  '<input :value="null"',
  '<input :value="c.town" @keydown="c.ticks++" @keyup="c.ticks++" @mousemove="c.ticks++"',
  '<input vg-attr="{ value: c.town, title: c.ticks }"',
  '<textarea :value="c.town"',
])('typing into %s> survives unrelated renders', async (start) => {
  const app = await mounted(`${start} id="f" />{{ c.ticks }}`, `town = ''; ticks = 0`)
  await typeBesideClock(app, '#f', 'New York')
  expect(await valueOf(app.page, '#f')).toBe('New York')
})

test('what no handler has taken stays after the focus moves on, until its form is sent', async () => {
  const app = await mounted(
    `<form @submit.prevent="c.sent = [...new FormData(event.target).values()]">
      <input id="a" name="a" :value="c.town">
      <input id="c" name="c" type="checkbox" :checked="false">
      <button id="other" type="button" @click="c.ticks++; c.error = ''">other</button><button id="send">send</button>
    </form>`,
    `town = ''; error = ''; ticks = 0`,
  )
  const { page } = app
  await typeBesideClock(app, '#a', 'york')
  await page.click('#c')
  await page.click('#other')
  await app.run('c.ticks++')
  await page.click('#send')
  await expectIn(page, `[c.sent, $('#a').value, $('#c').checked]`).toEqual([
    ['york', 'on'],
    '',
    false,
  ])
})

test('a new bound value replaces what is being typed, and the same one from a timer does not', async () => {
  const { page, run } = await mounted('<input :value="c.town">', `town = ''`)
  await page.type('input', 'yo')
  await run(`c.town = ''`)
  expect(await valueOf(page, 'input')).toBe('yo')
  await run(`c.town = 'Leeds'`)
  expect(await valueOf(page, 'input')).toBe('Leeds')
})

test.for([
  ['@input="c.n++"', ''],
  ['@change="c.n++"', 'Tab'],
  ['@keydown.enter="c.n++"', 'Enter'],
  ['@keyup.esc="c.n++"', 'Escape'],
  ['@blur="c.n++"', 'Tab'],
])('a field whose %s declines the text shows the state again', async ([handler, key]) => {
  const { page } = await mounted(`<input :value="''" ${handler}><button>b</button>`, 'n = 0')
  await page.type('input', 'a')
  if (key) await page.keyboard.press(key)
  await expectIn(page, `[c.n, $('input').value]`).toEqual([1, ''])
})

test.for(['@change="await c.save()"', '@change="c.save()"', '@click="c.save"'])(
  'a tick stays until %s has settled',
  async (handler) => {
    const { page, run } = await mounted(
      `<input type="checkbox" :checked="false" ${handler}>{{ c.ticks }}`,
      SAVING,
    )
    await page.click('input')
    await run('c.ticks++')
    expect(await page.evaluate(CHECKED)).toEqual([true])
    await page.evaluate('c.finish()')
    await expectIn(page, CHECKED).toEqual([false])
  },
)

test('so does a choice among radio buttons', async () => {
  const { page, run } = await mounted(
    `<input vg-for="n of 2" :id="'r' + n" type="radio" name="r" :checked="n === 0" @change="await c.save()">`,
    SAVING,
  )
  await page.click('#r1')
  await run('c.ticks++')
  expect(await page.evaluate(CHECKED)).toEqual([false, true])
  await page.evaluate('c.finish()')
  await expectIn(page, CHECKED).toEqual([true, false])
})

test.for([
  `<select :value="'a'" @change="await c.save()"><option>a</option><option>b</option></select>`,
  `<select @change="await c.save()"><option :selected="true">a</option><option :selected="false">b</option></select>`,
])('so does the choice in %s', async (markup) => {
  const { page, run } = await mounted(markup, SAVING)
  await page.focus('select')
  await page.keyboard.press('ArrowDown')
  await run('c.ticks++')
  expect(await valueOf(page, 'select')).toBe('b')
  await page.evaluate('c.finish()')
  await expectIn(page, `$('select').value`).toBe('a')
})

test('a slow handler does not take back what was typed after it began', async () => {
  const { page, run } = await mounted(`<input :value="''" @input="await c.save()">`, SAVING)
  await page.type('input', 'ab')
  await page.evaluate('c.finish()')
  await run('c.ticks++')
  expect(await valueOf(page, 'input')).toBe('ab')
  await page.evaluate('c.finish()')
  await expectIn(page, `$('input').value`).toBe('')
})

test.for(['<textarea>{{ c.note }}</textarea>', '<textarea vg-content="c.note"></textarea>'])(
  '%s keeps what is typed until its text changes',
  async (markup) => {
    const app = await mounted(`${markup}{{ c.ticks }}`, `note = ''; ticks = 0`)
    for (const note of ['first', '', 'second']) {
      await typeBesideClock(app, 'textarea', 'ab')
      expect(await valueOf(app.page, 'textarea')).toContain('ab')
      await app.run(`c.note = '${note}'`)
      expect(await valueOf(app.page, 'textarea')).toBe(note)
    }
  },
)

test.for([
  ['@input="c.s = event.target.textContent">{{ c.s }}', 'abcde'],
  ['@input="c.s = event.target.innerText.trim()">\n  {{ c.s }}\n', 'abcde'],
  ['@input="c.s = event.target.textContent.toUpperCase()">{{ c.s }}', 'ABCDE'],
  ['@input="c.s = event.target.textContent" .text-content="c.s">', 'abcde'],
  ['@input="c.s = event.target.innerHTML" vg-content="vugu.HTML(c.s)">', 'abcde'],
  ['@input="c.s = event.target.innerHTML" .innerHTML="vugu.HTML(c.s)">', 'abcde'],
])('the caret stays in <div contenteditable %s', async ([rest, expected]) => {
  const { page, run } = await mounted(`<div id="e" contenteditable ${rest}</div>`, `s = 'ab'`)
  await page.click('#e')
  await page.keyboard.type('cde')
  await expectIn(page, `[c.s, $('#e').innerText.trim()]`).toEqual([expected, expected])
  await run(`c.s = 'new'`)
  expect(await page.evaluate(`$('#e').innerText.trim()`)).toBe('new')
})

test.for(['@input="c.ticks++"', '@keydown.enter.prevent'])(
  'text on its way to a @change survives the %s of its form',
  async (handler) => {
    const { page } = await mounted(
      `<form ${handler} @submit.prevent><input :value="c.town" @change="c.town = event.target.value"></form><button>b</button>`,
      `town = ''; ticks = 0`,
    )
    await page.type('input', 'york\n')
    await page.click('button')
    await expectIn(page, `[c.town, $('input').value]`).toEqual(['york', 'york'])
  },
)

test.for([
  ['@change="c.rows[0].done = true"', ''],
  ['', '@click="row.done = true"'],
])('a tick that <ul %s><li %s> takes does not stay for the next row', async ([list, row]) => {
  const { page } = await mounted(
    `<ul ${list}><li vg-for="row of c.rows.filter((row) => !row.done)" ${row}>
      <input type="checkbox" :checked="row.done">
    </li></ul>`,
    'rows = [{ done: false }, { done: false }]',
  )
  await page.click('input')
  await expectIn(page, CHECKED).toEqual([false])
})

test('handlers around a form leave alone what it is going to send', async () => {
  const { page } = await mounted(
    `<main @click="c.ticks++" @change="c.ticks++">
      <form><input type="checkbox" name="news" :checked="false"></form><p>{{ c.ticks }}</p>
    </main>`,
    'ticks = 0',
  )
  await page.click('input')
  await expectIn(page, `[$('p').textContent, $('input').checked]`).toEqual(['2', true])
})

test.for([
  ['event.target.value.toUpperCase()', 'xy', 'XYTEA'],
  [`event.target.value.replace(/[0-9]/, '')`, 'x1y', 'xyTEA'],
])('the caret stays where a handler stores %s', async ([value, keys, expected]) => {
  const { page } = await mounted(
    `<input :value="c.code" @input="c.code = ${value}">`,
    `code = 'TEA'`,
  )
  await page.focus('input')
  await page.keyboard.press('Home')
  await page.keyboard.type(keys)
  await expectIn(page, `[c.code, $('input').value]`).toEqual([expected, expected])
})
