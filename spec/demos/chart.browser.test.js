import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { click, expectTexts, setValue, texts } from './user.js'

async function openChart() {
  const { page } = await open({}, { path: 'demos/chart/', viewport: { width: 1000, height: 900 } })
  await page.waitForSelector('text')
  return page
}

/** Only an element in the SVG namespace has a list of points. */
const lines = (page) =>
  page.$$eval('svg > g > polyline', (all) =>
    all.map((line) => Array.from(line.points, ({ y }) => y)),
  )

test('the chart draws a line of twelve points for each place that is ticked', async () => {
  const page = await openChart()
  const all = await lines(page)
  expect(all.map((line) => line.length)).toEqual([12, 12, 12, 12])
  await click(page, '.place input')
  await expect.poll(() => lines(page)).toEqual(all.slice(1))
})

test('a line follows the latitude: level at the equator, all or nothing at the pole', async () => {
  const page = await openChart()
  const heights = async () => new Set((await lines(page)).at(-1)).size
  await setValue(page, '[name=latitude]', '0')
  await expectTexts(page, '.place:last-child', ['You 12.0 h'])
  expect(await heights()).toBe(1)
  await setValue(page, '[name=latitude]', '90')
  await expectTexts(page, '.place:last-child', ['You 24.0 h'])
  expect(await heights()).toBe(2)
})

test('pointing at a month shows its values', async () => {
  const page = await openChart()
  await setValue(page, '[name=latitude]', '90')
  await page.hover('svg > text:last-of-type')
  await expectTexts(page, 'text.selected', ['Dec'])
  await expectTexts(page, '.place:last-child', ['You 0.0 h'])
  expect(await page.$eval('[name=month]', (slider) => slider.value)).toBe('11')
})

test('the chart is laid out again when its width changes', async () => {
  const page = await openChart()
  await page.setViewport({ width: 360, height: 740 })
  await expect.poll(async () => (await texts(page, 'svg > text')).join('')).toBe('JFMAMJJASOND')
})
