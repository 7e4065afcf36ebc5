// The tab's current entry in the history. Its state, `{ version, id }`, names the project. Where
// storage fails it also takes the `files` and the `hold`, since it too outlasts a reload.
import { ifReadable, withVersion } from './store.js'

export const readEntry = () => ifReadable(history.state)

/** Without an `id`, the fragment alone tells the project. */
export const pushEntry = (id, fragment) =>
  history.pushState(id ? withVersion({ id }) : null, '', fragment)

export function replaceEntry(state, fragment) {
  try {
    history.replaceState(withVersion(state), '', fragment)
  } catch {
    // Browsers limit how often an entry may change, and its size. A later change makes up for it.
  }
}
