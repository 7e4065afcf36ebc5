// Classic WebDriver can neither run a script before a page's own nor read the console. So the browser
// reaches the tests' servers through this proxy, which starts each HTML document with a script that
// does both. It does not reach a document that no server sent, such as a `srcdoc`.
import { once } from 'node:events'
import { createServer, request as send } from 'node:http'
import { pipeline } from 'node:stream'
import { buffer, json } from 'node:stream/consumers'

const PRELOAD = '/.webdriver/preload.js'
const REPORT = '/.webdriver/report'

/** Runs in the page. */
function watchConsole(url) {
  document.currentScript.remove()
  const report = (type, text) => {
    // Synchronous, so that no message is still on its way when a test ends.
    const request = new XMLHttpRequest()
    request.open('POST', url, false)
    request.send(JSON.stringify({ type, text }))
  }
  for (const type of ['log', 'info', 'warn', 'error'])
    console[type] = (...args) => report(type, args.map(String).join(' '))
  const reportUncaught = (error) => report('uncaught', String(error?.message ?? error))
  addEventListener('error', (event) => reportUncaught(event.error ?? event.message))
  addEventListener('unhandledrejection', (event) => reportUncaught(event.reason))
}

/** `scripts()` gives the code to run in a new document. `onReport` gets each `{ type, text }`. */
export async function startProxy({ scripts, onReport }) {
  const server = createServer(async (request, response) => {
    const { origin, hostname, pathname } = new URL(request.url)
    if (pathname === PRELOAD) {
      const code = [`(${watchConsole})('${origin}${REPORT}')`, ...scripts()].join(';\n')
      const type = 'text/javascript; charset=utf-8'
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(code)
    } else if (pathname === REPORT) {
      await json(request).then(onReport, () => {})
      response.writeHead(204).end()
    } else if (['127.0.0.1', 'localhost'].includes(hostname)) forward(request, response)
    else response.destroy()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    host: `127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}

/** A connection that fails on one side is cut on the other, as if there were no proxy. */
function forward(request, response) {
  const { method, url, headers } = request
  const cut = () => response.destroy()
  const onward = send(url, { method, headers, agent: false }, (answer) => {
    const isDocument = [headers.accept, answer.headers['content-type']].every((type) =>
      type?.startsWith('text/html'),
    )
    if (isDocument) delete answer.headers['content-length']
    response.writeHead(answer.statusCode, answer.headers)
    if (isDocument) buffer(answer).then((html) => response.end(withPreload(html), 'latin1'), cut)
    else pipeline(answer, response, () => {})
  })
  request.pipe(onward.on('error', cut))
  response.on('close', () => onward.destroy())
}

/** After the doctype, to keep the page's mode; as Latin-1, to keep its bytes. */
const withPreload = (html) =>
  html
    .toString('latin1')
    .replace(/^(.*?<!doctype.*?>)?/is, (start) => `${start}<script src="${PRELOAD}"></script>`)
