import { pathToFileURL } from 'node:url'
import { urlOf } from '../web/site-urls.js'

/** Translates between the site's URLs and those of its files, by which Node loads them. */
export class SiteOnDisk {
  readonly #top: string

  constructor(readonly root: string) {
    this.#top = pathToFileURL(`${root}/`).href
  }

  fileUrl(url: URL | string): string {
    const { pathname, search } = new URL(url)
    return this.#top + pathname.slice(1) + search
  }

  holds(fileUrl: string): boolean {
    return fileUrl.startsWith(this.#top)
  }

  /** A URL that was written with a `/` in front has left the folder, and was meant from its top. */
  siteUrl(fileUrl: string): URL {
    const rest = fileUrl.slice((this.holds(fileUrl) ? this.#top : 'file:///').length)
    return new URL(`./${rest}`, urlOf('/'))
  }
}
