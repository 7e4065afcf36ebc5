import { NAMESPACE_URIS, PREFIX_URIS } from './namespaces.js'
import { trusted } from './trusted-types.js'

let isRefusing: boolean | undefined

/** A Content Security Policy may refuse the attribute. It allows the CSSOM, which respells the text. */
function refusesStyleAttributes(): boolean {
  if (isRefusing === undefined) {
    const probe = document.createElement('p')
    probe.setAttribute('style', 'top:0')
    isRefusing = !probe.style.length
  }
  return isRefusing
}

/** Sets or removes an attribute, in the namespace that the HTML parser would give it. */
export function writeAttribute(element: Element, name: string, text: string | null): void {
  const isForeign = element.namespaceURI !== NAMESPACE_URIS.html
  const uri = isForeign && PREFIX_URIS.get(/^(\w+):\w+$/.exec(name)?.[1] ?? '')
  if (text === null) element.removeAttribute(name)
  else if (uri) element.setAttributeNS(uri, name, text)
  else if (name === 'style' && refusesStyleAttributes())
    (element as HTMLElement).style.cssText = text
  else element.setAttribute(name, name === 'srcdoc' ? trusted('createHTML', text) : text)
}

/** Writes the difference between two sets of attributes. */
export function writeAttributes(
  element: Element,
  old: ReadonlyMap<string, string> | undefined,
  next: ReadonlyMap<string, string>,
): void {
  for (const name of old?.keys() ?? []) if (!next.has(name)) writeAttribute(element, name, null)
  for (const [name, text] of next) if (old?.get(name) !== text) writeAttribute(element, name, text)
}
