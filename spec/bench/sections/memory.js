import { TABLE_ENTRIES, TITLES, isOurs } from '../entries.js'
import { figure, paragraphs, table } from '../report/markdown.js'

export const entries = TABLE_ENTRIES

const CHECKPOINTS = [10, 50, 100]

async function usage(tab) {
  // Freeing a node can free script objects, and the other way round, so one pass is not enough.
  for (let pass = 0; pass < 3; pass++) await tab.devtools.send('HeapProfiler.collectGarbage')
  const { usedSize } = await tab.devtools.send('Runtime.getHeapUsage')
  const { nodes } = await tab.devtools.send('Memory.getDOMCounters')
  return { heap: usedSize, nodes }
}

async function openHidden(stage, entry) {
  const tab = await stage.openTable(entry)
  // Layout takes most of the time and none of the JS heap.
  await tab.page.addStyleTag({ content: 'table { display: none }' })
  return tab
}

async function measureHeap(stage, entry) {
  const tab = await openHidden(stage, entry)
  await tab.call('table-driver', 'play', [])
  const empty = await usage(tab)
  await tab.call('table-driver', 'play', ['createMany'])
  await tab.call('table-driver', 'forgetRows')
  const full = await usage(tab)
  await tab.close()
  return { empty: empty.heap, full: full.heap }
}

async function measureFlatness(stage, entry) {
  const tab = await openHidden(stage, entry)
  const readings = []
  for (let round = 1; round <= CHECKPOINTS.at(-1); round++) {
    await tab.call('table-driver', 'play', ['create', 'clear'])
    if (CHECKPOINTS.includes(round)) readings.push(await usage(tab))
  }
  await tab.close()
  return readings
}

export async function measure(stage, { entries }) {
  const results = { heaps: {}, flatness: {} }
  for (const entry of entries) {
    console.error(`memory: ${entry}`)
    results.heaps[entry] = await measureHeap(stage, entry)
    if (isOurs(entry) || entry === 'lit-html')
      results.flatness[entry] = await measureFlatness(stage, entry)
  }
  return results
}

const megabytes = (bytes) => figure(bytes / 1e6)

function heapTable(heaps) {
  const baseline = heaps['lit-html']
  return table(
    ['Entry', 'Empty', '10,000 rows', ...(baseline ? ['Ratio to lit-html'] : [])],
    Object.entries(heaps).map(([entry, { empty, full }]) => [
      TITLES[entry],
      megabytes(empty),
      megabytes(full),
      ...(baseline ? [figure(full / baseline.full)] : []),
    ]),
  )
}

function flatnessTable(flatness) {
  if (!Object.keys(flatness).length) return ''
  return paragraphs(
    'The heap, and the DOM nodes still alive, after rounds of creating and clearing 1,000 rows.',
    table(
      ['Entry', ...CHECKPOINTS.map((round) => `${round} rounds`)],
      Object.entries(flatness).map(([entry, readings]) => [
        TITLES[entry],
        ...readings.map(
          ({ heap, nodes }) => `${megabytes(heap)} MB, ${nodes.toLocaleString('en')} nodes`,
        ),
      ]),
    ),
  )
}

export function report({ heaps, flatness }) {
  return paragraphs(
    '## Memory',
    'Megabytes of JS heap after garbage collection.',
    heapTable(heaps),
    flatnessTable(flatness),
  )
}
