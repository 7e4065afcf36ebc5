import { gzipSync } from 'node:zlib'
import { TITLES } from '../entries.js'
import { figure, medianWithSpread, paragraphs, table } from '../report/markdown.js'
import { interleave } from '../rounds.js'
import { median } from '../statistics.js'
import { tableStartUpPage } from '../table-start-up-pages.js'

export const entries = ['vugu', 'vugu-go', 'vugu-go-main']
export const rounds = 15

const CASE = 'first visit'

/** Times a first visit, and tells what it `fetched`. `around` can wrap the visit. */
export async function timeStartUp(stage, entry, around = (_tab, visit) => visit()) {
  const { server } = stage
  const { path, files } = tableStartUpPage(entry)
  Object.assign(server.files, files)

  const tab = await stage.openBlank()
  await stage.calmDown()
  const earlier = server.requests.length
  const times = await around(tab, async () => {
    await tab.guard(tab.page.goto(server.url + path))
    return tab.guard(tab.page.evaluate(() => window.firstRender))
  })
  const fetched = server.requests.slice(earlier).filter((path) => path !== 'favicon.ico')
  await tab.call('table-driver', 'play', ['create', 'clear'])
  await tab.close()
  return { ...times, fetched }
}

/** The server compresses nothing, which would add to the times. */
async function gzippedSize({ url }, paths) {
  let size = 0
  for (const path of paths) {
    const response = await fetch(url + path)
    size += gzipSync(await response.arrayBuffer(), { level: 9 }).length
  }
  return size
}

/** Gives `results[entry][column]`, each a list of samples. */
export async function measure(stage, { entries, rounds }) {
  const plan = { label: 'go-start-up', entries, cases: [CASE], rounds }
  const samples = await interleave(plan, (entry) => timeStartUp(stage, entry))
  const results = {}
  for (const entry of entries) {
    const visits = samples[entry][CASE]
    const [{ fetched }] = visits
    results[entry] = {
      navigation: visits.map(({ navigation }) => navigation),
      script: visits.map(({ script }) => script),
      kilobytes: [(await gzippedSize(stage.server, fetched)) / 1000],
      requests: [fetched.length],
    }
  }
  return results
}

const COLUMNS = [
  { key: 'navigation', title: 'From navigation', cell: medianWithSpread },
  { key: 'script', title: 'From first script', cell: medianWithSpread },
  { key: 'kilobytes', title: 'Gzipped KB', cell: ([size]) => size.toFixed(1) },
  { key: 'requests', title: 'Requests', cell: ([count]) => String(count) },
]

export function report(results) {
  const ownRow = (entry) => [
    TITLES[entry],
    ...COLUMNS.map(({ key, cell }) => cell(results[entry][key])),
  ]
  const ratioRow = (entry) => [
    `Ratio of ${TITLES[entry]} to ${TITLES.vugu}`,
    ...COLUMNS.map(({ key }) => figure(median(results[entry][key]) / median(results.vugu[key]))),
  ]
  const measured = Object.keys(results)
  const inGo = results.vugu ? measured.filter((entry) => entry !== 'vugu') : []
  return paragraphs(
    '## Start-up in Go',
    "Milliseconds to the finished layout of the keyed table's first render, on a first visit over " +
      'loopback. The size is that of all that the visit fetches, each file gzipped at level 9.',
    table(
      ['Entry', ...COLUMNS.map(({ title }) => title)],
      [...measured.map(ownRow), ...inGo.map(ratioRow)],
    ),
  )
}
