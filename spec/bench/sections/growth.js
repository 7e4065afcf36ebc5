import { figure, medianWithSpread, paragraphs, table } from '../report/markdown.js'
import { interleave } from '../rounds.js'
import { median } from '../statistics.js'
import { measure as measureTable } from './table.js'

const SUBJECTS = {
  dom: '1,000 rows of hand-written DOM',
  vugu: '1,000 rows',
  'vugu-components': '1,000 components',
}

export const entries = Object.keys(SUBJECTS)
export const rounds = 7

export const TEMPLATE_BLOCKS = 100

async function measureTemplate(stage, rounds) {
  const tab = await stage.openBlank()
  const cases = [TEMPLATE_BLOCKS, TEMPLATE_BLOCKS * 10]
  const { vugu } = await interleave(
    { label: 'growth of a template', entries: ['vugu'], cases, rounds },
    (_entry, size) => tab.call('template-growth', 'measure', size),
  )
  await tab.close()
  const [small, large] = cases.map((size) => vugu[size])
  return { subject: `A template of ${TEMPLATE_BLOCKS} blocks, compiled and mounted`, small, large }
}

export async function measure(stage, { entries, rounds }) {
  const operations = ['create', 'create-many']
  const samples = await measureTable(stage, { label: 'growth', entries, rounds, operations })
  const results = entries.map((entry) => ({
    subject: SUBJECTS[entry],
    small: samples[entry].create,
    large: samples[entry]['create-many'],
  }))
  if (entries.includes('vugu')) results.push(await measureTemplate(stage, rounds))
  return results
}

export function report(results) {
  const rows = results.flatMap(({ subject, small, large }) =>
    ['total', 'script'].map((clock) => {
      const [before, after] = [small, large].map((taken) => taken.map((times) => times[clock]))
      return [
        subject,
        clock,
        medianWithSpread(before),
        medianWithSpread(after),
        figure(median(after) / median(before)),
      ]
    }),
  )
  return paragraphs(
    '## Growth',
    "Milliseconds to create something, and ten times as much. The hand-written rows show the browser's own growth.",
    table(['Subject', 'Time', 'As named', 'Ten times', 'Factor'], rows, 2),
  )
}
