import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { BROWSER, open } from '../support/browser.js'
import { click, clickButton, expectTexts, retype } from './user.js'

const KEY = 'board-vugu-js'
const VERSION_1 = readFileSync(new URL('fixtures/board-v1.json', import.meta.url), 'utf8').trim()

const ABCD = JSON.stringify({
  version: 1,
  tasks: [...'ABCD'].map((title, id) => {
    return { id, stage: title === 'D' ? 'doing' : 'todo', label: 'bug', title, notes: '' }
  }),
})

const column = (number) => `section:nth-child(${number})`
const card = (number, row) => `${column(number)} li:nth-child(${row}) button`
const stored = (page) => page.evaluate(() => ({ ...localStorage }))

/** Each column is its titles, joined. A card that is fading out counts until it has gone. */
const expectBoard = (page, expected) =>
  expect
    .poll(() =>
      page.$$eval('section', (all) =>
        all.map((one) =>
          [...one.querySelectorAll('strong')].map((title) => title.textContent).join(),
        ),
      ),
    )
    .toEqual(expected)

/** A field goes by its name, a card by its title and a button by its text. */
const expectFocus = (page, expected) =>
  expect
    .poll(() =>
      page.evaluate(() => {
        const active = document.activeElement
        return active.name || (active.querySelector('strong') ?? active).textContent.trim()
      }),
    )
    .toBe(expected)

async function openBoard(saved) {
  const store = (key, text) => localStorage.getItem(key) ?? localStorage.setItem(key, text)
  const { page } = await open(
    {},
    {
      path: 'demos/board/',
      viewport: { width: 1000, height: 800 },
      before: (page) => page.evaluateOnNewDocument(store, KEY, saved),
    },
  )
  await page.waitForSelector('section')
  return page
}

async function shift(page, arrow) {
  await page.keyboard.down('Shift')
  await page.keyboard.press(`Arrow${arrow}`)
  await page.keyboard.up('Shift')
}

/** `down` is a share of the element's height. */
async function pointAt(page, selector, down = 0.5) {
  const { x, y, width, height } = await (await page.$(selector)).boundingBox()
  await page.mouse.move(x + width / 2, y + height * down, { steps: 2 })
}

async function drag(page, from, to, down) {
  await pointAt(page, from)
  await page.mouse.down()
  await pointAt(page, to, down)
}

describe('a card', () => {
  test('is dragged within and between columns, unless Escape is pressed', async () => {
    const page = await openBoard(ABCD)
    await drag(page, card(1, 1), card(2, 1), 0.2)
    await expectTexts(page, 'body > .lifted strong', ['A'])
    await expectBoard(page, ['B,C', 'A,D', ''])
    expect(await stored(page)).toEqual({ [KEY]: ABCD })
    await page.mouse.up()
    await expectTexts(page, '[role=status]', ['Moved “A” to In progress, 1 of 2.'])

    await drag(page, card(1, 1), column(1), 0.9)
    await page.mouse.up()
    await expectBoard(page, ['C,B', 'A,D', ''])

    await drag(page, card(2, 2), column(3))
    await expectBoard(page, ['C,B', 'A', 'D'])
    await page.keyboard.press('Escape')
    await expectBoard(page, ['C,B', 'A,D', ''])
    await pointAt(page, card(2, 2))
    await page.mouse.up()
    await expectTexts(page, '.lifted, dialog', [])

    await page.reload()
    await expectBoard(page, ['C,B', 'A,D', ''])
  })

  test('moves by keyboard as far as the edges, keeps the focus and is announced', async () => {
    const page = await openBoard(ABCD)
    await page.focus(card(1, 1))
    for (const arrow of ['Left', 'Up', 'Down', 'Down', 'Down']) await shift(page, arrow)
    await expectBoard(page, ['B,C,A', 'D', ''])
    await expectTexts(page, '[role=status]', ['Moved “A” to To do, 3 of 3.'])
    for (const arrow of ['Right', 'Right', 'Right', 'Left']) await shift(page, arrow)
    await expectBoard(page, ['B,C', 'A,D', ''])
    await expectTexts(page, '[role=status]', ['Moved “A” to In progress, 1 of 2.'])
    await expectFocus(page, 'A')
  })
})

