import { extensionOf, folderOf, mediaTypeOf } from '../files.js'
import { LISTING, listingIn } from './listing.js'

const CSS_URL = /(url\(\s*["']?|@import\s*["'])([^"')\s]+)/gi

const blobOf = ({ name, text }) => new Blob([text], { type: `${mediaTypeOf(name)};charset=utf-8` })

const append = (tag, properties) =>
  document.head.append(Object.assign(document.createElement(tag), properties))

/** Stands in for the server that would have the project's files at `url`. */
export class ProjectFolder {
  #files
  #blobUrls = new Map()

  constructor(url, files) {
    this.url = url
    this.#files = new Map(files.map((file) => [new URL(file.name, url).href, file]))
  }

  /** Makes relative URLs lead here, and makes `fetch` and `import` find the files. */
  serve(library) {
    append('base', { href: this.url })

    const fetchFromNetwork = window.fetch
    window.fetch = async (resource, options) => {
      const url = new URL(resource.url ?? resource, this.url)
      const file = this.#fileAt(url)
      if (file) return new Response(blobOf(file))
      if (!url.href.startsWith(this.url)) return fetchFromNetwork(resource, options)
      return this.#listingAt(url) ?? new Response('', { status: 404 })
    }

    // The library fetches a component itself, and knows it by its name.
    const modules = [...this.#files.keys()].filter((url) => extensionOf(url) !== 'vugu')
    const imports = Object.fromEntries([
      ...modules.map((url) => [url, this.loadable(url)]),
      ...library.flatMap((file) => {
        const url = URL.createObjectURL(blobOf(file))
        return [file.specifier, `/${file.name}`].map((specifier) => [specifier, url])
      }),
    ])
    append('script', { type: 'importmap', textContent: JSON.stringify({ imports }) })
  }

  /** A URL from which the browser can load a file of the project. Any other URL stays as it is. */
  loadable(written, base = this.url) {
    if (/^\s*(#|$)/.test(written) || !URL.canParse(written, base)) return written
    const url = new URL(written, base)
    const file = this.#fileAt(url)
    if (file) return this.#blobUrlOf(file, url) + url.hash
    // A stylesheet is a blob by now, and a blob is no base.
    return base === this.url || URL.canParse(written) ? written : url.href
  }

  /** The same for each URL in a stylesheet. */
  loadableCss(css, base) {
    return css.replace(CSS_URL, (_, before, url) => before + this.loadable(url, base))
  }

  #fileAt({ href }) {
    return this.#files.get(href.split(/[?#]/)[0])
  }

  #listingAt({ pathname }) {
    const name = pathname.slice(new URL(this.url).pathname.length)
    if (name !== folderOf(name) + LISTING) return undefined
    const names = Array.from(this.#files.values(), (file) => file.name)
    return Response.json(listingIn(folderOf(name), names))
  }

  #blobUrlOf(file, url) {
    if (!this.#blobUrls.has(file)) {
      // Stylesheets that import each other find this one empty.
      this.#blobUrls.set(file, 'data:text/css,')
      const text = extensionOf(file.name) === 'css' ? this.loadableCss(file.text, url) : file.text
      this.#blobUrls.set(file, URL.createObjectURL(blobOf({ ...file, text })))
    }
    return this.#blobUrls.get(file)
  }
}
