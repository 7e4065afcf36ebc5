/** Work that has to be done after every render, for as long as a node is in the app. */
export interface Effect {
  readonly node: Node
  sync?(): void
  stop?(): void
}

/** The events of one action on a control. */
const ACTION = ['click', 'input', 'change']

/**
 * An effect ends when its node is found to be gone. That spares each removal a walk over the
 * removed views, which matters far more often.
 */
export class Effects {
  /** True from the start of a render until `sync`, while nodes are being moved and removed. */
  isRendering = false
  readonly #standing = new Set<Effect>()
  #timer?: ReturnType<typeof setTimeout>

  /** `window.event` is not set inside a shadow root, so there the events are noted as they pass. */
  #lastEvent?: Event

  constructor(readonly root: Node) {
    if (root.getRootNode() instanceof ShadowRoot) {
      for (const type of ACTION) root.addEventListener(type, this, true)
    }
  }

  handleEvent(event: Event): void {
    this.#lastEvent = event
  }

  add(effect: Effect): void {
    this.#standing.add(effect)
  }

  sync(): void {
    this.isRendering = false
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
  mayRestore(control: Element): boolean {
    const event = this.#lastEvent?.eventPhase ? this.#lastEvent : window.event
    const isControl = /^(input|select|option|textarea)$/.test((event?.target as Element)?.localName)
    if (!isControl || !ACTION.includes(event!.type)) {
      // A list box changes when the mouse goes down, and says so only when it comes up.
      return control.localName !== 'select' || !control.matches(':is([multiple],[size]):active')
    }
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.sync())
    return false
  }

  stop(): void {
    for (const type of ACTION) this.root.removeEventListener(type, this, true)
    clearTimeout(this.#timer)
    for (const effect of this.#standing) effect.stop?.()
    this.#standing.clear()
  }
}
