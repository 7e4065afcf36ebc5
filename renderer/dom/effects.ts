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
  #timer?: ReturnType<typeof setTimeout>

  constructor(readonly root: Node) {}

  add(effect: Effect): void {
    this.#standing.add(effect)
  }

  sync(): void {
    for (const effect of this.#standing) {
      if (effect.node.isConnected || this.root.contains(effect.node)) effect.sync?.()
      else {
        this.#standing.delete(effect)
        effect.stop?.()
      }
    }
  }

  /**
   * A render can fall between the events of one user action, such as a checkbox's `click` and its
   * `change`. Putting the old state back then would hide the action from its handler, so that waits.
   */
  mayRestore(): boolean {
    const { type, target } = window.event ?? { type: '' }
    const isControl = /^(input|select|option|textarea)$/.test((target as Element)?.localName)
    if (!isControl || !/^(click|input|change)$/.test(type)) return true
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.sync())
    return false
  }

  stop(): void {
    clearTimeout(this.#timer)
    for (const effect of this.#standing) effect.stop?.()
    this.#standing.clear()
  }
}
