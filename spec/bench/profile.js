import { Session } from 'node:inspector/promises'
import { TITLES } from './entries.js'
import { OPERATIONS } from './operations.js'
import { paragraphs } from './report/markdown.js'
import { selfTimeTable } from './report/self-time.js'
import * as goStartUp from './sections/go-start-up.js'
import * as startUp from './sections/start-up.js'
import * as staticRendering from './sections/static.js'
import * as table from './sections/table.js'
import { TEMPLATE_BLOCKS } from './sections/growth.js'

const SAMPLING_MICROSECONDS = 200
const WARM_UPS = 3

async function enableProfiler(send) {
  await send('Profiler.enable')
  await send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS })
}

async function record(send, work) {
  await enableProfiler(send)
  await send('Profiler.start')
  await work()
  return (await send('Profiler.stop')).profile
}

async function repeat(count, run) {
  const results = []
  while (results.length < count) results.push(await run())
  return results
}

/** The page marks the stretch to record, which keeps set-up and checks out of the profile. */
async function recordInPage(tab, rounds, run) {
  await repeat(WARM_UPS, () => run({ profile: false }))
  await enableProfiler((...args) => tab.devtools.send(...args))
  return repeat(rounds, async () => {
    const finished = new Promise((resolve) =>
      tab.devtools.once('Profiler.consoleProfileFinished', resolve),
    )
    await run({ profile: true })
    return (await finished).profile
  })
}

const operationSubject = ({ action, rows }) => ({
  entries: table.entries,
  async record(stage, entry, rounds) {
    const tab = await stage.openTable(entry)
    return recordInPage(tab, rounds, async (options) => {
      await tab.call('table-driver', 'prepare', rows)
      await tab.call('table-driver', 'measure', action, options)
    })
  },
})

const recordVisit = (tab, visit) => record((...args) => tab.devtools.send(...args), visit)

const startUpSubject = (fileCount) => ({
  entries: startUp.entries,
  record: (stage, entry, rounds) =>
    repeat(rounds, () => startUp.timeStartUp(stage, entry, fileCount, recordVisit)),
})

/** What `--profile` can record, and for which entries. */
export const SUBJECTS = {
  ...Object.fromEntries(
    Object.entries(OPERATIONS).map(([name, operation]) => [name, operationSubject(operation)]),
  ),
  'start-up': startUpSubject(1),
  'start-up-50': startUpSubject(50),
  'go-start-up': {
    entries: goStartUp.entries,
    record: (stage, entry, rounds) =>
      repeat(rounds, () => goStartUp.timeStartUp(stage, entry, recordVisit)),
  },
  template: {
    entries: ['vugu'],
    async record(stage, _entry, rounds) {
      const tab = await stage.openBlank()
      return recordInPage(tab, rounds, (options) =>
        tab.call('template-growth', 'measure', TEMPLATE_BLOCKS * 10, options),
      )
    },
  },
  static: {
    entries: staticRendering.entries,
    async record(_stage, entry, rounds) {
      const timeRound = await staticRendering.prepareRound(entry)
      await repeat(WARM_UPS, timeRound)
      const session = new Session()
      session.connect()
      const profiles = await repeat(rounds, () =>
        record((...args) => session.post(...args), timeRound),
      )
      session.disconnect()
      return profiles
    },
  },
}

/** Records one subject for one entry, and gives a Markdown summary of where the time went. */
export async function profile(stage, { entry, subject, rounds = 10 }) {
  const profiles = await SUBJECTS[subject].record(stage, entry, rounds)
  return paragraphs(
    `## Profile of ${TITLES[entry]}: ${subject}`,
    `The mean of ${rounds} rounds. In a browser, \`getBoundingClientRect\` stands for style and layout.`,
    selfTimeTable(profiles),
  )
}
