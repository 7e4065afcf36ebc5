import { reactive } from '/vugu.js'
import { sampleTasks } from './samples.js'
import { KEY, loadTasks, saveTasks } from './storage.js'

export const board = reactive({
  /** One list for all stages. Its order is that of the cards in each. */
  tasks: loadTasks() ?? sampleTasks(),
  /** Why the last change is not saved, or ''. */
  saveFailure: '',

  find(id) {
    return this.tasks.find((task) => task.id === id)
  },

  /** Adds the task, or updates the one with its id. Gives the id. */
  put(draft) {
    const id = draft.id ?? Math.max(0, ...this.tasks.map((task) => task.id)) + 1
    const task = this.find(id)
    if (task?.stage === draft.stage) {
      Object.assign(task, draft)
    } else {
      this.remove(id)
      this.tasks.push({ ...draft, id })
    }
    return id
  },

  /** Puts a task before the one with `beforeId`, or else last. */
  move(id, stage, beforeId) {
    const task = this.find(id)
    // Another tab may have deleted it during a drag.
    if (!task) return
    this.remove(id)
    const index = this.tasks.findIndex((other) => other.id === beforeId)
    this.tasks.splice(index < 0 ? this.tasks.length : index, 0, task)
    task.stage = stage
  },

  remove(id) {
    this.tasks = this.tasks.filter((task) => task.id !== id)
  },

  save() {
    this.saveFailure = saveTasks(this.tasks)
  },
})

// Without this, the next change here would overwrite what another tab has saved.
addEventListener('storage', ({ key }) => {
  if (key === KEY) board.tasks = loadTasks() ?? board.tasks
})
