/** A place in the app. Each part is spelt as in a URL, and the path has no prefix. */
export interface Address {
  readonly pathname: string
  readonly search: string
  readonly hash: string
}

/** In an object, an array repeats its name, and null and undefined are left out. */
export type Query = URLSearchParams | string | Record<string, unknown>

/** Reads `/path?query#hash`. Whatever the text, the result is a path: never a host, and no `..`. */
export function parseAddress(text: string, query?: Query | null): Address {
  const url = new URL(`http://app/${text}`)
  const given = typeof query === 'string' ? new URLSearchParams(query) : (query ?? {})
  for (const [name, value] of given instanceof URLSearchParams ? given : Object.entries(given)) {
    for (const item of [value].flat()) {
      if (item !== null && item !== undefined) url.searchParams.append(name, String(item))
    }
  }
  return { pathname: url.pathname.replace(/^\/+/, '/'), search: url.search, hash: url.hash }
}

/** Decodes a path, except for what would change its meaning: `%2F`, `%3F`, `%23`, `%5C`, `%25`. */
export function readablePath(pathname: string): string {
  return pathname.replace(/(%(?!2[35f]|3f|5c)[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })
}

/** A readable path in which each character has one spelling only, so that it can be compared. */
export function comparablePath(pathname: string): string {
  const escaped = pathname.replace(/%(?![\da-f]{2})|[?#\\]/gi, encodeURIComponent)
  return readablePath(escaped).replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase())
}

function isSamePath(one: string, other: string): boolean {
  return comparablePath(one).normalize() === comparablePath(other).normalize()
}

export function isSamePage(one: Address, other: Address): boolean {
  return one.pathname === other.pathname && one.search === other.search
}

/** Finishes the decoding of a part of a readable path. */
export function decodePart(part: string): string {
  return part.replace(/%(2[35f]|3f|5c)/gi, decodeURIComponent)
}

/** How the addresses of an app are written in the page's URL. */
export class AddressFormat {
  readonly prefix: string

  constructor(
    readonly useFragment: boolean,
    prefix: string,
    /** The part of the prefix that is the site's, and that the app knows nothing of. */
    readonly siteBase = '',
  ) {
    this.prefix = parseAddress(prefix).pathname.replace(/\/+$/, '')
  }

  /** The format on a site that is served under a path. A prefix that starts with that path has it already. */
  under(siteBase: string): AddressFormat {
    if (!siteBase || this.useFragment || `${this.prefix}/`.startsWith(`${siteBase}/`)) return this
    return new AddressFormat(false, siteBase + this.prefix, siteBase)
  }

  write(address: Address): string {
    return this.spell(this.withPrefix(address))
  }

  /** Writes an address that has its prefix already. */
  spell({ pathname, search, hash }: Address): string {
    return `${this.useFragment ? '#' : ''}${pathname}${search}${hash}`
  }

  withPrefix(address: Address): Address {
    return { ...address, pathname: this.prefix + address.pathname }
  }

  /** The address that a URL of the page stands for, with its prefix. */
  locate({ pathname, search, hash }: Address): Address {
    if (!this.useFragment) return parseAddress(pathname + search + hash)
    return parseAddress(hash.startsWith('#/') ? hash.slice(1) : `${this.prefix}/${hash}`)
  }

  /** The address in the app, unless it lies outside the prefix. */
  withoutPrefix({ pathname, search, hash }: Address): Address | undefined {
    const segments = pathname.split('/')
    const start = segments.splice(0, this.prefix.split('/').length).join('/')
    if (!isSamePath(start, this.prefix)) return undefined
    return parseAddress(segments.join('/') + search + hash)
  }
}
