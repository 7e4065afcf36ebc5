import { expect, test } from 'vitest'
import { open } from '../support/browser.js'

async function openShop(fragment = '') {
  const opened = await open({}, { path: `demos/router/${fragment}` })
  const { page } = opened
  await page.waitForSelector('.tabs')
  const text = () => page.$eval('main', (main) => main.innerText.replace(/\s+/g, ' '))
  return { ...opened, text, shows: (expected) => expect.poll(text).toMatch(expected) }
}

test('pages load on their first visit, and share one basket', async () => {
  const { page, server, shows } = await openShop()
  await page.click('[aria-label="Add Assam"]')
  await shows('Basket (1)')
  expect(server.requests.join()).not.toMatch(/tea-details|basket\.vugu/)

  await page.click('a[href="#/teas/sencha"]')
  await shows('grassy and sweet')
  await page.click('button.primary')
  await page.click('a[href="#/basket"]')
  await shows('Total €14.70')
  await page.click('[aria-label="One less Assam"]')
  await shows('Total €8.50')
  await page.evaluate(() => history.back())
  await shows(/Basket \(1\).*grassy and sweet/)
})

test('the filter is kept in the URL', async () => {
  const { page, shows, text } = await openShop('#/?kind=green')
  expect(await text()).not.toMatch('Assam')
  await page.click('[role=group] button:last-of-type')
  await shows('Rooibos')
  expect(await page.evaluate(() => location.hash)).toBe('#/?kind=herbal')
})

test.each([
  ['#/brewing-guide', 'Sencha 75 °C 1 min'],
  ['#/teas/coffee', 'no page at /teas/coffee'],
  ['#/nowhere', 'no page at /nowhere'],
])('the deep link %s opens its page', async (fragment, expected) => {
  const { shows, allowConsole } = await openShop(fragment)
  allowConsole(/404.*nowhere\.vugu/)
  await shows(expected)
})
