import {
  AddressFormat,
  isSamePage,
  parseAddress,
  readablePath,
  type Address,
} from '../paths/address.js'
import type { Host } from '../host/host.js'
import type { Link } from './links.js'

/** A link to a page of the app. */
interface PageLead {
  readonly address: Address
  /** Whether it may well be something else on the same server, so that the app has to ask for it. */
  readonly isDoubtful?: boolean
}

/** Where a link leads: to a page, or to a hash of the page that shows. */
type Lead = PageLead | { readonly anchor: string }

function withoutCredentials(url: string | URL): string {
  return Object.assign(new URL(url), { username: '', password: '' }).href
}

const withoutHash = (url: string | URL): string => withoutCredentials(url).split('#')[0]

/** Translates between the addresses of an app and the URLs of its page. */
export class PageUrl {
  readonly format: AddressFormat
  /** `about:blank`, `about:srcdoc` and `blob:` have no path to change. */
  readonly #hasPath: boolean

  constructor(
    readonly host: Host,
    format: AddressFormat,
  ) {
    this.#hasPath = URL.canParse('/', host.document.URL)
    this.format = this.#hasPath ? format : new AddressFormat(true, format.prefix)
  }

  /** The address in the address bar, with its prefix. */
  get current(): Address {
    return this.format.locate(this.host.window.location)
  }

  /** What a relative folder starts from. Not the page's own URL, if that changes with each path. */
  get base(): string {
    const { useFragment, prefix } = this.format
    return withoutCredentials(useFragment ? this.host.document.baseURI : this.#url(`${prefix}/`))
  }

  /** The short form of a link, unless the document's base would lead it elsewhere. */
  href(address: Address): string {
    const short = this.format.write(address)
    const full = withoutCredentials(this.#url(short))
    const { baseURI } = this.host.document
    const isRight =
      URL.canParse(short, baseURI) && withoutCredentials(new URL(short, baseURI)) === full
    return isRight ? short : full
  }

  /** @param located an address with its prefix */
  write(located: Address, replace: boolean): void {
    const { window, document } = this.host
    const { href } = this.#url(this.format.spell(located))
    window.history[replace || href === document.URL ? 'replaceState' : 'pushState'](null, '', href)
  }

  /** Nothing, if the link is the browser's to follow. */
  leadOf({ href, url }: Link): Lead | undefined {
    const { useFragment } = this.format
    const { URL: pageUrl, baseURI } = this.host.document
    const isSameDocument = url?.href.includes('#') && withoutHash(url) === withoutHash(pageUrl)
    // A base would lead a bare fragment out of the document that all the app's pages are in.
    if (isSameDocument || (useFragment && href.startsWith('#'))) {
      return this.#fragmentLead(href.slice(href.indexOf('#')))
    }
    // The browser would take a bare query for that of the document, and drop the route.
    if (useFragment && href.startsWith('?')) {
      const address = this.format.withoutPrefix(parseAddress(this.current.pathname + href))
      return address && { address }
    }

    const home = new URL(this.#hasPath ? pageUrl : baseURI)
    if (url?.protocol !== home.protocol || url.host !== home.host) return undefined
    const address = this.format.withoutPrefix(url) ?? this.#fromTopOfSite(href)
    if (!address || (useFragment && url.hash.startsWith('#/'))) return undefined
    return { address, isDoubtful: useFragment || /\.\w+$/.test(readablePath(url.pathname)) }
  }

  /** An app that writes `href="/users/7"` means its own page, wherever its site is served. */
  #fromTopOfSite(href: string): Address | undefined {
    const { format } = this
    const isMeant = format.siteBase && /^\/(?!\/)/.test(href)
    return isMeant ? format.withoutPrefix(parseAddress(format.siteBase + href)) : undefined
  }

  #fragmentLead(hash: string): Lead | undefined {
    const { format, current } = this
    // The browser's own jump is right, unless it loses the route or cannot see the target.
    if (!format.useFragment && !this.host.shadowRoot) return undefined
    if (!format.useFragment || !hash.startsWith('#/')) return { anchor: hash }
    const located = parseAddress(hash.slice(1))
    if (located.hash && isSamePage(located, current)) return { anchor: located.hash }
    const address = format.withoutPrefix(located)
    return address && { address }
  }

  /** The history takes only URLs with the document's credentials, which `location` hides. */
  #url(written: string): URL {
    return new URL(written, this.host.document.URL)
  }
}
