import { createServer } from 'node:http'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
}

const folder = (path) => sirv(fileURLToPath(new URL(path, import.meta.url)), { dev: true })
const dist = folder('../../dist')
const project = folder('../..')

/**
 * Serves `files` on a free loopback port, then dist/ (as /vugu.js), then the project (as /demos/…).
 * A file is its body, or a `(request, response)` handler. `files` may be changed while serving.
 * `index` is the body of index.html if `files` has none.
 */
export async function serve(files = {}, { headers = {}, index } = {}) {
  const requests = []
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0]).slice(1) || 'index.html'
    requests.push(path)
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)

    const file = files[path] ?? (path === 'index.html' ? index : undefined)
    if (typeof file === 'function') return file(request, response)
    if (path === 'favicon.ico') return response.writeHead(204).end()
    if (file === undefined) return dist(request, response, () => project(request, response))
    response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream')
    response.end(file)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    files,
    requests,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
