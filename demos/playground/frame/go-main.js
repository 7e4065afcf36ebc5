import { PANEL } from './problems.js'

const countElements = () => document.body.querySelectorAll('*').length

/**
 * Starts the Go app of a `<link rel="vugu-main">`, and tells whether it is fit to be shown. Nothing
 * can wait for its first render, since `main` may block for long, or never render at all.
 */
export async function runMain(link, scan) {
  const before = countElements()
  await scan(link)
  // By the next task, `main` has done all that it can do without waiting.
  await new Promise((resolve) => setTimeout(resolve))
  return countElements() !== before || !document.querySelector(PANEL)
}
