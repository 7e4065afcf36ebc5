import { atEndOfDispatch } from '../../../renderer/dom/browser/end-of-dispatch.js'
import { isSamePage, type Address } from '../paths/address.js'
import { Listeners } from '../host/listeners.js'
import { Viewport } from '../viewport/viewport.js'
import { followedLink, linkElementOf } from './links.js'
import type { PageUrl } from './page-url.js'

/** What the address bar needs of its router. */
export interface Navigator {
  /** Whether a route is meant for this address. */
  claims(address: Address): boolean
  /** A link was clicked. */
  open(address: Address): void
  /** The URL has changed. */
  show(): void
}

/** Connects a router to the page: its URL, its history and its links. */
export class AddressBar {
  readonly viewport: Viewport
  readonly #url: PageUrl
  readonly #router: Navigator
  readonly #listeners = new Listeners()
  readonly #clicked = new WeakMap<Event, Element>()
  /** What the app shows, with the prefix. */
  #shown: Address
  #retry?: () => unknown
  #isConnected = true

  constructor(url: PageUrl, router: Navigator) {
    const { host } = url
    this.#url = url
    this.#router = router
    this.#shown = url.current
    this.viewport = new Viewport(host, this.#shown.hash)

    const listeners = this.#listeners
    for (const target of [host.window, host.shadowRoot]) {
      listeners.add(target, 'click', this.#noteLink, { capture: true })
    }
    // On the window, so that the page's own handlers can prevent the default first.
    listeners.add(host.window, 'click', this.#onClick)
    listeners.add(host.window, 'popstate', this.#onChange, { capture: true })
    listeners.add(host.window, 'hashchange', this.#onChange)
    listeners.add(window, 'vugu:change', this.#onSave)
  }

  disconnect(): void {
    this.#isConnected = false
    this.#listeners.remove()
    this.viewport.disconnect()
  }

  write(address: Address, replace: boolean): void {
    const before = this.#shown
    this.#write(this.#url.format.withPrefix(address), replace)
    if (!replace || address.hash) this.viewport.open(address.hash)
    else if (this.#shown.pathname !== before.pathname) this.viewport.redirect()
  }

  /** Calls back once, when the development server says that a file was saved. */
  afterNextSave(callback: () => unknown): void {
    this.#retry = callback
  }

  #write(located: Address, replace: boolean): void {
    this.viewport.remember()
    this.#url.write(located, replace)
    this.#shown = this.#url.current
  }

  readonly #onSave = (): void => {
    const retry = this.#retry
    this.#retry = undefined
    retry?.()
  }

  readonly #onChange = (event: Event): void => {
    // The page's own listeners would take it for a press of Back.
    if (this.viewport.isJumping) return event.stopImmediatePropagation()
    this.#keepRoute()
    const before = this.#shown
    const { hash } = (this.#shown = this.#url.current)
    if (!isSamePage(this.#shown, before)) {
      this.viewport.revisit(hash)
      this.#router.show()
    } else if (hash !== before.hash) {
      this.viewport.moveWithinPage(hash, !this.#url.format.useFragment)
    }
  }

  /** Puts the route back when a script or the user has set a fragment such as `#care` in its place. */
  #keepRoute(): void {
    const { format, host } = this.#url
    const { hash } = host.window.location
    if (!format.useFragment || !/^#[^/]/.test(hash) || this.viewport.isRevisit) return
    this.#url.write({ ...this.#shown, hash }, true)
  }

  /** A click whose propagation is stopped never reaches the window, yet a browser follows its link. */
  readonly #noteLink = (event: MouseEvent): void => {
    const element = linkElementOf(event)
    if (!element) return
    this.#clicked.set(event, element)
    atEndOfDispatch(event, () => event.cancelBubble && this.#onClick(event))
  }

  readonly #onClick = (event: MouseEvent): void => {
    const element = this.#isConnected && this.#clicked.get(event)
    const link = element && followedLink(event, element)
    const lead = link && this.#url.leadOf(link)
    if (!lead) return
    if ('anchor' in lead) {
      event.preventDefault()
      this.#write({ ...this.#url.current, hash: lead.anchor }, false)
      this.viewport.showAnchor(lead.anchor)
    } else if (!lead.isDoubtful || this.#router.claims(lead.address)) {
      event.preventDefault()
      this.#router.open(lead.address)
    }
  }
}
