import { parseAddress, readablePath, type Address, type AddressFormat } from './address.js'
import { clickedLink } from './links.js'

/** What the address bar needs of its router. */
export interface Navigator {
  /** Whether a route is meant for this address. */
  claims(address: Address): boolean
  /** A link was clicked. */
  open(address: Address): void
  /** The URL has changed. */
  show(): void
}

/** Connects a router to the page: its URL, its history and its links. */
export class AddressBar {
  readonly #format: AddressFormat
  readonly #router: Navigator
  /** The path and query that the app shows. A change of the hash alone is not a navigation. */
  #shown = ''
  #retry?: () => unknown

  constructor(format: AddressFormat, router: Navigator) {
    this.#format = format
    this.#router = router
    this.#shown = this.#current()
    // On the window, so that the page's own handlers can prevent the default first.
    window.addEventListener('click', this.#onClick)
    window.addEventListener('popstate', this.#onChange)
    window.addEventListener('hashchange', this.#onChange)
    window.addEventListener('vugu:change', this.#onSave)
  }

  disconnect(): void {
    window.removeEventListener('click', this.#onClick)
    window.removeEventListener('popstate', this.#onChange)
    window.removeEventListener('hashchange', this.#onChange)
    window.removeEventListener('vugu:change', this.#onSave)
  }

  write(address: Address, replace: boolean): void {
    // Not left to the document's base, which differs under `<base>` and in a `srcdoc` frame.
    const { href } = new URL(this.#format.write(address), location.href)
    history[replace || href === location.href ? 'replaceState' : 'pushState'](null, '', href)
    this.#shown = this.#current()
  }

  /** Scrolls as the browser does for a new page: to the element that the hash names, or the top. */
  scrollTo({ hash }: Address): void {
    const target = document.getElementById(readablePath(hash.slice(1)))
    if (target) target.scrollIntoView()
    else if (window.scrollX || window.scrollY) window.scrollTo(0, 0)
  }

  /** Calls back once, when the development server says that a file was saved. */
  afterNextSave(callback: () => unknown): void {
    this.#retry = callback
  }

  readonly #onSave = (): void => {
    const retry = this.#retry
    this.#retry = undefined
    retry?.()
  }

  #current(): string {
    const { pathname, search } = this.#format.read(location) ?? {}
    return `${pathname}${search}`
  }

  readonly #onChange = (): void => {
    const isAnchor = this.#format.useFragment && /^#[^/]/.test(location.hash)
    if (isAnchor || this.#current() === this.#shown) return
    this.#shown = this.#current()
    this.#router.show()
  }

  readonly #onClick = (event: MouseEvent): void => {
    const link = clickedLink(event)
    const address = link && this.#addressOf(link.href, link.url)
    if (!address) return
    event.preventDefault()
    this.#router.open(address)
  }

  /** Where a link leads in the app, unless it is the browser's to follow. */
  #addressOf(href: string, url: URL | undefined): Address | undefined {
    const format = this.#format
    if (format.useFragment && href.startsWith('#/')) {
      return format.withoutPrefix(parseAddress(href.slice(1)))
    }
    if (url?.protocol !== location.protocol || url.host !== location.host) return undefined
    const isSamePage = url.pathname === location.pathname && url.search === location.search
    if (isSamePage && url.href.includes('#')) return undefined

    const address = format.withoutPrefix(url)
    if (!address || (format.useFragment && url.hash.startsWith('#/'))) return undefined
    // These may well be other things on the same server: the app has to ask for them.
    const isDoubtful = format.useFragment || /\.\w+$/.test(url.pathname)
    return isDoubtful && !this.#router.claims(address) ? undefined : address
  }
}
