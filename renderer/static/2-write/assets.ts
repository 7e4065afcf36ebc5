import type { Asset } from '../../../interpreter/vdom/content.js'
import { mapCssUrls } from '../../../interpreter/vdom/urls.js'
import { escapeRawText, startTag } from '../escape.js'

/** A page cannot load a `file:` URL, and should not show the server's folders. */
function relativeTo(base: string | undefined, url: string): string {
  if (!url.startsWith('file:') || !base?.startsWith('file:')) return url
  const from = base.split('/').slice(0, -1)
  const to = url.split('/')
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return '../'.repeat(from.length - shared) + to.slice(shared).join('/')
}

export function assetHTML({ name, attributes, text }: Asset, base?: string): string {
  const relative = (url: string): string => relativeTo(base, url)
  const start = startTag(
    name,
    Array.from(attributes, ([key, value]) => [key, relative(value)]),
  )
  if (name === 'link') return start
  return `${start}${escapeRawText(name, name === 'style' ? mapCssUrls(text, relative) : text)}</${name}>`
}
