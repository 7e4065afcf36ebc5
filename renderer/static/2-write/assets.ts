import type { Asset } from '../../../interpreter/vdom/content.js'
import { mapCssUrls } from '../../../interpreter/vdom/css/references.js'
import {
  awaitsPage,
  seenFrom,
  selectorsSeenFrom,
} from '../../../interpreter/vdom/scope-attribute.js'
import { mapLinkUrls, relativeUrl } from '../../../interpreter/vdom/urls.js'
import { escapeRawText, startTag } from '../escape.js'

/** A page cannot load a `file:` URL, and should not show the server's folders. */
function urlFor(base: string | undefined, url: string): string {
  return url.startsWith('file:') ? relativeUrl(url, base) : url
}

/** A style as a page at `base` needs it. */
export function cssFor(base: string | undefined, css: string): string {
  return mapCssUrls(selectorsSeenFrom(base, css), (url) => urlFor(base, url))
}

/** The attributes of an element as a page at `base` needs them. */
export function attributesFor(
  base: string | undefined,
  attributes: ReadonlyMap<string, string>,
): (readonly [string, string])[] {
  return Array.from(attributes, (entry) => (awaitsPage(entry) ? seenFrom(base, entry) : entry))
}

export function assetHTML({ name, attributes, text }: Asset, base?: string): string {
  const start = startTag(
    name,
    Array.from(attributes, ([key, value]) => [
      key,
      mapLinkUrls(key, value, (url) => urlFor(base, url)),
    ]),
  )
  if (name === 'link') return start
  return `${start}${escapeRawText(name, name === 'style' ? cssFor(base, text) : text)}</${name}>`
}
