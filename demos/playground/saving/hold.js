// A hold keeps a project from running unasked. It is `{ reason: 'freeze' }`, or, where the loop
// guard knows the cause, `{ reason: 'loop', file, offset, code }`.
import { positionAt } from '../running/positions.js'
import { readEntry, replaceEntry } from './history-entry.js'
import { browserStore } from './store.js'

export const FREEZE = { reason: 'freeze' }

export function readHold(id) {
  const entry = readEntry()
  return (browserStore.read(`hold:${id}`) ?? (entry?.id === id ? entry : {})).hold ?? null
}

export function writeHold(id, hold) {
  // A full storage would refuse the new value and keep the old.
  browserStore.remove(`hold:${id}`)
  const isStored = browserStore.write(`hold:${id}`, { hold })
  const entry = readEntry()
  if (entry?.id === id && (!isStored || entry.hold)) replaceEntry({ ...entry, hold })
}

/** Where the loop of a hold is now. It is nowhere once it has been edited. */
export function placeOfLoop({ reason, file, offset, code }, files) {
  if (reason !== 'loop') return undefined
  const text = files.find(({ name }) => name === file)?.text ?? ''
  const found = text.startsWith(code, offset) ? offset : text.indexOf(code)
  return found < 0 ? undefined : { file, ...positionAt(text, found) }
}
