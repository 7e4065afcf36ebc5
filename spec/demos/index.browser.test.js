import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { click, expectTexts } from './user.js'

const folders = readdirSync(new URL('../../demos', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'vendor')
  .map((entry) => entry.name)

test('the index links every demo, and nothing else', async () => {
  const { page } = await open({}, { path: 'demos/' })
  await page.waitForSelector('main a')
  const links = await page.$$eval('a', (all) => all.map((link) => link.pathname))
  expect(links.sort()).toEqual(folders.map((folder) => `/demos/${folder}/`).sort())
})

test('the sample on the index runs, beside its source', async () => {
  const { page } = await open({}, { path: 'demos/' })
  await click(page, '.sample button')
  await expectTexts(page, '.sample button', ['Clicked 1 times'])
  await expectTexts(page, '.sample pre', [
    '<button @click="c.count++"> Clicked {{ c.count }} times </button>',
  ])
})

test.each(['.', ...folders])('demos/%s fits the width of a phone', async (folder) => {
  const viewport = { width: 360, height: 740 }
  const { page } = await open({}, { path: `demos/${folder}/`, viewport })
  await page.waitForSelector('main :is(a, button, input), .new-todo')
  await expect.poll(() => page.$eval('html', (html) => html.scrollWidth - html.clientWidth)).toBe(0)
})
