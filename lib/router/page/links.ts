export interface Link {
  /** The attribute, as written. */
  readonly href: string
  readonly url: URL | undefined
}

/** A closed shadow tree shows its part of the path only to listeners inside it. */
export function linkElementOf(event: Event): Element | undefined {
  // Not `instanceof`: each frame has its own Element.
  const path = event.composedPath() as Element[]
  return path.find((node) => /^(a|area)$/.test(node.localName) && node.hasAttribute('href'))
}

/** The link, if this click would open it in this same tab. */
export function followedLink(event: MouseEvent, link: Element | undefined): Link | undefined {
  const isModified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
  if (event.defaultPrevented || event.button || isModified) return undefined
  if (!link || link.matches('[download], [rel~="external" i]')) return undefined
  const base = link.ownerDocument.querySelector('base[target]')
  const target = link.getAttribute('target') ?? base?.getAttribute('target')
  if (target && target.toLowerCase() !== '_self') return undefined

  const href = link.getAttribute('href')!.trim()
  return { href, url: URL.canParse(href, link.baseURI) ? new URL(href, link.baseURI) : undefined }
}
