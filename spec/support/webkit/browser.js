// WebKitGTK, behind the part of Puppeteer's API that the tests use. Puppeteer itself cannot drive it.
//
// What differs from Puppeteer:
// - Commands run one at a time, so `evaluate` must not await what only a later command brings about.
// - The console has what scripts log and throw, not the browser's own messages, such as a 404.
// - To read a frame blurs the page's window, though not its active element.
// - The keyboard has no undo in a plain field: GTK leaves that shortcut to the application.
// - The console and `evaluateOnNewDocument` serve the newest page that is open.
import { FOCUSED_PLACE, startDriver } from './driver.js'
import { Page } from './page.js'
import { startProxy } from './proxy.js'
import { Session } from './session.js'

const PUPPETEER_VIEWPORT = { width: 800, height: 600 }

export async function launchWebKit(driverPath) {
  const pages = []
  const newest = () => pages.findLast((page) => !page.isClosed())

  const driver = await startDriver(driverPath)
  const proxy = await startProxy({
    scripts: () => newest()?.preloads ?? [],
    onReport: (message) => newest()?.report(message),
  })
  const stop = () => (proxy.close(), driver.stop())

  try {
    // By default the driver starts `MiniBrowser --automation`, from wherever the distribution has it.
    const session = await Session.start(driver.url, {
      proxy: { proxyType: 'manual', httpProxy: proxy.host },
      // The driver would time each script with the page's own setTimeout, which a test may fake.
      timeouts: { script: null },
    })
    // It stays blank and open: a session ends with its last window.
    const firstPage = new Page(session, await session.currentWindow())
    return {
      async newPage() {
        const { handle } = await firstPage.send('POST', '/window/new', { type: 'window' })
        const page = new Page(session, handle)
        pages.push(page)
        await page.send('POST', '/window/rect', FOCUSED_PLACE)
        await page.setViewport(PUPPETEER_VIEWPORT)
        await page.waitForFunction('document.hasFocus()')
        return page
      },
      close: () => session.end().finally(stop),
    }
  } catch (error) {
    await stop()
    throw error
  }
}
