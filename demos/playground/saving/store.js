// The browser's storage, which may be forbidden or full. Each value is the JSON `{ version, … }`.

const PREFIX = 'vugu-playground:'

/** A change in the shape of any value takes a new number. Those of another version are left alone. */
const VERSION = 1

export const withVersion = (value) => ({ version: VERSION, ...value })

export const ifReadable = (value) => (value?.version === VERSION ? value : undefined)

function attempt(action) {
  try {
    return action()
  } catch {
    return undefined
  }
}

class Store {
  /** A function, since even to name a storage throws where it is forbidden. */
  #storage
  /** What the browser has refused lasts here as long as the page. */
  #refused = new Map()

  constructor(storage) {
    this.#storage = storage
  }

  keys() {
    const stored = (attempt(() => Object.keys(this.#storage())) ?? [])
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length))
    return [...new Set([...stored, ...this.#refused.keys()])]
  }

  read(key) {
    const json = () => this.#refused.get(key) ?? this.#storage().getItem(PREFIX + key)
    return ifReadable(attempt(() => JSON.parse(json())))
  }

  /** Tells whether the value will outlast the page. */
  write(key, value) {
    const json = JSON.stringify(withVersion(value))
    try {
      this.#storage().setItem(PREFIX + key, json)
      this.#refused.delete(key)
      return true
    } catch {
      this.#refused.set(key, json)
      return false
    }
  }

  remove(key) {
    this.#refused.delete(key)
    attempt(() => this.#storage().removeItem(PREFIX + key))
  }
}

export const browserStore = new Store(() => localStorage)
export const tabStore = new Store(() => sessionStorage)
