import type { VuguError } from '../../../interpreter/errors/vugu-error.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import { RootPart } from '../1-prepare/lit-internals.js'
import type { LitTemplate } from '../1-prepare/lit-template.js'
import { Effects } from '../3-bind/effects.js'
import { documentOf } from '../browser/native.js'
import type { Hydration } from '../hydration/hydration.js'
import type { PageEvents } from '../input/page-events.js'
import { Transitions } from '../transitions/transitions.js'
import type { Region } from './region.js'
import type { TeleportView } from './teleport-view.js'

const MAX_DEPTH = 50

/** What the views of one app share. They keep lit's instances and place the nodes themselves. */
export class Stage {
  readonly document: Document
  readonly effects: Effects
  readonly root: RootPart
  readonly transitions = new Transitions()
  /** By the first comment of their places, outer ones first. */
  readonly teleports = new Map<Node, TeleportView>()
  /** Calls to make once the render is over, and the page's scripts have loaded. */
  readonly afterRender: (() => void)[] = []
  /** The new elements that may ask for the focus. */
  readonly arrivals: HTMLElement[] = []
  /** During a render: whether page scripts are loading, and the editable element that has the caret. */
  isLoading = false
  editing?: HTMLElement
  isFirstRender = true
  /** Present during a first render that takes over static HTML. */
  hydration?: Hydration
  /** Whether what is being made comes with an element around it, and not by itself. */
  isInNewElement = false
  /** How many instances are being created or updated, one inside the other. */
  #depth = 0
  readonly #postponed: [Region, Content][] = []

  constructor(
    readonly target: Node,
    readonly events: PageEvents,
    readonly report: (error: VuguError) => void,
  ) {
    this.document = documentOf(target)
    this.effects = new Effects(target, this.transitions)
    this.root = new RootPart(this.document)
  }

  /** Sets the content of a region: at once, or in `catchUp` if the call stack is getting long. */
  fill(region: Region, content: Content): void {
    if (this.#depth >= MAX_DEPTH) return void this.#postponed.push([region, content])
    const outer = this.isInNewElement
    this.isInNewElement ||= region.isNew && region.isInElement
    region.set(content)
    this.isInNewElement = outer
  }

  catchUp(): void {
    for (let next; (next = this.#postponed.shift());) next[0].set(next[1])
  }

  /** Takes each teleport's content to its destination, or away if its place has left. */
  settleTeleports(): void {
    // A destination may be in the content of a later one.
    if (this.teleports.size && !this.#moveTeleports(true)) this.#moveTeleports(false)
  }

  #moveTeleports(mayWait: boolean): boolean {
    let haveArrived = true
    for (const teleport of this.teleports.values()) {
      if (!this.effects.isShown(teleport.first)) teleport.release()
      else if (!teleport.arrive(mayWait)) haveArrived = false
      this.catchUp()
    }
    return haveArrived
  }

  /** Ends all that would outlive the removal of the app's nodes. */
  stop(): void {
    this.transitions.stop()
    this.effects.stop()
    for (const teleport of this.teleports.values()) teleport.release()
  }

  commit({ compiled }: LitTemplate, values: unknown[], instance?: unknown): unknown {
    this.#depth++
    const committed = this.root.commit(compiled, values, instance)
    this.#depth--
    return committed
  }
}
