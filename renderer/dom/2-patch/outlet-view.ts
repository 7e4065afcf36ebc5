import type { Content, Outlet } from '../../../interpreter/vdom/content.js'
import { ListenerSet } from '../browser/listening.js'
import type { ContentNamespace } from '../browser/namespaces.js'
import { createView, patchView, viewable } from './create-view.js'
import type { Spot } from './found.js'
import type { Stage } from './stage.js'
import { ownNodesOf, type View } from './view.js'

/** A component's nodes. Its parent only places it; the renderer updates it, by `sync`. */
export class OutletView implements View {
  readonly #outlet: Outlet
  readonly #stage: Stage
  readonly #namespace: ContentNamespace
  #content: Content
  #inner: View
  #isListening = false

  constructor(outlet: Outlet, stage: Stage, namespace: ContentNamespace, parent: Node, spot: Spot) {
    this.#outlet = outlet
    this.#stage = stage
    this.#namespace = namespace
    this.#content = outlet.content
    this.#inner = createView(viewable(this.#content), stage, namespace, parent, spot)
    outlet.view = this
  }

  get first(): ChildNode {
    return this.#inner.first
  }

  get last(): ChildNode {
    return this.#inner.last
  }

  get nodes(): ChildNode[] {
    return ownNodesOf(this, this.#stage)
  }

  update(content: Content): boolean {
    return content === this.#outlet
  }

  sync(): void {
    const { content, listeners } = this.#outlet
    if (content !== this.#content) {
      this.#content = content
      this.#inner = patchView(this.#inner, content, this.#stage, this.#namespace)
      this.#stage.catchUp()
    }
    if (listeners.length && !this.#isListening) this.#listen()
  }

  /** The root elements may be replaced by any render, also by that of a component further in. */
  #listen(): void {
    const set = new ListenerSet()
    const first = (): Node => this.first
    this.#isListening = true
    this.#stage.effects.add({
      get node() {
        return first()
      },
      sync: () => set.set(this.nodes, this.#outlet.listeners),
      stop: () => set.stop(),
    })
  }
}
