import { TITLES } from '../entries.js'
import { appOf, FILE_COUNT, firstVisit, LATENCY_MS, shipped } from '../far-host.js'
import { figure, medianWithSpread, paragraphs, table } from '../report/markdown.js'
import { interleave } from '../rounds.js'
import { median } from '../statistics.js'

export const entries = ['vugu-prerendered', 'html']
export const rounds = 15

/** Runs in the page. */
function firstContentfulPaint() {
  return new Promise((resolve) => {
    new PerformanceObserver((list) => {
      for (const { startTime } of list.getEntriesByName('first-contentful-paint'))
        resolve(startTime)
    }).observe({ type: 'paint', buffered: true })
  })
}

async function timeToPaint(page) {
  const time = await page.evaluate(firstContentfulPaint)
  const count = await page.$$eval('.panel', (panels) => panels.length)
  if (count !== FILE_COUNT) throw new Error(`The page has ${count} panels.`)
  return time
}

export function measure(stage, { entries, rounds }) {
  const app = appOf('vugu')
  const withoutStopwatch = app['index.html'].replace(/<script>[^]*?<\/script>/, '')
  const prerendered = shipped({ ...app, 'index.html': withoutStopwatch }, '--prerender', '/')
  const alone = `${prerendered['index.html']}`.replace(/<script[^]*?<\/script>|<link[^>]*>/g, '')
  const sites = { 'vugu-prerendered': prerendered, html: { 'index.html': alone } }
  return interleave({ label: 'first paint', entries, cases: ['paint'], rounds }, (entry) =>
    firstVisit(stage, sites[entry], 'HTTP/1.1', timeToPaint),
  )
}

export function report(samples) {
  const row = ([entry, { paint }]) => [
    TITLES[entry],
    medianWithSpread(paint),
    samples.html ? figure(median(paint) / median(samples.html.paint)) : '',
  ]
  return paragraphs(
    '## First paint of a pre-rendered page',
    `Milliseconds from the start of the navigation to the first contentful paint of the app of ${FILE_COUNT} files. ` +
      `The server holds each answer back for ${LATENCY_MS} ms.`,
    table(['Entry', 'First paint', 'Ratio to the HTML alone'], Object.entries(samples).map(row)),
  )
}
