import { describe, expect, test } from 'vitest'
import {
  clickInPreview,
  decode,
  expectPreview,
  fixture,
  fragmentOf,
  linkTo,
  openPlayground,
  openProject,
  replaceCode,
  restart,
  script,
  visit,
} from './playground.js'
import { choose, clickButton, expectTexts, texts } from './user.js'

const counting = (title) => `<h1>${title}</h1>
  <p>{{ localStorage.getItem('n') ?? 0 }} {{ sessionStorage.n ?? 0 }}</p>
  <button @click="for (const s of [localStorage, sessionStorage]) s.setItem('n', +(s.n ?? 0) + 1)">
    More
  </button>`

/** With the pause in typing made endless, a reload is sure to come before it is over. */
const holdTimers = (page) => page.evaluate(() => void (window.setTimeout = () => 0))

async function typeAndReload(page, text) {
  await holdTimers(page)
  await page.type('.cm-content', text)
  await page.reload()
}

describe('the text', () => {
  test('outlasts a reload at once after a key, and a closed tab', async () => {
    const opened = await openProject({ 'root.vugu': '' })
    const { page } = opened
    await typeAndReload(page, 'Mine')
    await expectPreview(page, 'body', ['Mine'])
    await visit(opened)
    await expectTexts(page, '.cm-line', ['Mine'])
  })

  test('leaves its example as it was, and is listed as a draft', async () => {
    const { page } = await openPlayground('#example=counter')
    await replaceCode(page, '<p>Mine</p>')
    await choose(page, 'header select', 'Counter')
    await expectPreview(page, 'output', ['0'])
    const drafts = await texts(page, '[label="Your drafts"] option')
    expect(drafts).toEqual([expect.stringMatching(/, 1 file$/)])
    await page.select('header select', await page.$eval('[label="Your drafts"] *', (o) => o.value))
    await expectPreview(page, 'p', ['Mine'])
  })
})

describe("the preview's storage", () => {
  test('outlasts a restart, an edit and a reload, is one project’s, and can be cleared', async () => {
    const { page } = await openProject({ 'root.vugu': counting('One') })
    await clickInPreview(page, 'button')
    await expectPreview(page, 'p', ['1 1'])
    await restart(page)
    await expectPreview(page, 'p', ['1 1'])
    await replaceCode(page, counting('Edited'))
    await expectPreview(page, 'h1, p', ['Edited', '1 1'])
    await page.reload()
    await expectPreview(page, 'h1, p', ['Edited', '1 1'])
    expect(await page.evaluate(() => [localStorage.n, sessionStorage.n].join(''))).toBe('')

    const other = linkTo({ 'root.vugu': counting('Other') })
    await page.evaluate((hash) => void (location.hash = hash), other)
    await expectPreview(page, 'h1, p', ['Other', '0 0'])
    await page.evaluate(() => history.back())
    await expectPreview(page, 'h1, p', ['Edited', '1 1'])
    await clickButton(page, 'Clear storage')
    await expectPreview(page, 'p', ['0 0'])
  })

  test('behaves as a real one, with a quota, and shows nothing of the playground’s', async () => {
    const { page } = await openProject({
      'root.vugu': `<p vg-for="line of seen">{{ line }}</p>${script(`
        const seen = [localStorage.length, localStorage instanceof Storage]
        Object.assign(localStorage, { a: 1, b: null, c: 3 })
        delete localStorage.c
        seen.push(JSON.stringify(localStorage), localStorage.key(1))
        try { localStorage.a = 'x'.repeat(1e6) } catch ({ name }) { seen.push(name, localStorage.a) }`)}`,
    })
    const seen = ['0', 'true', '{"a":"1","b":"null"}', 'b', 'QuotaExceededError', '1']
    await expectPreview(page, 'p', seen)
  })
})

/** These run in the page. */
const FAILURES = {
  forbidden: () => {
    for (const name of window === top ? ['localStorage', 'sessionStorage'] : []) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Forbidden', 'SecurityError')
        },
      })
    }
  },
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
  },
}

test.each(Object.keys(FAILURES))('with storage %s, the text is kept all the same', async (name) => {
  const { page } = await openProject({ 'root.vugu': counting('One') }, (page) =>
    page.evaluateOnNewDocument(FAILURES[name]),
  )
  await clickInPreview(page, 'button')
  await expectPreview(page, 'p', ['1 1'])
  await replaceCode(page, counting('Two'))
  await expectPreview(page, 'h1, p', ['Two', '1 1'])
  await expectTexts(page, '.notice', [expect.stringMatching(/^Storage is full or forbidden/)])
  expect(decode(await fragmentOf(page)).files[0].text).toBe(counting('Two'))

  await holdTimers(page)
  await replaceCode(page, '<h1>Three</h1>')
  await page.reload()
  await expectPreview(page, 'h1', ['Three'])
})

test('what version 1 stored is read, and what a later one stored is left alone', async () => {
  const { historyState, ...storages } = fixture('playground-storage-v1')
  const later = { ...storages.localStorage['vugu-playground:project:kept'], version: 2 }
  storages.localStorage['vugu-playground:project:later'] = { ...later, savedAt: later.savedAt + 1 }
  const opened = await openPlayground()
  const { page } = opened
  await page.evaluate((storages) => {
    for (const [name, values] of Object.entries(storages)) {
      for (const key in values) window[name].setItem(key, JSON.stringify(values[key]))
    }
  }, storages)
  await visit(opened)
  await clickButton(page, 'Run')
  await expectPreview(page, 'p', ['Assam scone #/menu'])

  await visit(opened, storages.localStorage['vugu-playground:project:looped'].fragment)
  await expectTexts(page, '.problems button, .hold code', ['root.vugu:1', 'root.vugu'])

  await page.evaluate((state) => history.replaceState(state, ''), historyState)
  await page.reload()
  await expectTexts(page, '.cm-line, .hold h2', ['<p>Rescued</p>', 'The preview is paused'])
  const stored = await page.evaluate(() => localStorage['vugu-playground:project:later'])
  expect(JSON.parse(stored).version).toBe(2)
})
