import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { choose, clickButton, expectTexts } from './user.js'

/** Runs in the page. Time stands still there, until `nextSecond()` fires the pending timers. */
function stopTime() {
  let now = Date.UTC(2030, 0, 1, 0, 0, 14)
  let lastId = 0
  const timers = (window.timers = new Map())
  window.Date = class extends Date {
    constructor() {
      super(now)
    }
  }
  window.setTimeout = (callback) => (timers.set(++lastId, callback), lastId)
  window.clearTimeout = (id) => timers.delete(id)
  window.nextSecond = () => {
    now += 1000
    for (const [id, callback] of [...timers]) if (timers.delete(id)) callback()
  }
}

async function openClock() {
  const before = (page) => page.evaluateOnNewDocument(stopTime)
  const { page } = await open({}, { path: 'demos/clock/', before })
  await choose(page, 'select', 'Tokyo')
  await expectTexts(page, 'time', ['09:00:14'])
  return page
}

/** The colour at a place on the horizontal through the centre: -1 is the left edge, 1 the right. */
const colorAt = (page, x) =>
  page.$eval(
    'canvas',
    (canvas, x) => {
      const pen = new OffscreenCanvas(1, 1).getContext('2d')
      pen.drawImage(canvas, (-canvas.width * (1 + x)) / 2, -canvas.height / 2)
      return [...pen.getImageData(0, 0, 1, 1).data.slice(0, 3)]
    },
    x,
  )

const [FACE, HAND, SECOND_HAND] = [
  [18, 48, 58],
  [255, 255, 255],
  [255, 146, 43],
]

test('the timer moves the second hand', async () => {
  const page = await openClock()
  expect(await colorAt(page, 0.55)).toEqual(FACE)
  await page.evaluate('nextSecond()')
  await expectTexts(page, 'time', ['09:00:15'])
  expect(await colorAt(page, 0.55)).toEqual(SECOND_HAND)
})

test('another time zone moves the hour hand', async () => {
  const page = await openClock()
  expect(await colorAt(page, -0.4)).toEqual(HAND)
  await choose(page, 'select', 'Nairobi')
  await expectTexts(page, 'time', ['03:00:14'])
  expect([await colorAt(page, -0.4), await colorAt(page, 0.4)]).toEqual([FACE, HAND])
})

test('hiding the clock stops its timer, and showing it starts one', async () => {
  const page = await openClock()
  await clickButton(page, 'Hide')
  await expectTexts(page, 'time', [])
  expect(await page.evaluate('timers.size')).toBe(0)
  await clickButton(page, 'Show')
  await expectTexts(page, 'time', ['09:00:14'])
  expect(await page.evaluate('timers.size')).toBe(1)
})
