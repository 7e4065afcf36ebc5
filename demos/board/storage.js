import { isTask } from './tasks.js'

export const KEY = 'board-vugu-js'

/** Saved as `{ version, tasks }`. A change of shape takes a new number. */
const VERSION = 1

function parse(text) {
  try {
    return JSON.parse(text)
  } catch {
    return null
  }
}

/** Gives the sound tasks of a saved text, or null for `tasks` if it has no list of this version. */
function decode(text) {
  const saved = parse(text)
  if (saved?.version !== VERSION || !Array.isArray(saved.tasks)) {
    return { tasks: null, isLater: saved?.version > VERSION, isDamaged: text !== null }
  }
  const byId = new Map(saved.tasks.filter(isTask).map((task) => [task.id, task]))
  return { tasks: [...byId.values()], isLater: false, isDamaged: byId.size < saved.tasks.length }
}

/** Gives null if there is nothing to read. */
export function loadTasks() {
  try {
    return decode(localStorage.getItem(KEY)).tasks
  } catch {
    // Storage is blocked. The user is told when there is a change to save.
    return null
  }
}

/** Gives the reason if the tasks are not saved, and otherwise ''. */
export function saveTasks(tasks) {
  try {
    const text = localStorage.getItem(KEY)
    const { isLater, isDamaged } = decode(text)
    if (isLater) return 'A later version of this app has saved a board here.'
    // What cannot be read may still be mended by hand, so it is set aside, not overwritten.
    if (isDamaged) localStorage.setItem(`${KEY}-damaged-${Date.now()}`, text)
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, tasks }))
    return ''
  } catch {
    return 'The browser’s storage is blocked or full.'
  }
}
