import { SLOW_ENTRIES, TABLE_ENTRIES, TITLES } from '../entries.js'
import { OPERATIONS } from '../operations.js'
import { figure, medianWithSpread, paragraphs, table } from '../report/markdown.js'
import { interleave } from '../rounds.js'
import { meanRatio } from '../statistics.js'

export const entries = TABLE_ENTRIES
export const rounds = 9

const CLOCKS = ['total', 'script']

// A slow operation and a slow entry each halve the number of rounds taken part in.
function isDue(entry, operation, round) {
  const { slow } = OPERATIONS[operation]
  if (round === 0) return !slow
  const period = (slow ? 2 : 1) * (SLOW_ENTRIES.includes(entry) ? 2 : 1)
  return (round - 1) % period === 0
}

/** Gives `samples[entry][operation]`, each a list of `{ total, script }`. */
export async function measure(stage, { entries, rounds, operations, label = 'table' }) {
  const tabs = {}
  // In a page that stays, an entry would pay in each round for what it had left behind in the last.
  async function beginRound() {
    for (const entry of entries) {
      await tabs[entry]?.close()
      tabs[entry] = await stage.openTable(entry)
    }
    await stage.calmDown()
  }

  const plan = { label, entries, cases: operations, rounds, beginRound }
  const samples = await interleave(plan, async (entry, operation, round) => {
    if (!isDue(entry, operation, round)) return []
    const { action, rows, repeats } = OPERATIONS[operation]
    const drive = (...args) => tabs[entry].call('table-driver', ...args)
    await drive('prepare', rows)
    const taken = []
    while (taken.length < repeats) taken.push(await drive('measure', action))
    return taken
  })
  for (const tab of Object.values(tabs)) await tab.close()
  return samples
}

const series = (byOperation, clock) =>
  Object.values(byOperation).map((taken) => taken.map((times) => times[clock]))

export function ratioTo(baseline, samples, entry, clock) {
  if (entry === baseline) return { value: 1, margin: 0 }
  return meanRatio(series(samples[entry], clock), series(samples[baseline], clock))
}

const withMargin = ({ value, margin }) => figure(value) + (margin ? ` ±${figure(margin)}` : '')

function ratios(samples) {
  const columns = ['dom', 'lit-html', 'before']
    .filter((baseline) => baseline in samples)
    .flatMap((baseline) => CLOCKS.map((clock) => ({ baseline, clock })))
  if (!columns.length) return ''

  return paragraphs(
    'Geometric means of the ratios of medians, with 95% bootstrap intervals. Lower is better.',
    table(
      ['Entry', ...columns.map(({ baseline, clock }) => `To ${TITLES[baseline]}, ${clock}`)],
      Object.keys(samples).map((entry) => [
        TITLES[entry],
        ...columns.map(({ baseline, clock }) =>
          withMargin(ratioTo(baseline, samples, entry, clock)),
        ),
      ]),
    ),
  )
}

/** A sentence on what one of our other entries costs, beside the plain one. */
function costOf(samples, entry, subject) {
  if (!samples.vugu || !samples[entry]) return ''
  const [total, script] = CLOCKS.map((clock) => withMargin(ratioTo('vugu', samples, entry, clock)))
  return `${subject} take ${total} times the plain entry's total, and ${script} times its script time.`
}

function medians(samples, clock) {
  const columns = Object.values(samples).map((byOperation) => series(byOperation, clock))
  return table(
    ['Operation', ...Object.keys(samples).map((entry) => TITLES[entry])],
    Object.keys(Object.values(samples)[0]).map((operation, i) => [
      OPERATIONS[operation].title,
      ...columns.map((column) => medianWithSpread(column[i])),
    ]),
  )
}

export function report(samples) {
  return paragraphs(
    '## Keyed table',
    ratios(samples),
    costOf(samples, 'vugu-components', 'Rows as components'),
    costOf(samples, 'vugu-go', 'Rows in Go'),
    '### Total time',
    'Milliseconds from the click to finished layout.',
    medians(samples, 'total'),
    '### Script time',
    'Milliseconds from the click to the end of the last microtask.',
    medians(samples, 'script'),
  )
}
