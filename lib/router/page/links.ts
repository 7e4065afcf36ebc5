export interface Link {
  /** The attribute, as written. */
  readonly href: string
  readonly url: URL | undefined
}

const XLINK = 'http://www.w3.org/1999/xlink'

const hrefOf = (link: Element): string | null =>
  link.getAttribute('href') ?? link.getAttributeNS(XLINK, 'href')

const isLink = (node: Element): boolean =>
  /^(a|area)$/.test(node.localName) && hrefOf(node) !== null

/**
 * The link that a click activates. A box inside one takes the click for itself, and an editor does not
 * follow its links. A closed shadow tree shows its part of the path only to listeners inside it.
 */
export function linkElementOf(event: Event): Element | undefined {
  // Not `instanceof`: each frame has its own Element.
  const path = event.composedPath() as HTMLInputElement[]
  if (path[0].localName === 'input' && /^(checkbox|radio)$/.test(path[0].type)) return undefined
  const link = path.find(isLink)
  return link?.isContentEditable ? undefined : link
}

/** The link, if this click would open it in this same tab. */
export function followedLink(event: MouseEvent, link: Element): Link | undefined {
  const isModified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
  if (event.defaultPrevented || event.button || isModified) return undefined
  if (link.matches('[download], [rel~="external" i]')) return undefined
  const base = link.ownerDocument.querySelector('base[target]')
  const target = link.getAttribute('target') ?? base?.getAttribute('target')
  if (target && target.toLowerCase() !== '_self') return undefined

  const href = hrefOf(link)!.trim()
  return { href, url: URL.canParse(href, link.baseURI) ? new URL(href, link.baseURI) : undefined }
}
