import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { EARLIER, TITLES } from './entries.js'
import { OPERATIONS } from './operations.js'
import { SUBJECTS } from './profile.js'
import * as deployed from './sections/deployed.js'
import * as firstPaint from './sections/first-paint.js'
import * as goStartUp from './sections/go-start-up.js'
import * as go from './sections/go.js'
import * as growth from './sections/growth.js'
import * as memory from './sections/memory.js'
import * as size from './sections/size.js'
import * as startUp from './sections/start-up.js'
import * as staticRendering from './sections/static.js'
import * as table from './sections/table.js'

/** A section names its `entries` and default `rounds`, and can `measure` and `report`. */
const SECTIONS = {
  table,
  'start-up': startUp,
  deployed,
  'first-paint': firstPaint,
  growth,
  memory,
  static: staticRendering,
  size,
  go,
  'go-start-up': goStartUp,
}

const names = (choices) => Object.keys(choices).join(', ')

export const USAGE = `Usage: npm run bench -- [options]

Prints Markdown tables; progress goes to standard error. Lists are separated by commas.

  --only LIST        Sections: ${names(SECTIONS)}
  --entries LIST     ${names(TITLES)}
  --operations LIST  Of the table: ${names(OPERATIONS)}
  --rounds N         Timed rounds in each section
  --before FILE      Also measure this other build of vugu.js, as the entries "before…"
  --profile ENTRY:SUBJECT
                     In place of the sections, list the functions with the most self time.
                     SUBJECT is an operation, start-up, start-up-50, go-start-up, template
                     or static.
  --out FILE         Also save the Markdown
  --chart            Draw the table's ratios in docs/images/performance.svg
  --help`

const FLAGS = {
  only: { type: 'string' },
  entries: { type: 'string' },
  operations: { type: 'string' },
  rounds: { type: 'string' },
  before: { type: 'string' },
  profile: { type: 'string' },
  out: { type: 'string' },
  chart: { type: 'boolean' },
  help: { type: 'boolean' },
}

function expectAmong(known, name) {
  if (!known.includes(name)) throw new Error(`"${name}" is not one of: ${known.join(', ')}.`)
}

function choose(choices, list) {
  const known = Object.keys(choices)
  const chosen = list?.split(',') ?? known
  for (const name of chosen) expectAmong(known, name)
  return known.filter((name) => chosen.includes(name))
}

function readProfile(text, rounds) {
  const [entry, subject = ''] = text.split(':')
  expectAmong(Object.keys(SUBJECTS), subject)
  expectAmong(SUBJECTS[subject].entries, entry)
  return { entry, subject, rounds }
}

/** Turns the command line into the work to do, or throws before any of it has started. */
export function readOptions(args) {
  const { values } = parseArgs({ args, options: FLAGS })
  const { out, chart, help } = values
  const before = values.before && readFileSync(values.before)
  const rounds = values.rounds === undefined ? undefined : Number(values.rounds)
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0)) {
    throw new Error('--rounds takes a whole number above zero.')
  }
  const profile = values.profile === undefined ? null : readProfile(values.profile, rounds)
  const entries = choose(TITLES, values.entries).filter((entry) => before || !EARLIER[entry])
  const operations = choose(OPERATIONS, values.operations)

  const jobs = (profile ? [] : choose(SECTIONS, values.only))
    .map((name) => SECTIONS[name])
    .map((section) => ({
      section,
      entries: section.entries.filter((entry) => entries.includes(entry)),
      rounds: rounds ?? section.rounds,
      operations,
    }))
    .filter((job) => job.entries.length)

  if (!profile && !jobs.length) throw new Error('None of those sections has any of those entries.')
  if (chart && !jobs.some((job) => job.section === table && job.entries.includes('dom'))) {
    throw new Error('--chart needs the section "table" and the entry "dom".')
  }
  return { jobs, profile, before, out, chart, help }
}
