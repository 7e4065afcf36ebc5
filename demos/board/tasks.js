// A task is `{ id, stage, label, title, notes }`. `stage` and `label` are ids from these lists.

export const stages = [
  { id: 'todo', title: 'To do', color: '#868e96' },
  { id: 'doing', title: 'In progress', color: '#f59f00' },
  { id: 'done', title: 'Done', color: '#2f9e44' },
]

export const labels = [
  { id: 'feature', title: 'Feature', color: '#1098ad' },
  { id: 'bug', title: 'Bug', color: '#f03e3e' },
  { id: 'design', title: 'Design', color: '#9c5bf0' },
  { id: 'chore', title: 'Chore', color: '#868e96' },
]

export const stageOf = (task) => stages.find(({ id }) => id === task.stage)

export const labelOf = (task) => labels.find(({ id }) => id === task.label)

export const blankTask = (stage) => ({ id: null, stage, label: 'feature', title: '', notes: '' })

export const isTask = (task) =>
  Number.isSafeInteger(task?.id) &&
  typeof task.title === 'string' &&
  typeof task.notes === 'string' &&
  Boolean(stageOf(task) && labelOf(task))

export function matches(task, search) {
  const text = `${task.title} ${task.notes} ${labelOf(task).title}`
  return text.toLowerCase().includes(search.toLowerCase())
}
