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

/** Starts a headless `chromium`, `firefox` (over WebDriver BiDi) or `webkit` (over WebDriver). */
export async function launch(name = 'chromium', args = []) {
  const executablePath = await findBrowser(name)
  // Imported late: it needs Vitest, and the benchmark launches browsers too.
  if (name === 'webkit') return (await import('./webkit/browser.js')).launchWebKit(executablePath)
  return name === 'firefox'
    ? puppeteer.launch({ browser: 'firefox', executablePath, args })
    : puppeteer.launch({ executablePath, args: [...CHROMIUM_ARGS, ...args] })
}
