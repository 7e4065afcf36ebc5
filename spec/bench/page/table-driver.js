import { afterMicrotasks, afterPaint, finishLayout, settle } from './stopwatch.js'
import { checkTable, watchKeys } from './table-check.js'
import { TableModel } from './table-model.js'

const model = new TableModel()
const body = () => document.querySelector('tbody')

function perform(action) {
  const target = model[action]()
  return afterMicrotasks(
    () => target.click(),
    () => {},
  )
}

/** Brings the table to 0 or 1,000 rows, untimed. */
export async function prepare(rows) {
  if (model.rows.length !== rows) await perform(rows ? 'create' : 'clear')
}

/** Times one click. The check is in the same task, so work left for a timer or a frame fails it. */
export async function measure(action, { profile = false } = {}) {
  const checkKeys = watchKeys(body())
  const target = model[action]()
  await settle()

  let start
  function click() {
    if (profile) console.profile()
    start = performance.now()
    target.click()
  }
  function observe() {
    const times = finishLayout(start)
    if (profile) console.profileEnd()
    checkTable(body(), model)
    checkKeys(model)
    // No operation starts from a longer table, and painting it would only lengthen the run.
    if (model.rows.length > 1000) model.clear().click()
    return times
  }
  const times = await afterMicrotasks(click, observe)
  await afterPaint()
  return times
}

/** Goes through `actions` untimed, checking each. */
export async function play(actions) {
  for (const action of actions) {
    await perform(action)
    checkTable(body(), model)
  }
}

/** Drops the driver's own copy of the rows, so that a reading of the heap does not count it. */
export function forgetRows() {
  model.rows = []
}
