import { findBrowser } from './find-browser.js'

/** The browser of this run: `chromium`, `firefox` or `webkit`. */
export const BROWSER =
  ['firefox', 'webkit'].find((name) => name === process.env.BROWSER) ?? 'chromium'

/** Runs before the workers start, so that a missing browser is installed only once. */
export async function setup() {
  await findBrowser(BROWSER)
}
