// The fixture of `*.browser.test.js` files. They run on the built dist/, in one browser per file:
// Chromium, or another with BROWSER=firefox or BROWSER=webkit.
import { afterAll, onTestFinished, vi } from 'vitest'
import { Complaints } from './complaints.js'
import { BROWSER } from './ensure-browser.js'
import { launch } from './launch.js'
import { serve } from './server.js'

export { BROWSER }

const MOUNT_ROOT = `<!doctype html>
<meta charset="utf-8">
<script type="module" src="/vugu.js"></script>
<div id="app" vugu-mount="root.vugu"></div>`

const BLANK = '<!doctype html><meta charset="utf-8"><body></body>'

let launching
afterAll(async () => (await launching)?.close())

/**
 * Serves `files` (see server.js), and opens a page that lasts until the end of the test. Any warning,
 * error or uncaught exception in the page fails the test, unless it was expected.
 *
 * Without an `index.html`, the page mounts `root.vugu` in `#app`; without that too, it is blank.
 * The page has loaded when this settles, but may not have rendered: wait for what you need.
 *
 *     const { page, expectConsole } = await open({ 'root.vugu': '<p>{{ missing }}</p>' })
 *     expectConsole(/missing/)
 *     await page.waitForSelector('p')
 *
 * Options:
 * - `path`: what to open, such as `demos/counter/`.
 * - `headers`: sent with every response.
 * - `viewport`: `{ width, height }`.
 * - `before(page)`: awaited before the page is opened.
 *
 * The result:
 * - `page`: Puppeteer's. In WebKit, the part of it that webkit/ has.
 * - `server`: `{ url, files, requests }`.
 * - `logged`: the live list of the page's warnings and errors, as text.
 * - `expectConsole(...patterns)`: each substring or RegExp must be logged, before or after the call.
 * - `allowConsole(...patterns)`: each may be logged. Only Chromium logs a 404, for one.
 */
export async function open(files = {}, { path = '', headers, viewport, before } = {}) {
  const browser = await (launching ??= launch(BROWSER))
  const server = await serve(files, { headers, index: 'root.vugu' in files ? MOUNT_ROOT : BLANK })
  const page = await browser.newPage()
  const complaints = new Complaints()

  onTestFinished(async () => {
    // Messages arrive later than the page's other effects. The check below names any that never do.
    await vi.waitUntil(() => !complaints.missing().length, 10_000).catch(() => {})
    if (!page.isClosed()) await page.close()
    server.close()
    complaints.check()
  })

  page.setDefaultTimeout(60_000)
  page.on('pageerror', (error) => complaints.seen.push(`Uncaught ${error?.message ?? error}`))
  page.on('console', (message) => {
    if (['warn', 'error'].includes(message.type())) complaints.seen.push(textOf(message))
  })
  await page.evaluateOnNewDocument(logErrorsAsText)
  if (viewport) await page.setViewport(viewport)
  await before?.(page)
  await page.goto(new URL(path, server.url).href)

  return {
    page,
    server,
    logged: complaints.seen,
    expectConsole: (...patterns) => void complaints.expected.push(...patterns),
    allowConsole: (...patterns) => void complaints.allowed.push(...patterns),
  }
}

/** Runs in the page. Puppeteer gives only the first line of a logged Error, or none in Firefox. */
function logErrorsAsText() {
  for (const level of ['warn', 'error']) {
    const log = console[level]
    console[level] = (...args) => log(...args.map((arg) => (arg instanceof Error ? `${arg}` : arg)))
  }
}

/** The browser's own messages, such as a failed load, name their URL only as their location. */
function textOf(message) {
  return message.args().length ? message.text() : `${message.text()} ${message.location().url}`
}
