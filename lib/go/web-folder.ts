// A server's files as a tree. A path is the URL of a folder, and then names as they are.
import { reasonOf, type fault } from '../../interpreter/errors/vugu-error.js'
import { SourceFile } from '../../interpreter/errors/source-file.js'
import { goFault } from '../../interpreter/go/errors/fault.js'
import { resolvePath, type FileTree } from '../../interpreter/go/loading/file-tree.js'
import { cached } from '../../interpreter/vdom/cached.js'
import type { Request } from './entries.js'

const LISTING = 'vugu-files.json'

interface Listing {
  readonly files: string[]
  readonly preload: string[]
}

/** A server for a single-page app answers any missing path with its index. */
const isIndexFallback = (url: string, response: Response, bytes: Uint8Array): boolean =>
  /html/.test(response.headers.get('content-type') ?? '') &&
  !/\.html?$/.test(url) &&
  (!url.endsWith('.vugu') || /vugu\.js|vugu-main/.test(new TextDecoder().decode(bytes)))

/** Gives nothing for a file that is not there. Storage buckets say so with 403, or with no CORS header. */
async function fetchFile(
  url: string,
  isSure: boolean,
  refuse: typeof fault,
  sent: Promise<Response>,
): Promise<Uint8Array | undefined> {
  const site = new SourceFile(url, '').at(0)
  let response, bytes
  try {
    response = await sent
    bytes = new Uint8Array(await response.arrayBuffer())
  } catch (thrown) {
    if (isSure) throw refuse('fetch-failed', site, url, reasonOf(thrown))
    return undefined
  }
  if (response.ok && !isIndexFallback(url, response, bytes)) return bytes
  if (response.status >= 500) throw refuse('fetch-failed', site, url, `status ${response.status}`)
  if (isSure) throw refuse('file-not-found', site, url, `, though ${LISTING} names it`)
}

function parseListing(url: string, bytes: Uint8Array): Listing {
  const refuse = (reason: string): never => {
    throw goFault('go-bad-listing', undefined, url, reason)
  }
  let parsed
  try {
    parsed = Object(JSON.parse(new TextDecoder().decode(bytes)))
  } catch (thrown) {
    refuse(reasonOf(thrown))
  }
  const { version, files, preload = [] } = parsed
  if (version !== 1) refuse(`its version is ${version}, and not 1`)
  const isPaths = (list: unknown): boolean =>
    Array.isArray(list) && list.every((path) => typeof path === 'string' && path[0] !== '/')
  if (!isPaths(files) || !isPaths(preload))
    refuse('files and preload have to be lists of relative paths')
  return { files, preload }
}

/** The files that one folder's listing names. Without a listing, only the folder's own can be tried. */
export class WebFolder implements FileTree {
  readonly folder: string
  readonly #contents = new Map<string, Promise<Uint8Array | undefined>>()
  /** The URL of each listed file, by its path. */
  #listing?: Promise<Map<string, string> | undefined>

  /** @param fetched Is given the URL of each file that is asked for. */
  constructor(
    readonly request: Request,
    readonly refuse: typeof fault,
    readonly fetched: Set<string>,
    readonly send: (url: string) => Promise<Response>,
  ) {
    this.folder = request.folder
  }

  get listing(): Promise<Map<string, string> | undefined> {
    return (this.#listing ??= this.#readListing())
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const listing = await this.listing
    if (listing) return listing.has(path) ? this.#fetch(listing.get(path)!, true) : undefined
    const name = path.slice(this.folder.length + 1)
    const isOwn = path.startsWith(`${this.folder}/`) && !name.includes('/')
    return isOwn ? this.#fetch(this.#urlOf(name), false) : undefined
  }

  async list(folder: string): Promise<string[] | undefined> {
    const inside = [...((await this.listing)?.keys() ?? [])].filter((path) =>
      path.startsWith(`${folder}/`),
    )
    const names = inside.map((path) => path.slice(folder.length + 1).split('/')[0])
    return names.length > 0 ? [...new Set(names)] : undefined
  }

  async #readListing(): Promise<Map<string, string> | undefined> {
    const url = this.#urlOf(LISTING)
    const bytes = await fetchFile(url, false, this.refuse, this.request.listing ?? this.send(url))
    if (!bytes) return undefined
    const { files, preload } = parseListing(url, bytes)
    for (const path of preload) {
      // A failure shows when the file is read.
      if (!this.request.given?.has(path)) this.#fetch(this.#urlOf(path), true).catch(() => {})
    }
    return new Map(files.map((path) => [resolvePath(this.folder, path), this.#urlOf(path)]))
  }

  #urlOf(relative: string): string {
    return new URL(`./${relative.replace(/[%?#\\]/g, encodeURIComponent)}`, `${this.folder}/`).href
  }

  #fetch(url: string, isSure: boolean): Promise<Uint8Array | undefined> {
    this.fetched.add(url)
    return cached(this.#contents, url, () => fetchFile(url, isSure, this.refuse, this.send(url)))
  }
}
