import { decodePart, readablePath } from '../paths/address.js'
import type { Host } from '../host/host.js'
import { startFocusAt } from './focus.js'

/** A fragment that names nothing. */
const NOWHERE = '#vugu-nowhere'

/** Finds and shows what the hash of an address names. */
export class Anchors {
  /** While true, the URL is not the app's. */
  isJumping = false
  readonly #host: Host

  constructor(host: Host) {
    this.#host = host
  }

  /** By HTML's rule: an id or an `<a name>`, as spelt and then decoded. */
  find(hash: string): HTMLElement | undefined {
    const { document, shadowRoot } = this.#host
    const fragment = hash.slice(1)
    if (!fragment) return undefined
    for (const root of shadowRoot ? [document, shadowRoot] : [document]) {
      for (const name of [fragment, decodePart(readablePath(fragment))]) {
        const found =
          root.getElementById(name) ??
          [...root.querySelectorAll('a')].find((link) => link.getAttribute('name') === name)
        if (found) return found
      }
    }
  }

  /** Does all that a click on a link to `hash` would. */
  show(hash: string): void {
    const target = this.find(hash)
    if (!target || this.#host.document.contains(target)) return this.#jump(hash || '#')
    target.scrollIntoView()
    startFocusAt(this.#host, target)
  }

  /** An element that outlives its page would go on matching `:target`. */
  clearTarget(): void {
    if (this.#host.document.querySelector(':target')) this.#jump(NOWHERE)
  }

  /**
   * Only the browser's own navigation to a fragment sets `:target`, and it also moves the focus and
   * opens what hides the element. This makes one in place, and then puts the entry back as it was.
   */
  #jump(hash: string): void {
    const { window, document } = this.#host
    const { URL: url } = document
    const { state } = window.history
    this.isJumping = true
    try {
      window.location.replace(url.split('#')[0] + hash)
      window.history.replaceState(state, '', url)
    } finally {
      this.isJumping = false
    }
  }
}
