import { extensionOf } from '../files.js'

export const LISTING = 'vugu-files.json'

/** What `vugu serve` would answer in `folder`, which is `''` or ends in a slash. */
export function listingIn(folder, names) {
  const toTop = folder.replace(/[^/]+/g, '..')
  const files = names
    .filter((name) => !name.startsWith('../'))
    .map((name) => (name.startsWith(folder) ? name.slice(folder.length) : toTop + name))
  const preload = files.filter((name) => ['go', 'mod', 'vugu'].includes(extensionOf(name)))
  return { version: 1, files, preload }
}
