import { mapCssUrls } from './css/references.js'

/** Whether what a URL stands for depends on the folder of its file. */
export function dependsOnFolder(url: string): boolean {
  return !/^\s*($|[#/\\]|[a-z][a-z\d+.-]*:)/i.test(url)
}

/** A URL from a file, as seen from the page. */
function resolveUrl(url: string, base: string | undefined): string {
  const isRelative = dependsOnFolder(url) || (/^\s*[/\\]/.test(url) && !base?.startsWith('file:'))
  return isRelative && URL.canParse(url, base) ? new URL(url, base).href : url
}

/** The way from `base` to a URL of the same origin. Any other stays as it is. */
export function relativeUrl(url: string, base = ''): string {
  const from = base.split(/[?#]/)[0].split('/').slice(0, -1)
  const to = url.split('/')
  let shared = 0
  while (shared < to.length - 1 && from[shared] === to[shared]) shared++
  // The scheme, the nothing between its two slashes, and the host.
  if (shared < 3) return url
  const relative = '../'.repeat(from.length - shared) + to.slice(shared).join('/')
  return dependsOnFolder(relative) ? relative : `./${relative}`
}

/** A candidate of a `srcset`: a URL, which may hold commas, and what describes it. */
const IMAGE_CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g

/** Rewrites each URL in an attribute of a link or a script. */
export function mapLinkUrls(name: string, value: string, map: (url: string) => string): string {
  if (name === 'href' || name === 'src') return map(value)
  if (name !== 'imagesrcset') return value
  return value.replace(IMAGE_CANDIDATE, (_, url: string, rest: string) => map(url) + rest)
}

/** An attribute of a file's link or script, as seen from the page. */
export function resolveLinkUrls(name: string, value: string, base: string | undefined): string {
  return mapLinkUrls(name, value, (url) => resolveUrl(url, base))
}

/** A file's style, as seen from the page. */
export function resolveCssUrls(css: string, base: string | undefined): string {
  return mapCssUrls(css, (url) => resolveUrl(url, base))
}
