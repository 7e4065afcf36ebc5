import { isStorable } from '../frame/storage.js'
import { browserStore, tabStore } from './store.js'

const STORES = { localStorage: browserStore, sessionStorage: tabStore }

const isTrail = (trail) =>
  Array.isArray(trail?.hashes) &&
  trail.hashes.every((hash) => typeof hash === 'string' && /^(#|$)/.test(hash)) &&
  Number.isInteger(trail.index) &&
  trail.index in trail.hashes

/**
 * What a project's preview keeps from one run to the next. It comes from anyone's code, so it is
 * checked, and lies under keys that only the playground chooses.
 */
export class PreviewData {
  #id

  constructor(id) {
    this.#id = id
  }

  /** The `[key, value]` pairs of each storage, by its name. */
  get storages() {
    const itemsOf = ([name, store]) => {
      const items = store.read(`storage:${this.#id}`)?.items
      return [name, isStorable(items) ? items : []]
    }
    return Object.fromEntries(Object.entries(STORES).map(itemsOf))
  }

  /** The preview's history: the hash of each entry, and the index of the current one. */
  get trail() {
    const trail = tabStore.read(`trail:${this.#id}`)
    return isTrail(trail)
      ? { hashes: trail.hashes, index: trail.index }
      : { hashes: [''], index: 0 }
  }

  saveStorage(name, items) {
    if (!Object.hasOwn(STORES, name) || !isStorable(items)) return
    if (items.length) STORES[name].write(`storage:${this.#id}`, { items })
    else STORES[name].remove(`storage:${this.#id}`)
  }

  saveTrail({ hashes, index }) {
    if (isTrail({ hashes, index })) tabStore.write(`trail:${this.#id}`, { hashes, index })
  }

  clearStorages() {
    for (const name in STORES) this.saveStorage(name, [])
  }

  copyTo(other) {
    for (const [name, items] of Object.entries(this.storages)) other.saveStorage(name, items)
    other.saveTrail(this.trail)
  }
}
