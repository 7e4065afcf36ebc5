import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { click, clickButton, expectTexts } from './user.js'

const openCounter = () => open({}, { path: 'demos/counter/' })

test('the counter counts up and down, and resets', async () => {
  const { page } = await openCounter()
  await expectTexts(page, 'button:disabled', ['Reset'])
  await click(page, '[aria-label="Add one"]')
  await expectTexts(page, 'output', ['1'])
  await click(page, '[aria-label="Subtract one"]', { count: 2 })
  await expectTexts(page, 'output.negative', ['-1'])
  await clickButton(page, 'Reset')
  await expectTexts(page, 'output:not(.negative)', ['0'])
})

test('the counter needs no script but vugu.js', async () => {
  const { page, server } = await openCounter()
  await page.waitForSelector('output')
  expect(server.requests.filter((path) => /\.(js|vugu)$/.test(path))).toEqual([
    'vugu.js',
    'demos/counter/root.vugu',
  ])
})
