import { faultFrom, warn, type VuguError } from '../../interpreter/errors/vugu-error.js'
import type { Block, Outlet, Output } from '../../interpreter/vdom/content.js'
import { unwrap } from './2-patch/create-view.js'
import { OutletView } from './2-patch/outlet-view.js'
import { Region } from './2-patch/region.js'
import { Stage } from './2-patch/stage.js'
import { namespaceWithin } from './browser/namespaces.js'
import {
  documentOf,
  focusedNear,
  isElementNode,
  isShadowRoot,
  native,
  windowOf,
} from './browser/native.js'
import { hasHTML } from './hydration/children.js'
import { Hydration } from './hydration/hydration.js'
import { autofocus } from './input/autofocus.js'
import { patching, type PageEvents } from './input/page-events.js'
import { AppAssets } from './page/app-assets.js'
import { isSharedSheet } from './page/page-assets.js'
import { isPage, WholePage } from './page/whole-page.js'

export type MountTarget = Element | ShadowRoot

/** The node that a component's events start from, once it has been rendered. */
export function rootNodeOf({ view }: Outlet): Node | undefined {
  if (view instanceof WholePage) return native(view.stage.document).body
  if (!(view instanceof OutletView)) return undefined
  return view.nodes.find(isElementNode) ?? view.first
}

/** Whether the root of a build is an `<html>` element, which needs no target. */
export const rootsPage = ({ root }: Output): boolean => isPage(unwrap(root.content))

/** All the children of a target, except that a shadow root holds its style sheets too. */
function regionIn(target: MountTarget, stage: Stage): Region {
  if (!isShadowRoot(target)) return new Region(stage, namespaceWithin(target), target)
  const replaced = stage.hydration ? [] : [...target.childNodes]
  for (const child of replaced) if (!isSharedSheet(child)) native(child).remove()
  return Region.atStartOf(target, stage)
}

/** Keeps the children of one element, or the whole page, in step with the output of builds. */
export class DomRenderer {
  #assets?: AppAssets
  #stage?: Stage
  #shown?: Region | WholePage

  constructor(
    readonly target: MountTarget,
    readonly events: PageEvents,
    readonly report: (error: VuguError) => void,
  ) {}

  /** Settles when the page scripts that are still loading have run. */
  get loading(): Promise<void> | undefined {
    return this.#assets?.loading
  }

  /** Whether the app has taken the whole document, in place of its target. */
  get ownsPage(): boolean {
    return this.#shown instanceof WholePage
  }

  /** With `hydrates`, it takes over the static HTML that the target has. */
  render(output: Output, hydrates: boolean): void {
    const { target, events } = this
    const content = unwrap(output.root.content)
    const page = isPage(content) ? content : undefined
    // While a page loads, `autofocus` is the browser's to heed.
    const mayFocus = this.#assets || windowOf(target).navigator.userActivation?.isActive
    const holder = page ? native(documentOf(target)).documentElement : target
    this.#assets ??= new AppAssets(holder, this.report)
    this.#assets.want(output.assets, this.#stage)

    const container = page ? native(documentOf(target)).body : target
    const hydration =
      hydrates && hasHTML(container) ? new Hydration(container, output.root.site) : undefined

    // An update fails if outside code has taken nodes away. New nodes depend on none.
    for (let attempts = this.#shown || hydration ? 2 : 1; attempts--; this.#tearDown()) {
      try {
        patching(() => this.#patch(output, page, attempts ? hydration : undefined))
        this.#finish(this.#stage!)
        break
      } catch (thrown) {
        if (!attempts) this.report(faultFrom(thrown, 'render-failed', undefined))
        else if (hydration) warn('hydration-failed', output.root.site, String(thrown))
      }
    }
    if (this.#stage) this.#stage.hydration = undefined
    hydration?.entries.announce(hydration.kept)
    events.restored.noteShown()
    const arrivals = this.#stage?.arrivals.splice(0) ?? []
    const { wasHandled } = events
    events.wasHandled = false
    if (mayFocus) autofocus(arrivals, wasHandled)
  }

  /** Makes the calls of `vg-js-populate` that renders have gathered. */
  populate(): void {
    for (const call of this.#stage?.afterRender.splice(0) ?? []) call()
  }

  release(): void {
    this.#tearDown()
    this.#assets?.want([])
    this.#assets?.settle(undefined)
    this.events.stop()
  }

  #patch({ root, outlets }: Output, page: Block | undefined, hydration?: Hydration): void {
    const { target } = this
    const first = root.view instanceof OutletView ? root.view.first : target
    const isLost = !native(first).isConnected && !native(target).contains(first)
    if (isLost || Boolean(page) !== this.ownsPage) this.#tearDown()
    const stage = (this.#stage ??= new Stage(target, this.events, this.report))
    const focused = focusedNear(page ? stage.document : target) as HTMLElement | null
    stage.editing = focused && native(focused).isContentEditable ? focused : undefined
    stage.hydration = hydration
    stage.isLoading = Boolean(this.loading)
    const isFirst = (stage.isFirstRender = !this.#shown)
    stage.transitions.beginRender()
    const shown = (this.#shown ??= page ? new WholePage(stage) : regionIn(target, stage))

    if (shown instanceof Region) {
      hydration?.prepare(shown, root)
      shown.set(root)
    } else {
      root.view = shown
      shown.sync(page!)
    }
    stage.catchUp()
    for (const { view } of outlets) if (view instanceof OutletView) view.sync()
    stage.settleTeleports()
    if (shown instanceof WholePage) shown.dropDisplaced()
    stage.effects.recall()
    // A move drops the focus. A tag's children have moved into its slots, and static HTML to where it belongs.
    if (isFirst && focused && (native(target).contains(focused) || hydration?.kept.has(focused))) {
      native(focused).focus({ preventScroll: true })
    }
  }

  #finish(stage: Stage): void {
    const settle = (): void => this.#assets!.settle(stage)
    stage.effects.sync()
    // A teleport's transition may be in a style that has to reach its destination first.
    if (stage.teleports.size) settle()
    stage.transitions.endRender(settle)
  }

  #tearDown(): void {
    patching(() => {
      this.#stage?.stop()
      this.#shown?.release()
    })
    this.#stage = this.#shown = undefined
  }
}
