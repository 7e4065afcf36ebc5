import { namespaceInside, type Namespace } from '../../../interpreter/vdom/html-names.js'
import { native } from './native.js'

const W3 = 'http://www.w3.org/'

/** What content lands in. With `none`, its text is shown and its elements are left out. */
export type ContentNamespace = Namespace | 'none'

export const NAMESPACE_URIS: Record<Namespace, string> = {
  html: `${W3}1999/xhtml`,
  svg: `${W3}2000/svg`,
  math: `${W3}1998/Math/MathML`,
}

export const PREFIX_URIS = new Map([
  ['xlink', `${W3}1999/xlink`],
  ['xml', `${W3}XML/1998/namespace`],
  ['xmlns', `${W3}2000/xmlns/`],
])

/** The namespace that content lands in when it is put inside `element`. */
export function namespaceWithin(element: Element): Namespace {
  const { localName, namespaceURI } = native(element)
  const own = (['svg', 'math'] as const).find((name) => NAMESPACE_URIS[name] === namespaceURI)
  return namespaceInside(localName, own ?? 'html')
}
