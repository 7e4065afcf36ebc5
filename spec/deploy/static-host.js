import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import sirv from 'sirv'
import { onTestFinished } from 'vitest'

export const BASE = '/my/site/'

/**
 * Serves a folder under BASE until the end of the test, with its 404.html for what it lacks.
 * `requests` has the paths from there. `hold(path)` is awaited before each answer.
 */
export async function staticHost(folder, { headers = {}, hold } = {}) {
  const files = sirv(folder, { dev: true, setHeaders: (response) => setHeaders(response) })
  const setHeaders = (response) => response.setHeaders(new Map(Object.entries(headers)))
  const requests = []
  const server = createServer(async (request, response) => {
    if (request.url === '/favicon.ico') return response.writeHead(204).end()
    const isInside = request.url.startsWith(BASE)
    const path = request.url.replace(BASE, '').split('?')[0]
    requests.push(path)
    await hold?.(path)
    function notFound() {
      const page = `${folder}/404.html`
      setHeaders(response).writeHead(404, { 'content-type': 'text/html' })
      response.end(isInside && existsSync(page) ? readFileSync(page) : '')
    }
    request.url = request.url.slice(BASE.length - 1)
    return isInside ? files(request, response, notFound) : notFound()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { url: `http://127.0.0.1:${server.address().port}${BASE}`, requests }
}
