import { asIfShown } from './hiding.js'
import { NAMESPACE_URIS, PREFIX_URIS } from './namespaces.js'
import { native } from './native.js'
import { mergeClass, mergeStyle } from './shared-attributes.js'
import { trustedAttribute } from './trusted-types.js'

let isRefusing: boolean | undefined

/** A Content Security Policy may refuse the attribute. It allows the CSSOM, which respells the text. */
export function refusesStyleAttributes(): boolean {
  if (isRefusing === undefined) {
    const probe = native(globalThis.document).createElement('p')
    probe.setAttribute('style', 'top:0')
    isRefusing = !probe.style.length
  }
  return isRefusing
}

/**
 * Sets or removes an attribute, in the namespace that the HTML parser would give it. `isLiteral`
 * says that the file's author wrote the text.
 */
export function writeAttribute(
  node: Element,
  name: string,
  text: string | null,
  isLiteral = false,
): void {
  const element = native(node as HTMLElement)
  if (text === null) return element.removeAttribute(name)
  // The attribute that changes most often needs none of the checks below.
  if (name === 'class') return element.setAttribute(name, text)
  const isForeign = element.namespaceURI !== NAMESPACE_URIS.html
  const uri = isForeign && PREFIX_URIS.get(/^(\w+):\w+$/.exec(name)?.[1] ?? '')
  const value = trustedAttribute(element.localName, name, text, isLiteral)
  if (uri) element.setAttributeNS(uri, name, value)
  else if (name === 'style' && refusesStyleAttributes()) element.style.cssText = text
  else element.setAttribute(name, value)
}

function writeChange(
  node: Element,
  name: string,
  old: string | null,
  next: string | null,
  isLiteral?: boolean,
): void {
  const shown = native(node).getAttribute(name)
  // Static HTML has it already, and a frame or a player would load the same `src` anew.
  if (shown === next) return
  const merge = name === 'class' ? mergeClass : name === 'style' && mergeStyle
  if (!merge || shown === old) writeAttribute(node, name, next, isLiteral)
  else merge(node as HTMLElement, old ?? '', next ?? '')
}

/** Takes an attribute from one bound text to the next. What others added to `class` or `style` stays. */
export const changeAttribute: typeof writeChange = (node, name, old, next, isLiteral) => {
  if (name !== 'style') writeChange(node, name, old, next, isLiteral)
  else asIfShown(node as HTMLElement, writeChange.bind(null, node, name, old, next, isLiteral))
}

type Attributes = ReadonlyMap<string, string>

/** Writes the difference between two sets of attributes. */
export function changeAttributes(
  node: Element,
  old: Attributes | undefined,
  next: Attributes,
  literals?: Attributes,
): void {
  for (const [name, text] of old ?? []) if (!next.has(name)) changeAttribute(node, name, text, null)
  for (const [name, text] of next) {
    const before = old?.get(name) ?? null
    if (text !== before) changeAttribute(node, name, before, text, literals?.get(name) === text)
  }
}
