// What `vugu dist` has told a page. It is read at once, as a router will change what relative URLs mean.
import { libraryDocument } from '../../renderer/dom/browser/native.js'

const all = (selector: string): HTMLLinkElement[] =>
  Array.from(libraryDocument()?.querySelectorAll<HTMLLinkElement>(selector) ?? [])

const BASE = 'link[rel=vugu-base]'

/** The URL of the site's top folder. */
const top = all(BASE)[0]?.href

/**
 * A preloaded file comes from the browser's cache unchecked, whatever the `fetch` that takes it asks
 * for. So each version of a file has a URL of its own.
 */
export const withoutVersion = (url: string): string => url.replace(/\?vugu=\w+$/, '')

const hints = new Map(
  all('link[as=fetch][href*="?vugu="]').map(({ href }) => [withoutVersion(href), href]),
)

/** Takes the answer that the page has preloaded, or else asks the server. */
export function fetchSource(url: string): Promise<Response> {
  const hint = hints.get(url)
  hints.delete(url)
  // With only Last-Modified to go by, a browser would keep an edited file.
  return hint ? fetch(hint) : fetch(url, { cache: 'no-cache' })
}

/** A path that starts with `/` is meant from the top of the site, wherever that is served. */
export function onSite(url: string): string {
  const isFromTop = top && /^\/[^/]/.test(url) && !url.startsWith(new URL(top).pathname)
  return isFromTop ? top + url.slice(1) : url
}

function writeInFull(element: Element, attribute: string): void {
  element.setAttribute(attribute, new URL(element.getAttribute(attribute)!, element.baseURI).href)
}

/**
 * Gives the page's relative URLs the form that holds at every address. Then it puts back the address of a deep
 * link, if the site's 404.html has sent one here.
 */
export function settleAddress(): void {
  if (!top) return
  all(BASE)[0].href = top
  for (const link of all('[vugu-href]')) {
    const { href, origin } = new URL(link.getAttribute('href')!, link.baseURI)
    link.setAttribute('href', link.getAttribute('vugu-href') || href.slice(origin.length))
    link.removeAttribute('vugu-href')
  }
  for (const element of all('[vugu-urls]')) {
    for (const name of element.getAttribute('vugu-urls')!.split(' ')) writeInFull(element, name)
    element.removeAttribute('vugu-urls')
  }
  const wanted = new URLSearchParams(location.search).get('vugu-url')
  if (!wanted?.startsWith(top)) return
  for (const element of all('link[rel^=vugu],[vugu-mount]')) {
    writeInFull(element, element.localName === 'link' ? 'href' : 'vugu-mount')
  }
  history.replaceState(null, '', wanted)
}
