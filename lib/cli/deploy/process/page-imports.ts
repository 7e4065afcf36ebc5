import { existsSync } from 'node:fs'
import { ImportMap, type ImportMapJson } from '../web/import-map.js'
import { isOnSite } from '../web/site-urls.js'
import { SiteOnDisk } from './site-on-disk.js'

export interface PageImportsData {
  readonly root: string
  readonly base: string
  readonly importMaps: readonly ImportMapJson[]
}

/** Built, this file lies in dist/, beside the library. */
export const LIBRARY_URL = new URL('.', import.meta.url).href

/** The specifier of a module whose default export lists all that has been imported so far. */
export const IMPORTED = 'vugu:imported'

/** Finds in Node what an import means in the page. */
export class PageImports {
  readonly disk: SiteOnDisk
  readonly #map: ImportMap

  constructor({ root, base, importMaps }: PageImportsData) {
    this.disk = new SiteOnDisk(root)
    this.#map = new ImportMap(importMaps, base)
  }

  /** The library may be installed inside the site. */
  isOfSite(fileUrl: string): boolean {
    return this.disk.holds(fileUrl) && !fileUrl.startsWith(LIBRARY_URL)
  }

  /** Gives the URL for Node to load. The library's is always that of the running copy. */
  resolve(specifier: string, importer: URL): string {
    const url = this.#map.resolve(specifier, importer)
    if (!url) throw new TypeError(`The page's import map has no entry for ${specifier}`)
    if (url.pathname.endsWith('/vugu.js')) return `${LIBRARY_URL}node.js`
    const isRouter = specifier === 'vugu-js/router' || this.#isMissingRouter(url)
    if (isRouter) return `${LIBRARY_URL}router.js`
    return isOnSite(url) ? this.disk.fileUrl(url) : url.href
  }

  #isMissingRouter(url: URL): boolean {
    return url.pathname === '/router.js' && !existsSync(new URL(this.disk.fileUrl(url)))
  }
}
