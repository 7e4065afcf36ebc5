// URLs are worked out as if the site were the root of a host, which it is under `vugu serve`.
import { relativeUrl } from '../../../../interpreter/vdom/urls.js'

const ORIGIN = 'https://site.invalid'

/** Stands for any path that the site may be served under. */
export const ANY_BASE = '/vugu-any-base'

/** Spelt as a browser would, so that a hint and a request are the same URL. */
export const urlOf = (path: string): URL =>
  new URL(ORIGIN + path.replace(/[%?#\\]/g, encodeURIComponent))

export function pathOf({ pathname }: URL): string {
  try {
    return decodeURIComponent(pathname).replace(/\/+/g, '/')
  } catch {
    return pathname
  }
}

export const isOnSite = (url: URL): boolean => url.origin === ORIGIN

/** Gives nothing for a URL that is malformed or leads to another host. */
export function resolveOnSite(written: string, base: URL): URL | undefined {
  const url = URL.canParse(written, base) ? new URL(written, base) : undefined
  return url && isOnSite(url) ? url : undefined
}

/** The same, and nothing for a URL that stays in its own document. */
export const fileMeantBy = (written: string, base: URL): URL | undefined =>
  /^\s*(#|\?|$)/.test(written) ? undefined : resolveOnSite(written, base)

/** Whether a URL, written at `base`, leads to `target` wherever the site is served. */
export function leadsAnywhere(written: string, base: URL, target: URL): boolean {
  const { pathname } = new URL(written, ORIGIN + ANY_BASE + base.pathname)
  return pathname === ANY_BASE + target.pathname
}

/** The relative URL from one place of the site to another. It starts with a dot, as an import must. */
export function wayTo(target: URL, base: URL): string {
  const way = relativeUrl(ORIGIN + target.pathname, ORIGIN + base.pathname)
  return (/^\.\.?\//.test(way) ? way : `./${way}`) + target.search + target.hash
}
