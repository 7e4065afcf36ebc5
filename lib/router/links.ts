export interface ClickedLink {
  /** The attribute, as written. */
  href: string
  url: URL | undefined
}

/** The link that a click would open in this same tab, if there is one. */
export function clickedLink(event: MouseEvent): ClickedLink | undefined {
  const isModified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
  if (event.defaultPrevented || event.button || isModified) return undefined

  const link = event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.matches('a[href], area[href]'))
  if (!link || link.matches('[download], [rel~="external" i]')) return undefined
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target')
  if (target && target.toLowerCase() !== '_self') return undefined

  const href = link.getAttribute('href')!
  return { href, url: URL.canParse(href, link.baseURI) ? new URL(href, link.baseURI) : undefined }
}
