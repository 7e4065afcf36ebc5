import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { click, expectTexts, retype } from './user.js'

const KEY = 'todos-vugu-js'
const VERSION_1 = readFileSync(new URL('fixtures/todos-v1.json', import.meta.url), 'utf8').trim()

const item = (number, part) => `.todo-list li:nth-child(${number}) ${part}`
const expectTodos = (page, titles) => expectTexts(page, '.todo-list label', titles)
const expectCompleted = (page, titles) => expectTexts(page, '.completed label', titles)
const focused = (page) => page.evaluate(() => document.activeElement.className)
const saved = (page) => page.evaluate((key) => localStorage.getItem(key), KEY)

async function openTodos(titles = [], options) {
  const opened = await open({}, { path: 'demos/todomvc/', ...options })
  await opened.page.waitForSelector('.new-todo')
  for (const title of titles) await opened.page.type('.new-todo', `${title}\n`)
  return opened
}

async function openWithSaved(text) {
  const store = (key, text) => localStorage.setItem(key, text)
  return openTodos([], { before: (page) => page.evaluateOnNewDocument(store, KEY, text) })
}

describe('the list', () => {
  test('starts with the input focused, and with no list or footer', async () => {
    const { page } = await openTodos()
    await expect.poll(() => focused(page)).toBe('new-todo')
    await expectTexts(page, '.main, .footer', [])
  })

  test('takes trimmed titles, ignores blank ones and clears the input', async () => {
    const { page } = await openTodos(['  one ', '   ', 'two'])
    await expectTodos(page, ['one', 'two'])
    expect(JSON.parse(await saved(page)).todos[0].title).toBe('one')
    expect(await page.$eval('.new-todo', (input) => input.value)).toBe('')
  })

  test('counts what is left, in the singular and the plural', async () => {
    const { page } = await openTodos(['one', 'two'])
    await expectTexts(page, '.todo-count', ['2 items left'])
    await click(page, item(1, '.toggle'))
    await expectTexts(page, '.todo-count', ['1 item left'])
    await click(page, item(2, '.toggle'))
    await expectTexts(page, '.todo-count', ['0 items left'])
  })

  test('has a toggle that sets every item, and follows them', async () => {
    const { page } = await openTodos(['one', 'two'])
    const isChecked = () => page.$eval('.toggle-all', (box) => box.checked)
    await click(page, '[for=toggle-all]')
    await expectCompleted(page, ['one', 'two'])
    await click(page, item(1, '.toggle'))
    await expect.poll(isChecked).toBe(false)
    await click(page, item(1, '.toggle'))
    await expect.poll(isChecked).toBe(true)
    await click(page, '[for=toggle-all]')
    await expectCompleted(page, [])
  })

  test('removes one item, or all the completed ones', async () => {
    const { page } = await openTodos(['one', 'two', 'three'])
    await page.$eval(item(1, '.destroy'), (button) => button.click())
    await expectTodos(page, ['two', 'three'])
    await click(page, item(2, '.toggle'))
    await click(page, '.clear-completed')
    await expectTodos(page, ['two'])
    await expectTexts(page, '.clear-completed', [])
  })
})

describe('editing', () => {
  async function edit(text) {
    const { page } = await openTodos(['one', 'two'])
    await click(page, item(1, 'label'), { count: 2 })
    await expect.poll(() => focused(page)).toBe('edit')
    expect(await page.$eval('.editing .edit', (input) => input.value)).toBe('one')
    await retype(page, '.edit', text)
    return page
  }

  test.each([
    ['Enter saves the trimmed title', ' first ', 'Enter', ['first', 'two']],
    ['leaving the field saves', 'first', 'Tab', ['first', 'two']],
    ['Escape discards the change', 'first', 'Escape', ['one', 'two']],
    ['an empty title removes the item', ' ', 'Enter', ['two']],
  ])('%s', async (_, text, key, titles) => {
    const page = await edit(text)
    await page.keyboard.press(key)
    await expectTexts(page, '.editing', [])
    await expectTodos(page, titles)
  })

  test('the Enter that ends a composition does not end the edit', async () => {
    const page = await edit('に')
    await page.$eval('.edit', (input) => {
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }))
    })
    expect(await focused(page)).toBe('edit')
  })
})

describe('routing', () => {
  test('filters by the fragment, also after Back and after a reload', async () => {
    const { page } = await openTodos(['one', 'two', 'three'])
    await click(page, '[href="#/active"]')
    await expectTexts(page, '.selected', ['Active'])
    await click(page, item(2, '.toggle'))
    await expectTodos(page, ['one', 'three'])
    await click(page, '[href="#/completed"]')
    await expectTodos(page, ['two'])
    await page.evaluate(() => history.back())
    await expectTodos(page, ['one', 'three'])
    await page.reload()
    await expectTexts(page, '.selected', ['Active'])
    await expectTodos(page, ['one', 'three'])
  })
})

describe('saved data', () => {
  test('of version 1 is read, and written back the same', async () => {
    const { page } = await openWithSaved(VERSION_1)
    await expectTodos(page, ['Buy thé <b>vert</b>', 'Feed the cat'])
    await expectCompleted(page, ['Feed the cat'])
    await page.evaluate(() => localStorage.clear())
    await page.type('.new-todo', '\n')
    await expect.poll(() => saved(page)).toBe(VERSION_1)
  })

  test('of a later version is left as it is', async () => {
    const later = '{"version":2,"lists":[]}'
    const { page } = await openWithSaved(later)
    await page.type('.new-todo', 'one\n')
    await expectTodos(page, ['one'])
    expect(await saved(page)).toBe(later)
  })

  test.each(['{"vers', '{"version":1}', '{"version":1,"todos":[null,{"id":1}]}'])(
    'that is damaged gives an empty list that works: %s',
    async (damaged) => {
      const { page } = await openWithSaved(damaged)
      await page.type('.new-todo', 'one\n')
      await expectTodos(page, ['one'])
    },
  )
})
