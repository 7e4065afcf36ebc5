import { isUtf8 } from 'node:buffer'
import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'
import type { ChangeFeed } from './change-feed.js'
import { encodePath, indexPage, isRouterUrl } from './index-page.js'
import { LIVE_CLIENT, OWN_PATH, withLiveClient } from './live-client.js'
import { isPrivate, publicFile } from './public-files.js'

/** Built, this file lies in dist/, beside the library. */
const LIBRARY_FOLDER = fileURLToPath(new URL('.', import.meta.url))
const LIBRARY_FILE = /^\/(?:@vugu\/)?((?:vugu|router|typescript)\.js(?:\.map)?)$/

/** Any other name is a web site that has pointed its DNS at this machine to read the folder. */
const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, { 'content-type': type, 'content-length': Buffer.byteLength(body) })
  response.end(body)
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  send(response, status, 'text/plain; charset=utf-8', `${reason}\n`)
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { location }).end()
}

function decodedPath(url: string): string | undefined {
  try {
    return url[0] === '/' ? decodeURIComponent(url.split('?')[0]).replace(/\/+/g, '/') : undefined
  } catch {
    return undefined
  }
}

/** sirv misreads a suffix, a list and a backward range. The whole file is a valid answer to each. */
function dropOddRange({ headers }: IncomingMessage): void {
  const [, start, end] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? []
  if (!start || (end && Number(end) < Number(start))) delete headers.range
}

/** Answers the requests for one folder. */
export class Site {
  readonly #root: string
  readonly #changes: ChangeFeed
  readonly #files: ReturnType<typeof sirv>
  readonly #library = sirv(LIBRARY_FOLDER, { dev: true, extensions: [] })

  constructor(root: string, changes: ChangeFeed) {
    this.#root = root
    this.#changes = changes
    this.#files = sirv(root, { dev: true, extensions: [] })
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('cache-control', 'no-store')
    if (!LOCAL_HOST.test(request.headers.host ?? '')) {
      return refuse(response, 403, 'This server answers to 127.0.0.1 and localhost only.')
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response.setHeader('allow', 'GET, HEAD'), 405, 'Only GET and HEAD work here.')
    }
    const path = decodedPath(request.url!)
    if (!path) return refuse(response, 400, 'This URL is malformed.')
    if (isPrivate(path)) return refuse(response, 404, 'Dotfiles are not served.')

    dropOddRange(request)
    try {
      await this.#route(path, request, response)
    } catch (thrown) {
      if (response.headersSent) response.destroy()
      else refuse(response, 500, String(thrown))
    }
  }

  async #route(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const query = request.url!.replace(/^[^?]*/, '')
    if (path === `${OWN_PATH}live.js`) return send(response, 200, 'text/javascript', LIVE_CLIENT)
    if (path === `${OWN_PATH}changes`) {
      const since = request.headers['last-event-id'] ?? new URLSearchParams(query).get('since')
      return this.#changes.subscribe(response, Number(since ?? Infinity))
    }

    this.#changes.want(path)
    const file = await publicFile(this.#root, path)
    if (file) return this.#sendFile(path, file, request, response)
    if (LIBRARY_FILE.test(path)) return this.#sendLibrary(path, request, response)
    // Browsers ask for it unbidden, and log the 404.
    if (path === '/favicon.ico') return void response.writeHead(204).end()

    if (!path.endsWith('/') && (await indexPage(this.#root, `${path}/`))) {
      return redirect(response, `${encodePath(path)}/${query}`)
    }
    const mayFallBack = isRouterUrl(path, request)
    for (let folder = path; folder; folder = folder.replace(/[^/]*\/?$/, '')) {
      const page = folder.endsWith('/') && (await indexPage(this.#root, folder))
      if (page) {
        this.#changes.want(`${folder}index.html`)
        return this.#sendPage(page, response)
      }
      if (!mayFallBack) break
    }
    const advice = path === '/' ? ' Put a root.vugu or an index.html in the folder.' : ''
    refuse(response, 404, `${path} was not found.${advice}`)
  }

  async #sendFile(
    path: string,
    file: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    if (/\.html?$/i.test(path)) return this.#sendPage(await readFile(file), response)
    // sirv knows no type for .vugu, and cannot be asked for a name with these signs in it.
    if (/\.vugu$|[?#]/i.test(path)) return send(response, 200, 'text/plain', await readFile(file))
    request.url = encodeURI(path)
    this.#files(request, response)
  }

  async #sendLibrary(
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    // The library loads these two from beside itself, so it moves away from an app's own.
    for (const companion of path === '/vugu.js' ? ['/router.js', '/typescript.js'] : []) {
      if (await publicFile(this.#root, companion)) return redirect(response, `${OWN_PATH}vugu.js`)
    }
    request.url = path.replace(LIBRARY_FILE, '/$1')
    this.#library(request, response)
  }

  #sendPage(page: Buffer, response: ServerResponse): void {
    const type = isUtf8(page) ? 'text/html; charset=utf-8' : 'text/html'
    send(response, 200, type, withLiveClient(page, this.#changes.now()))
  }
}
