import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { ChangeFeed } from './change-feed.js'
import { contentInMemory } from './content.js'
import { indexPage, isRouterUrl } from './index-page.js'
import { LIVE_CLIENT, OWN_PATH, withLiveClient } from './live-client.js'
import { withOpenFile } from './open-file.js'
import { publicFile } from './public-files.js'
import { notFound } from './refusal.js'
import { sendContent, sendFailure, sendRedirect } from './send.js'
import { encodePath, readTarget, type Target } from './target.js'

/** Built, this file lies in dist/, beside the library. */
const LIBRARY_FOLDER = fileURLToPath(new URL('.', import.meta.url))
const LIBRARY_FILE = /^\/(?:@vugu\/)?((?:vugu|router|typescript)\.js(?:\.map)?)$/

/** Answers the requests for one folder. */
export class Site {
  readonly #root: string
  readonly #changes: ChangeFeed

  constructor(root: string, changes: ChangeFeed) {
    this.#root = root
    this.#changes = changes
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('cache-control', 'no-store')
    try {
      await this.#route(readTarget(request), response)
    } catch (thrown) {
      sendFailure(response, thrown)
    }
  }

  async #route(target: Target, response: ServerResponse): Promise<void> {
    const { path, query } = target
    if (path === `${OWN_PATH}live.js`) {
      return sendContent(response, contentInMemory(path, Buffer.from(LIVE_CLIENT)))
    }
    if (path === `${OWN_PATH}changes`) {
      const since = response.req.headers['last-event-id'] ?? new URLSearchParams(query).get('since')
      return this.#changes.subscribe(response, Number(since ?? Infinity))
    }

    await this.#changes.want(target)
    const file = await publicFile(this.#root, path)
    if (file) return this.#sendFile(file, path, response)
    if (LIBRARY_FILE.test(path)) return this.#sendLibrary(path, response)
    // Browsers ask for it unbidden, and log the 404.
    if (path === '/favicon.ico') return void response.writeHead(204).end()

    if (!path.endsWith('/') && (await indexPage(this.#root, `${path}/`))) {
      return sendRedirect(response, `${encodePath(path)}/${query}`)
    }
    return this.#sendNearestIndex(path, response)
  }

  #sendFile(file: string, path: string, response: ServerResponse): Promise<void> {
    return withOpenFile(file, path, async (opened) => {
      if (/\.html?$/i.test(path)) return this.#sendPage(await opened.bytes(), response)
      return sendContent(response, await opened.content())
    })
  }

  async #sendLibrary(path: string, response: ServerResponse): Promise<void> {
    // The library loads these two from beside itself, so it moves away from an app's own.
    for (const companion of path === '/vugu.js' ? ['/router.js', '/typescript.js'] : []) {
      if (await publicFile(this.#root, companion)) {
        return sendRedirect(response, `${OWN_PATH}vugu.js`)
      }
    }
    return this.#sendFile(join(LIBRARY_FOLDER, path.replace(LIBRARY_FILE, '$1')), path, response)
  }

  async #sendNearestIndex(path: string, response: ServerResponse): Promise<void> {
    const mayFallBack = isRouterUrl(path, response.req)
    for (let folder = path; folder; folder = folder.replace(/[^/]*\/?$/, '')) {
      const page = folder.endsWith('/') && (await indexPage(this.#root, folder))
      if (page) {
        const index = `${folder}index.html`
        await this.#changes.want({ path: index, spelling: encodePath(index), query: '' })
        return this.#sendPage(page, response)
      }
      if (!mayFallBack) break
    }
    throw notFound(path, path === '/' ? ' Put a root.vugu or an index.html in the folder.' : '')
  }

  #sendPage(page: Buffer, response: ServerResponse): Promise<void> {
    const bytes = withLiveClient(page, this.#changes.now())
    return sendContent(response, contentInMemory('index.html', bytes))
  }
}
