import type { Host } from '../host/host.js'
import { Listeners } from '../host/listeners.js'
import type { Anchors } from './anchors.js'
import { focusedElement, isField, resetFocus } from './focus.js'
import { isAt, positionOf, scrollTo, type Position } from './positions.js'

/** Where a navigation is to end. */
export interface Goal {
  readonly hash: string
  /** Where the user was, in a page that they come back to. */
  readonly position?: Position
  /** After a `load`, scroll and focus start out as the browser has set them. */
  readonly cause: 'load' | 'history' | 'router'
}

const TOP = { left: 0, top: 0 }
const USER_INPUT = ['wheel', 'touchmove', 'pointerdown', 'keydown']
/** How long content may come after the handlers have ended: some ten seconds in a visible tab. */
const PATIENCE_FRAMES = 600

/**
 * Takes scroll and focus to their goal while a page comes in. As in a browser, scrolling the old
 * page changes nothing, and scrolling the new one ends the attempt.
 */
export class Arrival {
  /** Whether the handlers have ended, and the DOM shows what they did. */
  hasLanded = false
  isOver = false
  readonly #host: Host
  readonly #anchors: Anchors
  readonly #goal: Goal
  readonly #listeners = new Listeners()
  readonly #focusedBefore: Element | undefined
  /** What was in the middle of the window. When it leaves, the old page is taken to have left. */
  readonly #landmark: Element | null | undefined
  #isShown: boolean
  #hasSeenFrame = false
  #hasShownAnchor = false
  #hadInput = false
  #wasScrolled = false
  #lastSeen?: Position & { height: number }
  #framesLeft = PATIENCE_FRAMES

  constructor(host: Host, anchors: Anchors, goal: Goal) {
    const { window, document, shadowRoot } = host
    this.#host = host
    this.#anchors = anchors
    this.#goal = goal
    this.#isShown = goal.cause === 'load'
    this.#focusedBefore = focusedElement(host)
    this.#landmark = (shadowRoot ?? document).elementFromPoint?.(
      window.innerWidth / 2,
      window.innerHeight / 2,
    )
    for (const type of USER_INPUT) {
      this.#listeners.add(window, type, this.#onInput, { capture: true, passive: true })
    }
    window.requestAnimationFrame?.(this.#onFrame)
  }

  /** Whether the window's position says nothing yet about where the user wants to be. */
  get isUnderWay(): boolean {
    return !this.isOver && !this.#wasScrolled && (!this.hasLanded || Boolean(this.#goal.position))
  }

  land(): void {
    if (this.isOver || this.hasLanded) return
    const { hash, position, cause } = this.#goal
    // The browser scrolls and sets `:target` after `popstate`, which may not be over yet.
    if (cause === 'history' && !this.#hasSeenFrame) {
      return void this.#host.window.requestAnimationFrame?.(() => this.land())
    }
    this.hasLanded = true
    if (!this.#isShown && (!position || this.#hasOldPageLeft())) this.#beginPage()
    if (cause !== 'load' && !this.#anchors.find(hash)) {
      this.#anchors.clearTarget()
      this.#placeFocus()
    }
    this.#finish()
  }

  end(): void {
    this.isOver = true
    this.#listeners.remove()
  }

  readonly #onInput = (): void => {
    this.#hadInput = true
    if (this.hasLanded) this.end()
  }

  readonly #onFrame = (): void => {
    if (this.isOver) return
    this.#hasSeenFrame = true
    const { window, document } = this.#host
    const height = document.documentElement.scrollHeight
    const last = this.#lastSeen
    const isResized = height !== last?.height
    // A change of the content moves the window too, and so does the browser's own restoration.
    const isMoved = last && !isResized && !isAt(window, last)
    if (isMoved && (this.#hadInput || this.hasLanded)) this.#wasScrolled = true

    if (!this.hasLanded) this.#approach(isResized)
    else if (this.#wasScrolled || !this.#framesLeft--) this.end()
    else this.#finish()
    this.#lastSeen = { ...positionOf(window), height }
    window.requestAnimationFrame(this.#onFrame)
  }

  #hasOldPageLeft(): boolean {
    return this.#landmark?.isConnected === false
  }

  #beginPage(): void {
    const { window } = this.#host
    this.#isShown = true
    this.#wasScrolled = false
    this.#lastSeen = undefined
    if (!this.#goal.position && !this.#anchors.find(this.#goal.hash) && !isAt(window, TOP))
      scrollTo(window, TOP)
  }

  /** Scrolls a page that shows while its handler goes on. */
  #approach(isResized: boolean): void {
    const isBeginning = !this.#isShown && this.#hasOldPageLeft()
    if (isBeginning) this.#beginPage()
    if (!this.#isShown || this.#wasScrolled || !(isBeginning || isResized)) return
    const { hash, position } = this.#goal
    if (position) scrollTo(this.#host.window, position)
    else this.#anchors.find(hash)?.scrollIntoView()
  }

  /** Ends the arrival, unless the page is still too short or lacks the element that the hash names. */
  #finish(): void {
    const { window } = this.#host
    const { hash } = this.#goal
    const position = this.#wasScrolled ? positionOf(window) : this.#goal.position
    const target = this.#hasShownAnchor ? undefined : this.#anchors.find(hash)
    if (target) this.#hasShownAnchor = true
    if (target && this.#isUserInField()) target.scrollIntoView()
    else if (target) this.#anchors.show(hash)
    if (position && (target || !isAt(window, position))) scrollTo(window, position)
    if ((this.#hasShownAnchor || !hash) && (!position || isAt(window, position))) this.end()
  }

  /** A search box may navigate at each key, and the user may go on typing while a page loads. */
  #isUserInField(): boolean {
    const focused = focusedElement(this.#host)
    return isField(focused) && (focused === this.#focusedBefore || this.#hadInput)
  }

  #placeFocus(): void {
    if (this.#isUserInField()) return
    const host = this.#host
    const focused = focusedElement(host)
    if (!focused || focused === this.#focusedBefore) resetFocus(host)
    const chosen = focusedElement(host)
    if (chosen?.matches('[autofocus]') && !this.#goal.position && !this.#wasScrolled) {
      chosen.scrollIntoView?.({ block: 'nearest' })
    }
  }
}
