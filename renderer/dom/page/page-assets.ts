import { fault, type VuguError } from '../../../interpreter/errors/vugu-error.js'
import type { Asset } from '../../../interpreter/vdom/content.js'
import { mapCssUrls, resolveUrl } from '../../../interpreter/vdom/urls.js'
import { trusted } from '../browser/trusted-types.js'

/** The nonce of the page's Content Security Policy, for an element of this name. */
function nonceFor(name: string): string {
  const sources = name === 'script' ? ['script[nonce]'] : ['style[nonce],link[nonce]', '[nonce]']
  const element = sources
    .map((selector) => document.querySelector<HTMLElement>(selector))
    .find(Boolean)
  return element?.nonce || element?.getAttribute('nonce') || ''
}

function createElement({ name, attributes, text }: Asset): HTMLElement {
  const element = document.createElement(name)
  const isScript = name === 'script'
  const nonce = nonceFor(name)
  if (nonce) element.setAttribute('nonce', nonce)
  for (const [key, value] of attributes) {
    element.setAttribute(key, isScript && key === 'src' ? trusted('createScriptURL', value) : value)
  }
  if (text) element.textContent = isScript ? trusted('createScript', text) : text
  return element
}

/** Whether an element that a server wrote is this asset. */
function isRendered(element: Element, { name, attributes, text }: Asset): boolean {
  if (element.localName !== name) return false
  // A server writes a style's URLs relative to the page, where an asset has them in full.
  const inFull = (css: string): string => mapCssUrls(css, (url) => resolveUrl(url, element.baseURI))
  if (inFull(element.textContent) !== inFull(text)) return false
  return [...attributes].every(([key, value]) => {
    return element.getAttribute(key) === value || Reflect.get(element, key) === value
  })
}

interface Shared {
  readonly element: Element
  users: number
}

/** Styles and links, in each document or shadow root that has an app, and scripts that have run. */
const sheets = new WeakMap<Node, Map<string, Shared>>()
const scripts = new WeakMap<Document, Map<string, Promise<void> | undefined>>()

function entriesFor<Key extends object, Value>(
  table: WeakMap<Key, Map<string, Value>>,
  key: Key,
): Map<string, Value> {
  if (!table.has(key)) table.set(key, new Map())
  return table.get(key)!
}

/** One app's share in the page's styles, links and scripts. */
export class PageAssets {
  /** Settles when the scripts that are still loading have run. */
  loading?: Promise<void>
  readonly #home: ParentNode
  #assets: readonly Asset[] = []
  /** What static rendering has left in the target. */
  #rendered: Element[]

  constructor(
    target: Element,
    readonly report: (error: VuguError) => void,
  ) {
    const root = target.getRootNode()
    this.#home = root instanceof ShadowRoot ? root : document.head
    this.#rendered = [...target.querySelectorAll('style,link,script')]
  }

  sync(assets: readonly Asset[]): void {
    const old = this.#assets
    const shared = entriesFor(sheets, this.#home)
    const rendered = this.#rendered.splice(0)
    if (old.length === assets.length && old.every(({ key }, index) => key === assets[index].key))
      return
    this.#assets = assets

    const had = new Set(old.map(({ key }) => key))
    assets.forEach((asset, index) => {
      if (had.delete(asset.key)) return
      const existing = rendered.find((element) => isRendered(element, asset))
      if (asset.name === 'script') return this.#run(asset, Boolean(existing))
      let sheet = shared.get(asset.key)
      if (!sheet) {
        shared.set(asset.key, (sheet = { element: existing ?? createElement(asset), users: 0 }))
        this.#insert(
          sheet.element,
          assets
            .slice(index + 1)
            .map(({ key }) => shared.get(key))
            .find(Boolean),
        )
      } else if (existing !== sheet.element) existing?.remove()
      sheet.users++
    })
    for (const key of had) {
      const sheet = shared.get(key)
      if (!sheet || --sheet.users) continue
      sheet.element.remove()
      shared.delete(key)
    }
  }

  #insert(element: Element, next: Shared | undefined): void {
    const home = this.#home
    if (element.parentNode === home) return
    const before = next?.element.parentNode === home ? next.element : null
    // A stylesheet that is inserted anew loads anew, and the page would flash.
    if (element.isConnected && home.moveBefore) home.moveBefore(element, before)
    else home.insertBefore(element, before)
  }

  /** Runs a script once in the page's life, and after those before it. */
  #run(asset: Asset, hasRun: boolean): void {
    const started = entriesFor(scripts, document)
    if (!started.has(asset.key)) {
      const start = (): Promise<void> | undefined => this.#start(asset)
      started.set(asset.key, hasRun ? undefined : (this.loading?.then(start) ?? start()))
    }
    const own = started.get(asset.key)
    if (!own) return
    const loading = Promise.all([this.loading, own]).then(() => {
      started.set(asset.key, undefined)
      if (this.loading === loading) this.loading = undefined
    })
    this.loading = loading
  }

  #start(asset: Asset): Promise<void> | undefined {
    const element = createElement(asset) as HTMLScriptElement
    document.head.append(element)
    // No event tells when an inline script has run, or that the browser will not run this one.
    const willLoad =
      element.src && !element.noModule && /^$|module|(java|ecma)script/i.test(element.type)
    if (!willLoad) return undefined
    return new Promise((resolve) => {
      element.onload = () => resolve()
      element.onerror = () =>
        resolve(this.report(fault('fetch-failed', undefined, element.src, 'as a script')))
    })
  }
}
