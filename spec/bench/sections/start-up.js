import { EARLIER, TITLES } from '../entries.js'
import { readLibrary } from '../libraries.js'
import { figure, medianWithSpread, paragraphs, table } from '../report/markdown.js'
import { interleave } from '../rounds.js'
import { startUpApp, startUpText } from '../start-up-apps.js'
import { median } from '../statistics.js'

export const entries = ['vugu', 'before', 'vue', 'vue3-sfc-loader']
export const rounds = 7

const FILE_COUNTS = [1, 50]

function publish(server, folder, files) {
  for (const [name, body] of Object.entries(files)) server.files[`${folder}/${name}`] = body
}

/** Times a first visit: a new process, with nothing cached. `around` can wrap the visit. */
export async function timeStartUp(stage, entry, fileCount, around = (_tab, visit) => visit()) {
  const folder = `start-up/${entry}/${fileCount}`
  const library = EARLIER[entry] ? { 'vugu.js': stage.earlierBuild } : readLibrary(entry)
  publish(stage.server, 'library', library)
  publish(stage.server, folder, startUpApp(EARLIER[entry] ?? entry, fileCount))

  const tab = await stage.openBlank()
  await stage.calmDown()
  const times = await around(tab, async () => {
    await tab.guard(tab.page.goto(`${stage.server.url}${folder}/index.html`))
    return tab.guard(tab.page.evaluate(() => window.firstRender))
  })
  const text = await tab.page.$eval('.panel', (root) => root.textContent.replace(/\s+/g, ''))
  if (text !== startUpText(fileCount)) throw new Error(`Wrong text in the app: ${text}`)
  await tab.close()
  return times
}

export function measure(stage, { entries, rounds }) {
  return interleave(
    { label: 'start-up', entries, cases: FILE_COUNTS, rounds },
    (entry, fileCount) => timeStartUp(stage, entry, fileCount),
  )
}

const COLUMNS = FILE_COUNTS.flatMap((count) => [
  { count, clock: 'script', title: `${count} ${count === 1 ? 'file' : 'files'}, to DOM` },
  { count, clock: 'total', title: 'To layout' },
])

export function report(samples) {
  const times = (entry, { count, clock }) => samples[entry][count].map((taken) => taken[clock])
  const timeRow = (entry) => [
    TITLES[entry],
    ...COLUMNS.map((column) => medianWithSpread(times(entry, column))),
  ]
  const ratioRow = (peer) => [
    `Ratio of vugu-js to ${TITLES[peer]}`,
    ...COLUMNS.map((column) => figure(median(times('vugu', column)) / median(times(peer, column)))),
  ]
  const measured = Object.keys(samples)
  const peers = samples.vugu ? measured.filter((entry) => entry !== 'vugu') : []
  return paragraphs(
    '## Start-up',
    "Milliseconds from the page's first script to the first render, on a first visit. " +
      'This includes fetching (over loopback) and evaluating the library and the components.',
    table(
      ['Entry', ...COLUMNS.map(({ title }) => title)],
      [...measured.map(timeRow), ...peers.map(ratioRow)],
    ),
  )
}
