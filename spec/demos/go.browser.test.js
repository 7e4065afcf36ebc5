import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { choose, click, clickButton, expectTexts, retype } from './user.js'

const path = 'demos/go/'
const folder = new URL(`../../${path}`, import.meta.url)

const BY_DISTANCE = 'Mercury Venus Earth Mars Jupiter Saturn Uranus Neptune'.split(' ')
const BY_DIAMETER = 'Mercury Mars Venus Earth Neptune Uranus Saturn Jupiter'.split(' ')

const expectHash = (page, hash) => expect.poll(() => page.evaluate('location.hash')).toBe(hash)
const valueOf = (page, name) => page.$eval(`[name=${name}]`, ({ value }) => value)

test('the listing names exactly the source files', () => {
  const files = readdirSync(folder, { recursive: true })
    .filter((name) => /\.(go|vugu)$|^go\.mod$/.test(name))
    .sort()
  const listing = JSON.parse(readFileSync(new URL('vugu-files.json', folder), 'utf8'))
  expect(listing).toEqual({ version: 1, files, preload: files })
})

test('links, a button, Back and Forward move between the pages, with one fetch', async () => {
  const { page, server } = await open({}, { path })
  await expectTexts(page, 'main h2', BY_DISTANCE)
  await click(page, 'a[href$=mars]')
  await expectTexts(page, 'main h2', ['Mars'])
  await clickButton(page, 'On to Jupiter')
  await expectTexts(page, 'main h2', ['Jupiter'])
  await expectHash(page, '#/planets/jupiter')

  await page.evaluate('history.back()')
  await expectTexts(page, 'main h2', ['Mars'])
  await page.evaluate('history.back()')
  await expectTexts(page, 'main h2', BY_DISTANCE)
  await page.evaluate('history.forward()')
  await expectTexts(page, 'main h2', ['Mars'])
  expect(server.requests.filter((name) => name.endsWith('planets.json'))).toHaveLength(1)
})

test('the order of the list is in the URL, and outlasts a reload', async () => {
  const { page } = await open({}, { path })
  await choose(page, '[name=order]', 'Diameter')
  await expectTexts(page, 'main h2', BY_DIAMETER)
  await expectHash(page, '#/?order=diameter')
  await page.reload()
  await expectTexts(page, 'main h2', BY_DIAMETER)
  await expectTexts(page, 'a[href$=mars] p', ['6792 km across'])
  expect(await valueOf(page, 'order')).toBe('diameter')
})

test('the ticket follows the form, and the booking goes along to the next planet', async () => {
  const { page } = await open({}, { path: `${path}#/planets/mars` })
  await expectTexts(page, 'dd', ['56 days', '26.4 kg', '16.0 years'])

  await retype(page, '[name=name]', 'the cat')
  await page.keyboard.press('Tab')
  await expectTexts(page, 'h4', ['Earth → Mars for the cat'])
  await choose(page, '[name=vehicle]', 'Bicycle')
  await retype(page, '[name=weight]', '4.5')
  await (await page.waitForSelector('[name=age]')).focus()
  await page.keyboard.press('Home')
  await page.keyboard.press('ArrowRight')
  await expectTexts(page, 'dd', ['447 years', '1.7 kg', '1.1 years'])

  await clickButton(page, 'On to Jupiter')
  await expectTexts(page, 'dd', ['3587 years', '10.6 kg', '0.2 years'])
  const values = []
  for (const name of ['name', 'vehicle', 'weight', 'age']) values.push(await valueOf(page, name))
  expect(values).toEqual(['the cat', 'bicycle', '4.5', '2'])
})

test.each(['#/planets/pluto', '#/moons'])('%s is empty space, with a way back', async (hash) => {
  const { page } = await open({}, { path: path + hash })
  await expectTexts(page, 'main h2', ['Empty space'])
  await click(page, 'main a')
  await expectTexts(page, 'main h2', BY_DISTANCE)
})

test('the page shows while the planets load, and a failed request can be tried again', async () => {
  const data = `${path}planets.json`
  let hold
  const held = new Promise((resolve) => (hold = resolve))
  const files = { [data]: (_, response) => hold(response) }
  const { page, server, allowConsole } = await open(files, { path })
  allowConsole('503')
  await expectTexts(page, '[role=status]', ['Looking for planets…'])
  const response = await held
  response.writeHead(503).end()
  await expectTexts(page, '[role=alert]', ['The planets did not come: the server answered 503.'])

  delete server.files[data]
  await clickButton(page, 'Try again')
  await expectTexts(page, 'main h2', BY_DISTANCE)
})

test('a planet’s page fits the width of a phone', async () => {
  const viewport = { width: 360, height: 740 }
  const { page } = await open({}, { path: `${path}#/planets/saturn`, viewport })
  await page.waitForSelector('dd')
  await expect.poll(() => page.$eval('html', (html) => html.scrollWidth - html.clientWidth)).toBe(0)
})
