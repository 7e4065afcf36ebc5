import puppeteer from 'puppeteer-core'
import { launch } from '../support/launch.js'
import { serve } from '../support/server.js'
import { Tab } from './tab.js'

// An isolated page has timers of 5 microseconds in place of 100.
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

// Each new window would otherwise load these for a second, beside the page being timed.
const NO_ADDRESS_BAR_PAGES = '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup'

/** The browser and the server that the sections share. */
export async function openStage() {
  const launched = await launch('chromium', [NO_ADDRESS_BAR_PAGES])
  const browserWSEndpoint = launched.wsEndpoint()
  await launched.disconnect()
  // Reporting each request to this process would add to every start-up time.
  const browser = await puppeteer.connect({ browserWSEndpoint, networkEnabled: false })
  const server = await serve(
    { 'blank.html': '<!doctype html><body></body>' },
    { headers: ISOLATION },
  )
  const open = (path) => Tab.open(browser, server.url + path)

  return {
    browser,
    server,
    openBlank: () => open('blank.html'),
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
