import { findBrowser } from './find-browser.js'

/** The browser of this run: `chromium` or `firefox`. */
export const BROWSER = process.env.BROWSER === 'firefox' ? 'firefox' : 'chromium'

/** Runs before the workers start, so that a missing browser is installed only once. */
export async function setup() {
  await findBrowser(BROWSER)
}
