import type { Content } from '../../../interpreter/vdom/content.js'
import { Presence } from '../../../interpreter/vdom/wrappers.js'
import type { Effect } from '../3-bind/effects.js'
import { hide, unhide } from '../browser/hiding.js'
import type { ContentNamespace } from '../browser/namespaces.js'
import { createView, patchView, viewable } from './create-view.js'
import type { Spot } from './found.js'
import type { Stage } from './stage.js'
import { elementsOf, type View } from './view.js'

/** `vg-show` and `vg-transition`, on the top-level elements of some content, whichever they come to be. */
export class PresenceView implements View, Effect {
  readonly #stage: Stage
  readonly #namespace: ContentNamespace
  #presence: Presence
  #inner: View
  #elements = new Set<HTMLElement>()
  #isShown: boolean

  constructor(
    presence: Presence,
    stage: Stage,
    namespace: ContentNamespace,
    parent: Node,
    spot: Spot,
  ) {
    this.#stage = stage
    this.#namespace = namespace
    this.#presence = presence
    this.#isShown = presence.isShown
    this.#inner = createView(viewable(presence.content), stage, namespace, parent, spot)
    this.#adopt(!stage.isInNewElement)
    stage.effects.add(this)
  }

  get first(): ChildNode {
    return this.#inner.first
  }

  get last(): ChildNode {
    return this.#inner.last
  }

  get node(): Node {
    return this.first
  }

  update(presence: Content): boolean {
    if (!(presence instanceof Presence) || presence.spec !== this.#presence.spec) return false
    this.#presence = presence
    this.#inner = patchView(this.#inner, presence.content, this.#stage, this.#namespace)
    return true
  }

  /** The elements may be replaced by any render, also by that of a component further in. */
  sync(): void {
    const { transitions } = this.#stage
    const { isShown } = this.#presence
    const kept = this.#elements
    const hasChanged = isShown !== this.#isShown
    this.#isShown = isShown
    this.#adopt(true)
    for (const element of hasChanged ? kept : []) {
      if (!this.#elements.has(element)) continue
      if (isShown) {
        unhide(element, this)
        transitions.enter(element)
      } else transitions.leave(element, () => this.#isShown || hide(element, this))
    }
  }

  stop(): void {
    for (const element of this.#elements) this.#letGo(element)
  }

  #adopt(areBrought: boolean): void {
    const { transitions, isFirstRender, hydration } = this.#stage
    const { transition, appears } = this.#presence.spec
    const old = this.#elements
    this.#elements = new Set(elementsOf(this, this.#stage))
    for (const element of old) if (!this.#elements.has(element)) this.#letGo(element)
    for (const element of this.#elements) {
      if (old.has(element)) continue
      if (!this.#isShown) hide(element, this)
      if (transition === undefined) continue
      transitions.adopt(element, transition)
      // Static HTML has been in sight for a while.
      if (hydration?.kept.has(element)) continue
      if (this.#isShown && (appears || (areBrought && !isFirstRender))) transitions.enter(element)
    }
  }

  /** The element may be one of the page's own, which outlives this. */
  #letGo(element: HTMLElement): void {
    const { transitions } = this.#stage
    if (!transitions.isInGhost(element)) unhide(element, this)
    transitions.forget(element)
  }
}
