import { faultFrom, type VuguError } from '../../interpreter/errors/vugu-error.js'
import type { Block, Outlet, Output } from '../../interpreter/vdom/content.js'
import { unwrap } from './2-patch/create-view.js'
import { OutletView } from './2-patch/outlet-view.js'
import { Region } from './2-patch/region.js'
import { Stage } from './2-patch/stage.js'
import { nodesOf } from './2-patch/view.js'
import { Effects } from './3-bind/effects.js'
import { namespaceWithin } from './browser/namespaces.js'
import { PageAssets } from './page/page-assets.js'
import { isPage, WholePage } from './page/whole-page.js'

/** The node that a component's events start from, once it has been rendered. */
export function rootNodeOf({ view }: Outlet): Node | undefined {
  if (view instanceof WholePage) return document.body
  if (!(view instanceof OutletView)) return undefined
  return nodesOf(view).find((node) => node.nodeType === Node.ELEMENT_NODE) ?? view.first
}

/** Keeps the children of one element, or the whole page, in step with the output of builds. */
export class DomRenderer {
  #assets?: PageAssets
  #stage?: Stage
  #shown?: Region | WholePage

  constructor(
    readonly target: Element,
    readonly report: (error: VuguError) => void,
  ) {}

  /** Settles when the page scripts that are still loading have run. */
  get loading(): Promise<void> | undefined {
    return this.#assets?.loading
  }

  render(output: Output): void {
    const content = unwrap(output.root.content)
    const page = isPage(content) ? content : undefined
    this.#assets ??= new PageAssets(page ? document.documentElement : this.target, this.report)
    this.#assets.sync(output.assets)

    // An update fails if outside code has taken nodes away. New nodes depend on none.
    for (let attempts = this.#shown ? 2 : 1; attempts--; this.#tearDown()) {
      try {
        return this.#sync(output, page)
      } catch (thrown) {
        if (!attempts) this.report(faultFrom(thrown, 'render-failed', undefined))
      }
    }
  }

  /** Makes the calls of `vg-js-populate` that renders have gathered. */
  populate(): void {
    for (const call of this.#stage?.afterRender.splice(0) ?? []) call()
  }

  release(): void {
    this.#tearDown()
    this.#assets?.sync([])
  }

  #sync({ root, outlets }: Output, page: Block | undefined): void {
    const first = root.view instanceof OutletView ? root.view.first : this.target
    const isLost = !first.isConnected && !this.target.contains(first)
    if (isLost || Boolean(page) !== this.#shown instanceof WholePage) this.#tearDown()
    const stage = (this.#stage ??= new Stage(new Effects(this.target), this.report))
    stage.effects.isRendering = true
    const shown = (this.#shown ??= page
      ? new WholePage(stage)
      : new Region(stage, namespaceWithin(this.target), this.target))

    if (shown instanceof Region) shown.set(root)
    else {
      root.view = shown
      shown.sync(page!)
    }
    stage.catchUp()
    for (const { view } of outlets) if (view instanceof OutletView) view.sync()
    if (shown instanceof WholePage) shown.dropDisplaced()
    stage.effects.sync()
  }

  #tearDown(): void {
    this.#stage?.effects.stop()
    if (this.#shown instanceof WholePage) this.#shown.release()
    else this.#shown?.clear()
    this.#stage = this.#shown = undefined
  }
}
