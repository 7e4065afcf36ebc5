import { TITLES } from '../entries.js'
import { appOf, FILE_COUNT, firstVisit, LATENCY_MS, PROTOCOLS, shipped } from '../far-host.js'
import { readLibrary } from '../libraries.js'
import { figure, medianWithSpread, paragraphs, table } from '../report/markdown.js'
import { interleave } from '../rounds.js'
import { startUpText } from '../start-up-apps.js'
import { median } from '../statistics.js'

export const entries = ['vugu-dist', 'vugu', 'vue', 'vue-preloaded']
export const rounds = 7

function withModulePreloads(files) {
  const hints = Object.keys(files)
    .filter((name) => name.endsWith('.js'))
    .map((name) => `<link rel="modulepreload" href="${name}">`)
  const page = files['index.html'].replace('<div id="app">', `${hints.join('\n')}$&`)
  return { ...files, 'index.html': page }
}

const unshipped = (entry) => ({ ...readLibrary(entry), ...appOf(entry) })

const SITES = {
  'vugu-dist': () => shipped(appOf('vugu')),
  vugu: () => unshipped('vugu'),
  vue: () => unshipped('vue'),
  'vue-preloaded': () => withModulePreloads(unshipped('vue')),
}

async function timeToLayout(page) {
  const { total } = await page.evaluate(() => window.firstRender)
  const text = await page.$eval('.panel', (root) => root.textContent.replace(/\s+/g, ''))
  if (text !== startUpText(FILE_COUNT)) throw new Error(`Wrong text in the app: ${text}`)
  return total
}

export function measure(stage, { entries, rounds }) {
  const sites = Object.fromEntries(entries.map((entry) => [entry, SITES[entry]()]))
  return interleave({ label: 'deployed', entries, cases: PROTOCOLS, rounds }, (entry, protocol) =>
    firstVisit(stage, sites[entry], protocol, timeToLayout),
  )
}

export function report(samples) {
  const ours = samples['vugu-dist']
  const row = ([entry, times]) => [
    TITLES[entry],
    ...PROTOCOLS.flatMap((protocol) => [
      medianWithSpread(times[protocol]),
      ours ? figure(median(ours[protocol]) / median(times[protocol])) : '',
    ]),
  ]
  return paragraphs(
    '## Start-up of a deployed app',
    `Milliseconds from the page's first script to the first layout of ${FILE_COUNT} files, on a first visit. ` +
      `The server holds each answer back for ${LATENCY_MS} ms.`,
    table(
      ['Entry', ...PROTOCOLS.flatMap((protocol) => [protocol, 'Ratio of vugu dist to it'])],
      Object.entries(samples).map(row),
    ),
  )
}
