import type { IncomingMessage, ServerResponse } from 'node:http'
import { parentOf } from '../../../interpreter/go/loading/file-tree.js'
import { LISTING_NAME } from '../go/listing.js'
import { assetFor } from '../site/app-assets.js'
import { contentInMemory } from '../site/content.js'
import { indexPage, nearestIndex } from '../site/index-page.js'
import { hidesCompanions, libraryFile } from '../site/library-files.js'
import { withOpenFile } from '../site/open-file.js'
import { publicFile } from '../site/public-files.js'
import { PublicTree } from '../site/public-tree.js'
import { notFound } from '../site/refusal.js'
import { isRouterUrl } from '../site/router-url.js'
import { encodePath, OWN_PATH } from '../site/url-paths.js'
import { readWasmPage } from '../site/wasm-page.js'
import { EMPTY_MODULE, STAND_IN_PATH, standInScript } from '../site/wasm-stand-in.js'
import type { ChangeFeed } from './change-feed.js'
import { FollowedListing } from './followed-listing.js'
import { LIVE_CLIENT, withLiveClient } from './live-client.js'
import { sendContent, sendFailure, sendRedirect } from './send.js'
import { askerOf, readTarget, type Target } from './target.js'

const sendBytes = (response: ServerResponse, name: string, bytes: Buffer): Promise<void> =>
  sendContent(response, contentInMemory(name, bytes))

/** Answers the requests for one folder. */
export class Site {
  readonly #root: string
  readonly #changes: ChangeFeed
  readonly #listings = new Map<string, FollowedListing>()
  /** How the paths end of the .wasm files that pages with a stand-in will fetch. */
  readonly #unbuilt = new Set<string>()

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
    if (path === `${OWN_PATH}live.js`) return sendBytes(response, path, Buffer.from(LIVE_CLIENT))
    if (path === STAND_IN_PATH) return sendBytes(response, path, standInScript(query))
    if (path === `${OWN_PATH}changes`) {
      const since = response.req.headers['last-event-id'] ?? new URLSearchParams(query).get('since')
      return this.#changes.subscribe(response, Number(since ?? Infinity))
    }

    await this.#changes.want(target)
    const tree = new PublicTree(this.#root)
    const file = (await publicFile(this.#root, path)) ?? libraryFile(path)
    if (!file) return this.#sendInPlaceOfFile(tree, target, response)
    // The library loads its other files from beside itself, so it moves away from an app's own.
    if (path === '/vugu.js' && file === libraryFile(path) && (await hidesCompanions(tree))) {
      return sendRedirect(response, `${OWN_PATH}vugu.js`)
    }
    return this.#sendFile(tree, file, path, response)
  }

  async #sendInPlaceOfFile(
    tree: PublicTree,
    target: Target,
    response: ServerResponse,
  ): Promise<void> {
    const { path, query } = target
    if (path.endsWith(`/${LISTING_NAME}`)) return this.#sendListing(tree, target, response)

    const asset = await assetFor(tree, path, askerOf(response.req))
    const file = asset && (await publicFile(this.#root, asset))
    if (file) {
      await this.#changes.want({ ...target, path: asset })
      return this.#sendFile(tree, file, asset, response)
    }
    if ([...this.#unbuilt].some((ending) => path.endsWith(ending))) {
      return sendBytes(response, path, EMPTY_MODULE)
    }
    // Browsers ask for it unbidden, and log the 404.
    if (path === '/favicon.ico') return void response.writeHead(204).end()

    if (!path.endsWith('/') && (await indexPage(tree, path))) {
      return sendRedirect(response, `${encodePath(path)}/${query}`)
    }
    return this.#sendNearestIndex(tree, path, response)
  }

  #sendFile(tree: PublicTree, file: string, path: string, response: ServerResponse): Promise<void> {
    return withOpenFile(file, path, async (opened) => {
      if (/\.html?$/i.test(path)) return this.#sendPage(tree, await opened.bytes(), path, response)
      return sendContent(response, await opened.content())
    })
  }

  async #sendListing(tree: PublicTree, target: Target, response: ServerResponse): Promise<void> {
    const folder = parentOf(target.path)
    if (!(await tree.entries(folder))) throw notFound(target.path)
    const listing = this.#listings.get(folder) ?? new FollowedListing(this.#root, folder)
    this.#listings.set(folder, listing)
    const text = `${JSON.stringify(await listing.make())}\n`
    await this.#changes.wantMade(target, () => listing.state())
    return sendBytes(response, LISTING_NAME, Buffer.from(text))
  }

  async #sendNearestIndex(tree: PublicTree, path: string, response: ServerResponse): Promise<void> {
    const index = isRouterUrl(path, response.req)
      ? await nearestIndex(tree, path)
      : path.endsWith('/') && (await indexPage(tree, parentOf(path)))
    if (!index) {
      throw notFound(path, path === '/' ? ' Put a root.vugu or an index.html in the folder.' : '')
    }
    await this.#changes.want({ path: index.path, spelling: encodePath(index.path), query: '' })
    return this.#sendPage(tree, await index.bytes(), index.path, response)
  }

  async #sendPage(
    tree: PublicTree,
    page: Buffer,
    path: string,
    response: ServerResponse,
  ): Promise<void> {
    const wasmPage = await readWasmPage(tree, page, parentOf(path))
    for (const ending of wasmPage?.endings ?? []) this.#unbuilt.add(ending)
    const bytes = withLiveClient(wasmPage?.bytes ?? page, this.#changes.now())
    return sendBytes(response, 'index.html', bytes)
  }
}
