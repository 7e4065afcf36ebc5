import type { Asset } from '../../../interpreter/vdom/content.js'
import { resolveCssUrls } from '../../../interpreter/vdom/urls.js'
import { native } from '../browser/native.js'
import { trusted } from '../browser/trusted-types.js'
import { writeAttribute } from '../browser/write-attribute.js'

/** The nonce of the page's Content Security Policy, for an element of this name. */
function nonceFor(name: string, document: Document): string {
  const sources = name === 'script' ? ['script[nonce]'] : ['style[nonce],link[nonce]', '[nonce]']
  const element = sources
    .map((selector) => native(document).querySelector<HTMLElement>(selector))
    .find(Boolean)
  return element?.nonce || element?.getAttribute('nonce') || ''
}

export function createAsset(
  { name, attributes, text }: Omit<Asset, 'key'>,
  document: Document,
): HTMLElement {
  const element = native(document).createElement(name)
  const nonce = nonceFor(name, document)
  if (nonce) element.setAttribute('nonce', nonce)
  for (const [key, value] of attributes) writeAttribute(element, key, value)
  if (text) element.textContent = name === 'script' ? trusted('createScript', text) : text
  return element
}

/** Whether an element that a server wrote is this asset. */
export function isRendered(element: Element, { name, attributes, text }: Asset): boolean {
  if (element.localName !== name) return false
  // A server writes a style's URLs relative to the page, where an asset has them in full.
  const inFull = (css: string): string => resolveCssUrls(css, element.baseURI)
  if (inFull(element.textContent) !== inFull(text)) return false
  return [...attributes].every(
    ([key, value]) => element.getAttribute(key) === value || Reflect.get(element, key) === value,
  )
}

/** Browsers ignore these rules in a shadow root. A copy in the document serves the root too. */
export function copyDocumentRules(style: Element, document: Document): Element | undefined {
  const text = Array.from((style as HTMLStyleElement).sheet?.cssRules ?? [], (rule) => rule.cssText)
    .filter((rule) => /^@(font-face|property)\b/.test(rule))
    .join('\n')
  if (!text) return undefined
  const copy = createAsset({ name: 'style', attributes: new Map(), text }, document)
  return native(document).head.appendChild(copy)
}
