import { native, windowOf } from './native.js'

/** The events that a whole press and release of a button ends in. */
const CLICKS = /^((aux|dbl)?click)$/
const PRESS = ['pointerdown', 'pointerup']

/** Tells whether events of one type happen outside some nodes. */
export class Outside {
  /** The last event of each type that came down from the window since this began. */
  readonly #seen = new Map<string, Event>()
  /** From outside a closed shadow root the path of an event is hidden, so the nodes listen too. */
  readonly #inside = new WeakSet<Event>()
  readonly #listeners: [EventTarget, string][]

  constructor(
    readonly nodes: readonly Node[],
    type: string,
  ) {
    const types = CLICKS.test(type) ? [type, ...PRESS] : [type]
    this.#listeners = [windowOf(nodes[0]), ...nodes].flatMap((target) =>
      types.map((type): [EventTarget, string] => [target, type]),
    )
    for (const [target, type] of this.#listeners) native(target).addEventListener(type, this, true)
  }

  handleEvent(event: Event): void {
    this.#seen.set(event.type, event)
    const path = event.composedPath()
    if (this.nodes.some((node) => path.includes(node))) this.#inside.add(event)
  }

  /**
   * The click that opens a menu goes on to the document, but began before there was a menu. And a
   * drag that selects the menu's text ends in a click on an ancestor.
   */
  includes(event: Event): boolean {
    const isByPointer = event.isTrusted && CLICKS.test(event.type) && (event as UIEvent).detail > 0
    const steps = isByPointer ? [event.type, ...PRESS] : [event.type]
    return (
      this.#seen.get(event.type) === event &&
      steps.every((type) => this.#seen.has(type) && !this.#inside.has(this.#seen.get(type)!))
    )
  }

  stop(): void {
    for (const [target, type] of this.#listeners) {
      native(target).removeEventListener(type, this, true)
    }
  }
}
