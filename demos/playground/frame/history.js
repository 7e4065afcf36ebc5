const PAGE_URL = 'about:srcdoc'

const MOST_ENTRIES = 50

/** A `srcdoc` page has no path, so a path goes after the `#`, where the router looks for it. */
function hashFor(written) {
  const url = String(written).replace(PAGE_URL, '')
  if (/^(#|$)/.test(url)) return new URL(PAGE_URL + url).hash
  const path = location.hash.startsWith('#/') ? location.hash.slice(1) : '/'
  const { pathname, search, hash } = new URL(url, `http://preview${path}`)
  return `#${pathname}${search}${hash}`
}

/**
 * Takes the place of `history`. The browser's own would put the frame's entries among those of the
 * playground, where they outlive the frame, and does not tell whether there is a way back.
 */
export class FrameHistory {
  #entries
  #index
  #onMove
  #replaceState = history.replaceState.bind(history)

  /** `onMove` is called with a new trail, `{ hashes, index }`. */
  constructor({ hashes, index }, onMove) {
    this.#entries = hashes.map((hash) => ({ hash, state: null }))
    this.#index = index
    this.#onMove = onMove
    this.#show()

    Object.defineProperty(history, 'length', { get: () => this.#entries.length })
    Object.assign(history, {
      pushState: (state, _, url) => this.#pushState(state, hashFor(url ?? location.hash)),
      replaceState: (state, _, url) => this.#replace(state, hashFor(url ?? location.hash)),
      go: (steps = 0) => void setTimeout(() => this.go(steps)),
      back: () => history.go(-1),
      forward: () => history.go(1),
    })
    addEventListener('hashchange', () => this.#catchUp())
  }

  go(steps) {
    if (!steps) return location.reload()
    if (!this.#entries[this.#index + steps]) return
    const oldURL = location.href
    this.#index += steps
    this.#show()
    const newURL = location.href
    dispatchEvent(new PopStateEvent('popstate', { state: history.state }))
    if (newURL !== oldURL) dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL }))
  }

  /** Does what a link to a fragment does. */
  visit(written) {
    const hash = hashFor(written)
    this.#catchUp()
    if (hash !== this.#current.hash) this.#add({ hash, state: null })
    // WebKit would carry the state over.
    this.#replaceState(null, '')
    location.replace(PAGE_URL + (hash || '#'))
  }

  get #current() {
    return this.#entries[this.#index]
  }

  #pushState(state, hash) {
    this.#catchUp()
    this.#add({ hash, state: structuredClone(state) })
    this.#show()
  }

  #replace(state, hash) {
    // The router jumps to a fragment and puts the address back, which makes no entry.
    if (hash !== this.#current.hash) this.#catchUp()
    this.#entries[this.#index] = { hash, state: structuredClone(state) }
    this.#show()
  }

  /** Nothing can stand in for `location`, so what a script does to it is noticed afterwards. */
  #catchUp() {
    if (location.hash !== this.#current.hash) this.#add({ hash: location.hash, state: null })
  }

  #add(entry) {
    this.#entries = [...this.#entries.slice(0, this.#index + 1), entry].slice(-MOST_ENTRIES)
    this.#index = this.#entries.length - 1
    this.#report()
  }

  #show() {
    this.#replaceState(this.#current.state, '', PAGE_URL + this.#current.hash)
    this.#report()
  }

  #report() {
    this.#onMove({ hashes: this.#entries.map(({ hash }) => hash), index: this.#index })
  }
}
