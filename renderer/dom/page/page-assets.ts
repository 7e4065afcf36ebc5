import { fault, type VuguError } from '../../../interpreter/errors/vugu-error.js'
import { cached } from '../../../interpreter/vdom/cached.js'
import type { Asset } from '../../../interpreter/vdom/content.js'
import { documentOf, isShadowRoot, native } from '../browser/native.js'
import { copyDocumentRules, createAsset, isRendered } from './asset-elements.js'

interface Shared {
  readonly element: Element
  /** In a shadow root, what of it has to stand in the document. */
  copy?: Element
  users: number
}

/** Styles and links, in each document or shadow root that has an app, and scripts that have run. */
const sheets = new WeakMap<Node, Map<string, Shared>>()
const scripts = new WeakMap<Document, Map<string, Promise<void> | undefined>>()

function insert(home: ParentNode, element: Element, next: Element | undefined): void {
  if (element.parentNode === home) return
  const before = next?.parentNode === home ? next : null
  // A stylesheet that is inserted anew loads anew, and the page would flash.
  if (element.isConnected && home.moveBefore) home.moveBefore(element, before)
  else home.insertBefore(element, before)
}

/** Whether a child of a shadow root is the style sheet of an app. */
export function isSharedSheet(node: Node): boolean {
  const shared = sheets.get(native(node).parentNode!)?.values() ?? []
  return [...shared].some(({ element }) => element === node)
}

/** One app's share in the page's styles, links and scripts. */
export class PageAssets {
  /** Settles when the scripts that are still loading have run. */
  loading?: Promise<void>
  /** Where its styles are. The target may move into a shadow root, or to another document. */
  #home?: ParentNode
  #assets: readonly Asset[] = []
  /** What static rendering has left in the target. */
  #rendered: Element[]

  constructor(
    readonly target: ParentNode,
    readonly report: (error: VuguError) => void,
  ) {
    this.#rendered = [...native(target).querySelectorAll('style,link,script')]
  }

  get #document(): Document {
    return documentOf(this.target)
  }

  sync(assets: readonly Asset[]): void {
    const root = native(this.target).getRootNode()
    const home = isShadowRoot(root) ? root : native(this.#document).head
    if (this.#home && home !== this.#home) this.#syncIn(this.#home, [])
    this.#syncIn((this.#home = home), assets)
  }

  #syncIn(home: ParentNode, assets: readonly Asset[]): void {
    const old = this.#assets
    const shared = cached(sheets, home, () => new Map())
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
        const element = existing ?? createAsset(asset, this.#document)
        const later = assets.slice(index + 1).map(({ key }) => shared.get(key)?.element)
        insert(home, element, later.find(Boolean))
        const isInlineInShadow = isShadowRoot(home) && asset.name === 'style'
        const copy = isInlineInShadow ? copyDocumentRules(element, this.#document) : undefined
        shared.set(asset.key, (sheet = { element, copy, users: 0 }))
      } else if (existing !== sheet.element) existing?.remove()
      sheet.users++
    })
    for (const key of had) {
      const sheet = shared.get(key)
      if (!sheet || --sheet.users) continue
      sheet.element.remove()
      sheet.copy?.remove()
      shared.delete(key)
    }
  }

  /** Runs a script once in the page's life, and after those before it. */
  #run(asset: Asset, hasRun: boolean): void {
    const started = cached(scripts, this.#document, () => new Map())
    const start = (): Promise<void> | undefined => this.#start(asset)
    const own = cached(started, asset.key, () =>
      hasRun ? undefined : (this.loading?.then(start) ?? start()),
    )
    if (!own) return
    const loading = Promise.all([this.loading, own]).then(() => {
      started.set(asset.key, undefined)
      if (this.loading === loading) this.loading = undefined
    })
    this.loading = loading
  }

  #start(asset: Asset): Promise<void> | undefined {
    const element = createAsset(asset, this.#document) as HTMLScriptElement
    native(this.#document).head.append(element)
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
