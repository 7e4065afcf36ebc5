import { namespaceInside, type Namespace } from '../../interpreter/vdom/html-names.js'

const W3 = 'http://www.w3.org/'

export const NAMESPACE_URIS: Record<Namespace, string> = {
  html: `${W3}1999/xhtml`,
  svg: `${W3}2000/svg`,
  math: `${W3}1998/Math/MathML`,
}

const PREFIX_URIS = new Map([
  ['xlink', `${W3}1999/xlink`],
  ['xml', `${W3}XML/1998/namespace`],
  ['xmlns', `${W3}2000/xmlns/`],
])

/** The namespace that content lands in when it is put inside `element`. */
export function namespaceWithin({ localName, namespaceURI }: Element): Namespace {
  const own = (['svg', 'math'] as const).find((name) => NAMESPACE_URIS[name] === namespaceURI)
  return namespaceInside(localName, own ?? 'html')
}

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
  else element.setAttribute(name, text)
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
