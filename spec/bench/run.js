import { mkdirSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { USAGE, readOptions } from './options.js'
import { profile } from './profile.js'
import { chart } from './report/chart.js'
import * as table from './sections/table.js'
import { openStage } from './stage.js'

const CHART = new URL('../../docs/images/performance.svg', import.meta.url)

async function describeMachine(browser) {
  const chromium = (await browser.version()).split('/')[1]
  return (
    `Measured with Chromium ${chromium} and Node ${process.versions.node}, ` +
    `on ${availableParallelism()} cores of ${cpus()[0].model.trim()}.`
  )
}

async function run(options) {
  const printed = []
  // Each part is kept as soon as it is ready, so that a later failure does not lose it.
  function print(markdown) {
    console.log(`${markdown}\n`)
    printed.push(markdown)
    if (options.out) writeFileSync(options.out, `${printed.join('\n\n')}\n`)
  }

  const stage = await openStage(options.before)
  try {
    print(await describeMachine(stage.browser))
    if (options.profile) return print(await profile(stage, options.profile))

    print('A time is a median, ± half its interquartile range.')
    for (const { section, ...job } of options.jobs) {
      const results = await section.measure(stage, job)
      print(section.report(results))
      if (options.chart && section === table) {
        mkdirSync(new URL('.', CHART), { recursive: true })
        writeFileSync(CHART, chart(results))
      }
    }
  } finally {
    await stage.close()
  }
}

function readCommandLine() {
  try {
    return readOptions(process.argv.slice(2))
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`)
    process.exit(2)
  }
}

const options = readCommandLine()
if (options.help) console.log(USAGE)
else await run(options)
