import type { VuguError } from '../../../interpreter/errors/vugu-error.js'
import { cached } from '../../../interpreter/vdom/cached.js'
import type { Asset } from '../../../interpreter/vdom/content.js'
import type { Stage } from '../2-patch/stage.js'
import { native } from '../browser/native.js'
import { PageAssets } from './page-assets.js'

const isScoped = ({ name, text }: Asset): boolean => name === 'style' && text.includes('[data-v-')

/** The assets of one app, wherever and for as long as its nodes need them. */
export class AppAssets {
  readonly #own: PageAssets
  /** For each destination of a teleport that is in another shadow root or document. */
  readonly #abroad = new Map<Element, PageAssets>()
  #wanted: readonly Asset[] = []
  #shown: readonly Asset[] = []

  constructor(holder: ParentNode, report: (error: VuguError) => void) {
    this.#own = new PageAssets(holder, report)
  }

  get loading(): Promise<void> | undefined {
    return this.#own.loading
  }

  /** Before a render. An element that is going to leave by a transition still needs its styles. */
  want(assets: readonly Asset[], stage?: Stage): void {
    const keys = stage?.transitions.isInUse && new Set(assets.map(({ key }) => key))
    const kept = keys ? this.#shown.filter(({ key }) => !keys.has(key)) : []
    this.#wanted = assets
    this.#own.sync((this.#shown = kept.length ? [...kept, ...assets] : assets))
  }

  /** After a render, and after the last transition. */
  settle(stage: Stage | undefined): void {
    const isLeaving = stage?.transitions.hasGhosts
    if (!isLeaving && this.#shown !== this.#wanted) this.#own.sync((this.#shown = this.#wanted))

    const abroad = new Set<Element>()
    for (const { destination } of stage?.teleports.values() ?? []) {
      const rootOf = (node: Node): Node => native(node).getRootNode()
      if (destination && rootOf(destination) !== rootOf(this.#own.target)) abroad.add(destination)
    }
    for (const element of abroad) {
      cached(this.#abroad, element, () => new PageAssets(element, this.#own.report))
    }
    for (const [element, assets] of this.#abroad) {
      const isNeeded = isLeaving || abroad.has(element)
      // Any other style would reach all that is there.
      assets.sync(isNeeded ? this.#shown.filter(isScoped) : [])
      if (!isNeeded) this.#abroad.delete(element)
    }
  }
}
