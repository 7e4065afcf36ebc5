import { sameItems } from '../../../interpreter/vdom/same-items.js'
import type { Listener } from '../../../interpreter/vdom/shape.js'
import { documentOf, native, windowOf } from './native.js'
import { Outside } from './outside.js'

/** One DOM listener, which can pass to a newer `Listener` of the same kind without being added again. */
class Listening {
  readonly #target: EventTarget
  readonly #outside?: Outside

  constructor(
    nodes: readonly Node[],
    public listener: Listener,
    node: Node,
  ) {
    const { type, target, capture, passive } = listener
    this.#target = native(target === 'window' ? windowOf(node) : target ? documentOf(node) : node)
    if (target === 'outside') this.#outside = new Outside(nodes, type)
    // Left to itself, a browser makes wheel and touch listeners passive at the top of the page.
    this.#target.addEventListener(type, this, { capture, passive: Boolean(passive) })
  }

  fits({ type, target, capture, passive }: Listener): boolean {
    const own = this.listener
    return (
      own.type === type &&
      own.target === target &&
      own.capture === capture &&
      own.passive === passive
    )
  }

  handleEvent(event: Event): void {
    if (this.#outside?.includes(event) !== false) this.listener.handleEvent(event)
  }

  stop(): void {
    const { type, capture } = this.listener
    this.#target.removeEventListener(type, this, { capture })
    this.#outside?.stop()
  }
}

/** Keeps a changing list of listeners on a changing list of nodes. */
export class ListenerSet {
  #nodes: readonly Node[] = []
  /** For each listener, one entry for each node that it is on. */
  #active: Listening[][] = []

  set(nodes: readonly Node[], listeners: readonly Listener[]): void {
    const isSame =
      sameItems(nodes, this.#nodes) &&
      listeners.length === this.#active.length &&
      listeners.every((listener, index) => this.#active[index][0].fits(listener))
    if (isSame) {
      this.#active.forEach((all, index) => all.forEach((one) => (one.listener = listeners[index])))
      return
    }
    this.#remove(listeners)
    this.#nodes = nodes
    this.#active = listeners.map((listener) =>
      (listener.target ? [nodes[0]] : nodes).map((node) => new Listening(nodes, listener, node)),
    )
  }

  stop(): void {
    this.#remove([])
  }

  /** A call that is pending lasts if its listener does. */
  #remove(next: readonly Listener[]): void {
    for (const listening of this.#active.splice(0).flat()) {
      const { pacer } = listening.listener
      listening.stop()
      if (!next.some((listener) => listener.pacer === pacer)) pacer?.stop()
    }
  }
}
