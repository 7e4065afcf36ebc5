import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { clickButton, expectTexts, texts } from './user.js'

const path = 'demos/gallery/'
const FIRST_CATS = ['Marmalade', 'Pepper', 'Mochi', 'Slate']

test('the gallery loads page after page of cats, each with a picture', async () => {
  const { page } = await open({}, { path })
  await expectTexts(page, '.cats h2', FIRST_CATS)
  for (const count of [8, 12]) {
    await clickButton(page, 'Get more cats')
    await expect.poll(() => texts(page, '.cats h2')).toHaveLength(count)
  }
  await expectTexts(page, 'footer', ['That is all 12 cats.'])
  await expect
    .poll(() =>
      page.$$eval('img', (all) => all.filter((img) => img.naturalWidth && img.alt).length),
    )
    .toBe(12)
})

test('the gallery says that it is loading until the answer comes', async () => {
  let hold
  const held = new Promise((resolve) => (hold = resolve))
  const { page } = await open(
    { [`${path}data/page-1.json`]: (_, response) => hold(response) },
    { path },
  )
  await expectTexts(page, 'button:disabled', ['Loading…'])
  const response = await held
  response.end(JSON.stringify({ cats: [], next: 'page-2.json' }))
  await expectTexts(page, 'button:enabled', ['Get more cats'])
})

test('a failed request keeps the cats, and can be tried again', async () => {
  const second = `${path}data/page-2.json`
  const files = { [second]: (_, response) => response.writeHead(503).end() }
  const { page, server, allowConsole } = await open(files, { path })
  allowConsole('503')
  await clickButton(page, 'Get more cats')
  await expectTexts(page, '[role=alert]', ['The cats did not come: the server answered 503.'])
  await expectTexts(page, '.cats h2', FIRST_CATS)

  delete server.files[second]
  await clickButton(page, 'Try again')
  await expect.poll(() => texts(page, '.cats h2')).toHaveLength(8)
  await expectTexts(page, '[role=alert]', [])
})
