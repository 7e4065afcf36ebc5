import { readFileSync } from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import puppeteer from 'puppeteer-core'
import { launch } from '../support/launch.js'
import { serve } from '../support/server.js'
import { EARLIER } from './entries.js'
import { Tab } from './tab.js'

// An isolated page has timers of 5 microseconds in place of 100.
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

// Each new window would otherwise load these for a second, beside the page being timed.
const NO_ADDRESS_BAR_PAGES = '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup'

const PROCESS_START_MS = 200

/** Our own tables, on another build of the library. */
function earlierPages(build) {
  const pages = Object.entries(EARLIER).map(([entry, app]) => {
    const page = readFileSync(new URL(`apps/${app}.html`, import.meta.url), 'utf8')
    return [`spec/bench/apps/${entry}.html`, page.replace('/vugu.js', '/before/vugu.js')]
  })
  return { ...Object.fromEntries(pages), 'before/vugu.js': build }
}

/** The browser and the server that the sections share. */
export async function openStage(earlierBuild) {
  const launched = await launch('chromium', [NO_ADDRESS_BAR_PAGES])
  const browserWSEndpoint = launched.wsEndpoint()
  await launched.disconnect()
  // Reporting each request to this process would add to every start-up time.
  const browser = await puppeteer.connect({ browserWSEndpoint, networkEnabled: false })
  const server = await serve(
    { 'blank.html': '<!doctype html><body></body>', ...earlierPages(earlierBuild) },
    { headers: ISOLATION },
  )
  const open = (path) => Tab.open(browser, server.url + path)

  return {
    browser,
    server,
    earlierBuild,
    openBlank: () => open('blank.html'),
    /** The browser is still busy with a new process for a moment after its page has loaded. */
    calmDown: () => delay(PROCESS_START_MS),
    async openTable(entry) {
      const tab = await open(`spec/bench/apps/${entry}.html`)
      await tab.guard(tab.page.waitForFunction(() => document.querySelector('#create')))
      return tab
    },
    async close() {
      await browser.close()
      server.close()
    },
  }
}
