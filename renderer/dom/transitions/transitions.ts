import { focusedNear, native } from '../browser/native.js'
import { builtIn } from './built-in.js'
import { byClasses } from './by-classes.js'
import type { Choreography, Motion, Phase } from './motion.js'
import { Moves } from './moves.js'
import { Player } from './player.js'

/** Where something was taken from, and its key there. */
export interface Origin {
  readonly place: object
  readonly key?: unknown
}

/**
 * The transitions of one app. An element that is leaving is a ghost: it stays in the DOM, among the
 * nodes of the views, but belongs to none of them.
 */
export class Transitions {
  readonly #kinds = new Map<Element, Choreography>()
  readonly #ghosts = new Map<Node, Origin>()
  readonly #player = new Player()
  readonly #moves = new Moves(this.#kinds)
  /** Absent during a render. */
  #onSettled?: () => void

  /** While it is not, nodes can be removed without looking at them. */
  get isInUse(): boolean {
    return this.#kinds.size > 0 || this.hasGhosts
  }

  get hasGhosts(): boolean {
    return this.#ghosts.size > 0
  }

  isGhost(node: Node): boolean {
    return this.#ghosts.has(node)
  }

  isInGhost(node: Node | null): boolean {
    if (!this.hasGhosts) return false
    while (node && !this.isGhost(node)) node = native(node).parentNode
    return Boolean(node)
  }

  /** Gives an element a transition, by its name. */
  adopt(element: Element, name: string): void {
    this.#kinds.set(element, name ? byClasses(name) : builtIn)
  }

  forget(element: Element): void {
    this.#kinds.delete(element)
  }

  enter(element: HTMLElement): void {
    const motion = this.#begin(element, 'enter')
    if (motion) this.#player.add(element, motion)
  }

  /** Runs the element's transition, if it has one. `onEnd` is also called if another interrupts it. */
  leave(element: HTMLElement, onEnd: () => void): void {
    const motion = this.#begin(element, 'leave')
    if (!motion) return onEnd()
    const focused = focusedNear(element) as HTMLElement | null
    // Left to the browser, the focus would go later, and a removed field's handlers would hear of it.
    if (focused && native(element).contains(focused)) native(focused).blur()
    const wasInert = native(element).hasAttribute('inert')
    native(element).toggleAttribute('inert', true)
    this.#player.add(element, motion, () => {
      native(element).toggleAttribute('inert', wasInert)
      onEnd()
    })
  }

  /** Takes nodes out of the DOM, each once its transition is over. */
  remove(nodes: readonly ChildNode[], origin: Origin): void {
    for (const node of nodes) {
      if (this.isGhost(node)) continue
      this.#ghosts.set(node, origin)
      this.leave(node as HTMLElement, () => this.#bury(node, origin))
      this.forget(node as Element)
    }
  }

  /** Something comes back to where it was taken from, and must not be there twice. */
  cutShort({ place, key }: Origin): void {
    for (const [node, origin] of this.#ghosts) {
      if (origin.place === place && origin.key === key) this.finish(node)
    }
  }

  finish(ghost: Node): void {
    this.#player.finish(ghost as HTMLElement)
  }

  /** To be called before the rows in `parent` change. */
  noteRows(parent: ParentNode): void {
    this.#moves.note(parent)
  }

  beginRender(): void {
    this.#onSettled = undefined
  }

  /** Starts all that a render has set up. `onSettled` is called now, and when the last ghost has gone. */
  endRender(onSettled: () => void): void {
    this.#player.play()
    this.#moves.play()
    this.#onSettled = onSettled
    onSettled()
  }

  /** Ends them all, and leaves no ghost. */
  stop(): void {
    this.#onSettled = undefined
    this.#kinds.clear()
    this.#player.finishAll()
    this.#moves.stop()
  }

  #begin(element: HTMLElement, phase: Phase): Motion | undefined {
    return this.#kinds.get(element)?.change(element, phase, this.#player.interrupt(element))
  }

  #bury(node: ChildNode, origin: Origin): void {
    const { parentNode } = native(node)
    // The rows after it close up only now.
    if (this.#onSettled && 'key' in origin && parentNode) this.#moves.noteForFrame(parentNode)
    this.#ghosts.delete(node)
    native(node).remove()
    if (!this.hasGhosts) this.#onSettled?.()
  }
}
