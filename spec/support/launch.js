import puppeteer from 'puppeteer-core'
import { findBrowser } from './find-browser.js'

const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-component-update',
  '--js-flags=--expose-gc',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]

/** Starts a headless `chromium` or `firefox`, the latter over WebDriver BiDi. */
export async function launch(name = 'chromium', args = []) {
  const executablePath = await findBrowser(name)
  return name === 'firefox'
    ? puppeteer.launch({ browser: 'firefox', executablePath, args })
    : puppeteer.launch({ executablePath, args: [...CHROMIUM_ARGS, ...args] })
}
