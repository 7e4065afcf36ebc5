const KEY = 'todos-vugu-js'

/** Saved as `{ version, todos: [{ id, title, completed }] }`. A change of shape takes a new number. */
const VERSION = 1

const isTodo = (todo) =>
  Number.isInteger(todo?.id) &&
  typeof todo.title === 'string' &&
  typeof todo.completed === 'boolean'

function read() {
  try {
    return JSON.parse(localStorage.getItem(KEY))
  } catch {
    // Storage is blocked, or does not hold JSON.
    return null
  }
}

export function loadTodos() {
  const saved = read()
  return saved?.version === VERSION && Array.isArray(saved.todos) ? saved.todos.filter(isTodo) : []
}

/** Leaves alone what a later version of this app saved. */
export function saveTodos(todos) {
  if (read()?.version > VERSION) return
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, todos }))
  } catch (error) {
    console.warn(`The todos are not saved: ${error.message}`)
  }
}
