import { join } from 'node:path'
import { renderToString } from 'vugu-js'
import { folderWith } from '../cli/folder.js'
import { open } from '../support/browser.js'

export const inApp = (html) => `<!doctype html><meta charset="utf-8"><div id="app">${html}</div>`

/**
 * Opens the static HTML of `root.vugu`, with no app yet. `hydrate(options)` starts that, and gives the
 * names of the elements that it had to make. In the page, the app is `app` and its root `c`.
 */
export async function preRendered(files, { props, toPage = inApp, ...options } = {}) {
  const html = await renderToString(join(folderWith(files), 'root.vugu'), { props })
  const opened = await open({ ...files, 'index.html': toPage(html) }, options)
  const { page } = opened
  await page.evaluate(`{ window.$ = (selector) => document.querySelector(selector) }`)
  const hydrate = (more = { props }) =>
    page.evaluate(`(async () => {
      const before = new Set(document.querySelectorAll('*'))
      window.vugu = await import('/vugu.js')
      window.app = await vugu.mount('root.vugu', $('#app') ?? undefined, { hydrate: true, ...${JSON.stringify(more)} })
      window.c = app.root
      return [...document.querySelectorAll('*')].filter((one) => !before.has(one)).map((one) => one.localName)
    })()`)
  return { ...opened, hydrate }
}
