import type { Host } from '../host/host.js'
import { Listeners } from '../host/listeners.js'
import { Anchors } from './anchors.js'
import { Arrival, type Goal } from './arrival.js'
import { Positions, scrollTo } from './positions.js'

function isReturn({ performance }: Window): boolean {
  const [load] = (performance.getEntriesByType?.('navigation') ??
    []) as PerformanceNavigationTiming[]
  return load?.type === 'reload' || load?.type === 'back_forward'
}

/**
 * Gives the router's pages the scroll and focus of pages that the browser loads. The browser's own
 * restoration stays on: it is right for all entries that are not the router's, and too early for these.
 */
export class Viewport {
  readonly #host: Host
  readonly #anchors: Anchors
  readonly #positions: Positions
  readonly #listeners = new Listeners()
  #arrival: Arrival | undefined

  constructor(host: Host, hash: string) {
    const { window } = host
    this.#host = host
    this.#anchors = new Anchors(host)
    this.#positions = new Positions(window)

    this.#listeners.add(window, 'scroll', () => this.remember())
    // A scroll event waits for the next frame, and the entry may be left before then.
    this.#listeners.add(window.navigation, 'navigate', ({ navigationType }: NavigateEvent) => {
      if (navigationType !== 'replace') this.remember()
    })
    this.#listeners.add(window, 'pagehide', () => this.#store())

    const position = isReturn(window) && this.#restores ? this.#positions.saved : undefined
    this.#positions.unstore()
    if (position || (hash && !window.scrollY)) this.#expect({ hash, position, cause: 'load' })
  }

  get isJumping(): boolean {
    return this.#anchors.isJumping
  }

  /** Whether the user has been in the current entry of the history before. */
  get isRevisit(): boolean {
    return this.#positions.saved !== undefined
  }

  disconnect(): void {
    // A frame that has been removed has no history any more.
    if (this.#host.document.defaultView) this.#store()
    this.#arrival?.end()
    this.#listeners.remove()
  }

  /** Notes where the user is in the current entry. */
  remember(): void {
    if (!this.#arrival?.isUnderWay) this.#positions.save()
  }

  /** A new page is on its way. */
  open(hash: string): void {
    this.#expect({ hash, cause: 'router' })
  }

  /** Another path takes the place of this one. It is a new page only if this one has not come yet. */
  redirect(): void {
    if (this.#isLoading) this.open('')
    else this.#arrival?.end()
  }

  /** The browser has gone to an entry with another page, which is on its way. */
  revisit(hash: string): void {
    const position = this.#positions.saved
    if (position && !this.#restores) this.#arrival?.end()
    else this.#expect({ hash, position, cause: 'history' })
  }

  /** The browser has gone to an entry with the same page, and has shown its hash if it `canSeeHash`. */
  moveWithinPage(hash: string, canSeeHash: boolean): void {
    if (this.#isLoading) return this.revisit(hash)
    this.#arrival?.end()
    if (canSeeHash && !this.#host.shadowRoot) return
    const position = this.#positions.saved
    if (position && !this.#restores) return
    const { window, document } = this.#host
    const { URL: url } = document
    // After this event the browser looks for the fragment itself, and would undo an earlier jump.
    window.requestAnimationFrame?.(() => {
      if (document.URL !== url) return
      this.#anchors.show(hash)
      if (position) scrollTo(window, position)
    })
  }

  /** A link within the page was clicked. */
  showAnchor(hash: string): void {
    if (this.#isLoading) return this.open(hash)
    this.#arrival?.end()
    this.#anchors.show(hash)
  }

  /** The page that was on its way is in the DOM. */
  land(): void {
    this.#arrival?.land()
  }

  get #isLoading(): boolean {
    return this.#arrival !== undefined && !this.#arrival.isOver && !this.#arrival.hasLanded
  }

  /** An app that turns the browser's restoration off does its own. */
  get #restores(): boolean {
    return this.#host.window.history.scrollRestoration !== 'manual'
  }

  #expect(goal: Goal): void {
    this.#arrival?.end()
    this.#arrival = new Arrival(this.#host, this.#anchors, goal)
  }

  #store(): void {
    this.remember()
    this.#positions.store()
  }
}
