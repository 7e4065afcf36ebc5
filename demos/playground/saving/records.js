// The projects that this browser knows, each as `{ id, savedAt, fragment, files }`. A draft is the
// user's own work. An example or a link that was only opened has null for its `files`.
import { isProject } from '../files.js'
import { isShareFragment } from './share-link.js'
import { browserStore, tabStore } from './store.js'

/** Of each sort, so that no number of opened links pushes out a draft. */
const MOST_KEPT = 20

/** No link holds an id, so no link can ask for another project's storage. */
export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)

export function readRecord(id) {
  const { savedAt, fragment, files } = browserStore.read(`project:${id}`) ?? {}
  const isSound = typeof fragment === 'string' && (files === null || isProject(files))
  return isSound ? { id, savedAt, fragment, files } : undefined
}

export const writeRecord = ({ id, fragment, files }) =>
  browserStore.write(`project:${id}`, { savedAt: Date.now(), fragment, files })

/** The newest first. */
function allRecords() {
  return browserStore
    .keys()
    .flatMap((key) => (key.startsWith('project:') && readRecord(key.split(':')[1])) || [])
    .sort((one, other) => other.savedAt - one.savedAt)
}

export const drafts = () => allRecords().filter(({ files }) => files)

/** An example's address means the example itself, even if a draft has none of its own yet. */
export const recordAt = (fragment) =>
  allRecords().find(
    (record) => record.fragment === fragment && (!record.files || isShareFragment(fragment)),
  )

/** Drops the oldest projects, with all that is stored under their ids. */
export function dropOldRecords() {
  const records = allRecords()
  const sorts = [records.filter(({ files }) => files), records.filter(({ files }) => !files)]
  const ids = sorts.flatMap((sort) => sort.slice(MOST_KEPT)).map(({ id }) => id)
  for (const store of [browserStore, tabStore]) {
    for (const key of store.keys()) if (ids.includes(key.split(':')[1])) store.remove(key)
  }
}
