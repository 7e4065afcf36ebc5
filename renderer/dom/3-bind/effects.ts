import { native } from '../browser/native.js'
import type { Transitions } from '../transitions/transitions.js'

/** Work that has to be done after every render, for as long as a node is in the app. */
export interface Effect {
  readonly node: Node
  sync?(): void
  stop?(): void
}

/**
 * An effect ends when its node is found to be gone. That spares each removal a walk over the
 * removed views, which matters far more often.
 */
export class Effects {
  readonly #standing = new Set<Effect>()
  /** Each element that code was handed, and may have moved, with the comment that keeps its place. */
  readonly #lent = new Map<Element, Node>()

  constructor(
    readonly root: Node,
    readonly transitions: Transitions,
  ) {}

  add(effect: Effect): void {
    this.#standing.add(effect)
  }

  /** Sees that a new element leaves when its place does, wherever it is by then. */
  lend(element: Element): void {
    if (!this.#lent.has(element)) this.#lent.set(element, native(element).previousSibling!)
  }

  /** Takes away the lent elements whose places have left, or all of them. */
  recall(all = false): void {
    for (const [element, place] of this.#lent) {
      if (!all && this.isShown(place)) continue
      this.#lent.delete(element)
      const hasMoved = native(element).parentNode !== place.parentNode
      if (hasMoved && !this.transitions.isGhost(element)) native(element).remove()
    }
  }

  sync(): void {
    for (const effect of this.#standing) {
      if (this.isShown(effect.node)) effect.sync?.()
      else {
        this.#standing.delete(effect)
        effect.stop?.()
      }
    }
  }

  stop(): void {
    this.recall(true)
    for (const effect of this.#standing) effect.stop?.()
    this.#standing.clear()
  }

  /** What is only still leaving counts as gone. */
  isShown(node: Node): boolean {
    const isInTree = native(node).isConnected || native(this.root).contains(node)
    return isInTree && !this.transitions.isInGhost(node)
  }
}