test('the dialog takes the focus, discards, edits, adds and deletes', async () => {
  const page = await openBoard(ABCD)
  await page.focus(card(1, 2))
  await page.keyboard.press('Enter')
  await expectTexts(page, 'body > dialog h2', ['Edit task'])
  await expectFocus(page, 'title')
  await page.keyboard.type('x')
  await page.keyboard.press('Escape')
  await expectTexts(page, 'dialog', [])
  await expectFocus(page, 'B')

  await page.keyboard.press('Enter')
  await retype(page, '[name=title]', ' E F ')
  await click(page, '[value=done]')
  await clickButton(page, 'Save')
  await expectBoard(page, ['A,C', 'D', 'E F'])
  await expectFocus(page, 'E F')

  await click(page, `${column(2)} header button`)
  await expectFocus(page, 'title')
  await page.keyboard.type(' \nG\n')
  await expectBoard(page, ['A,C', 'D,G', 'E F'])
  await expectFocus(page, 'G')

  await page.keyboard.press('Enter')
  await clickButton(page, 'Delete')
  await expectBoard(page, ['A,C', 'D', 'E F'])
  await expectFocus(page, 'New task')
})

test('a search hides cards, and a move passes over those', async () => {
  const page = await openBoard(ABCD.replace(/"([AC])"/g, '"$1z"'))
  await page.type('[type=search]', 'Z')
  await expectBoard(page, ['Az,Cz', '', ''])
  await expectTexts(page, '.found', ['2 of 4'])
  await page.focus(card(1, 1))
  await shift(page, 'Down')
  await retype(page, '[type=search]', '')
  await expectBoard(page, ['B,Cz,Az', 'D', ''])
})

// The format is the same in every browser, and the drag test saves and reloads in each.
describe.runIf(BROWSER === 'chromium')('saved data', () => {
  async function moveFirstCard(page, ...arrows) {
    await page.focus(card(1, 1))
    for (const arrow of arrows) await shift(page, arrow)
  }

  test('of version 1 is read, and written back with nothing lost', async () => {
    const page = await openBoard(VERSION_1)
    await expectBoard(page, ['Buy thé <b>vert</b>', '', 'Feed the cat'])
    await moveFirstCard(page, 'Right', 'Left')
    await expectTexts(page, '[role=status]', ['Moved “Buy thé <b>vert</b>” to To do, 1 of 1.'])
    const { version, tasks } = JSON.parse((await stored(page))[KEY])
    expect(JSON.stringify({ version, tasks: tasks.toReversed() })).toBe(VERSION_1)
  })

  test('of a later version is left as it is, and the user is told', async () => {
    const later = '{"version":2,"boards":[]}'
    const page = await openBoard(later)
    await moveFirstCard(page, 'Down')
    await expectTexts(page, '.alert', [expect.stringContaining('A later version')])
    expect(await stored(page)).toEqual({ [KEY]: later })
  })

  test.each([
    ['cut short', ABCD.slice(0, -9), 7],
    ['with a bad task', ABCD.replace('"doing"', 'null'), 3],
  ])('%s is set aside before it is replaced', async (_, damaged, count) => {
    const page = await openBoard(damaged)
    await moveFirstCard(page, 'Down')
    await expectTexts(page, '[role=status]', [expect.stringContaining('2 of 3')])
    const { [KEY]: saved, ...others } = await stored(page)
    expect(JSON.parse(saved).tasks).toHaveLength(count)
    expect(Object.values(others)).toEqual([damaged])
  })

  test('that cannot be reached leaves a board that works, and the user is told', async () => {
    const block = () =>
      void Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError')
        },
      })
    const before = (page) => page.evaluateOnNewDocument(block)
    const { page } = await open({}, { path: 'demos/board/', before })
    await page.waitForSelector('section')
    await moveFirstCard(page, 'Down')
    await expectTexts(page, `${card(1, 2)} strong`, ['Sell gift cards'])
    await expectTexts(page, '.alert', [expect.stringContaining('blocked')])
  })
})
