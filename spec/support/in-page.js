// What browser tests of the library itself share, on top of browser.js.
import { expect, onTestFinished } from 'vitest'
import { open } from './browser.js'
import { serve } from './server.js'

export const PANEL = '[data-vugu-errors]'
export const CORS = { 'access-control-allow-origin': '*' }

/** A page that includes the library, and has its API as `window.api`. */
export const pageWith = (body, library = '/vugu.js') => `<!doctype html>
<meta charset="utf-8">
<script type="module">import * as api from '${library}'; window.api = api</script>
<body>${body}</body>`

export const openWith = (body, files, options) =>
  open({ 'index.html': pageWith(body), ...files }, options)

/** A component script whose class has these members. */
export const script = (members) =>
  `<script type="module">export default class { ${members} }</script>`

/** Expects something of the text of all that match, joined by `|`, as soon as it is true. */
export const expectText = (page, selector) =>
  expect.poll(() =>
    page.evaluate(
      (selector) =>
        [...document.querySelectorAll(selector)]
          .map((element) => element.textContent.replace(/\s+/g, ' ').trim())
          .join('|'),
      selector,
    ),
  )

/** Expects something of an expression in the page, as soon as it is true. */
export const expectIn = (page, expression) => expect.poll(() => page.evaluate(expression))

/**
 * Mounts markup with a class that has `members`. In the page, the component is `c` and the app `app`.
 * `run(statements)` runs code there, and then renders.
 */
export async function mounted(markup, members = '', files = {}) {
  const opened = await openWith('<div id="app"></div>', {
    'root.vugu': `${markup}\n${script(members)}`,
    ...files,
  })
  const { page } = opened
  await page.evaluate(`api.mount('root.vugu', '#app').then((app) => {
    Object.assign(window, { app, c: app.root, $: (selector) => document.querySelector(selector) })
  })`)
  const run = (statements = '') => page.evaluate(`{ ${statements}; api.update(c) }`)
  return { ...opened, run }
}

/** Awaits an expression in the page, and gives the fields of the error that it rejects with. */
export const rejection = (page, expression) =>
  page.evaluate(`(${expression}).then(
    () => 'It did not reject.',
    (error) => ({ ...error, cause: undefined, message: error.message, file: error.file?.split('/').pop() }),
  )`)

/** A second server, on another port, until the end of the test. */
export async function otherOrigin(files, headers) {
  const server = await serve(files, { headers })
  onTestFinished(() => server.close())
  return server
}
