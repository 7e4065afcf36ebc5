import { JSDOM } from 'jsdom'
import { buildRows } from '../apps/rows.js'
import { TITLES } from '../entries.js'
import { checkTable } from '../page/table-check.js'
import { figure, medianWithSpread, paragraphs, table } from '../report/markdown.js'
import { interleave } from '../rounds.js'
import { median } from '../statistics.js'

export const entries = ['vugu', 'vugu-components', 'vue', 'vue-components']
export const rounds = 5

const RENDERS_PER_ROUND = 20

async function vuguRenderer(file) {
  const { load, renderToString } = await import('../../../dist/node.js')
  const Table = await load(new URL(`../apps/${file}`, import.meta.url))
  return (props) => renderToString(Table, { props })
}

async function vueRenderer(file) {
  // Vue picks its production build by this variable when it is first imported.
  process.env.NODE_ENV = 'production'
  const { createSSRApp, markRaw } = await import('vue')
  const { renderToString } = await import('vue/server-renderer')
  const { default: Table } = await import(`../apps/${file}`)
  // On a server the rows would come as props, which Vue does not make deeply reactive.
  return ({ rows, selected }) =>
    renderToString(createSSRApp({ ...Table, data: () => ({ rows: markRaw(rows), selected }) }))
}

const RENDERERS = {
  vugu: () => vuguRenderer('plain-table.vugu'),
  'vugu-components': () => vuguRenderer('component-table.vugu'),
  vue: () => vueRenderer('vue-table.js'),
  'vue-components': () => vueRenderer('vue-component-table.js'),
}

/** Compiles an entry's table and checks its HTML. The result times a round of renders. */
export async function prepareRound(entry) {
  const render = await RENDERERS[entry]()
  const newState = () => {
    const rows = buildRows(1000)
    return { rows, selected: rows[4].id }
  }
  const state = newState()
  checkTable(JSDOM.fragment(await render(state)).querySelector('tbody'), state)

  return async () => {
    const times = []
    for (const state of Array.from({ length: RENDERS_PER_ROUND }, newState)) {
      const start = performance.now()
      // Encoding, as a server must, makes V8 join a string that it has so far kept in pieces.
      Buffer.from(await render(state))
      times.push(performance.now() - start)
    }
    return times
  }
}

export async function measure(_stage, { entries, rounds }) {
  const timeRound = {}
  for (const entry of entries) timeRound[entry] = await prepareRound(entry)
  return interleave({ label: 'static', entries, cases: ['render'], rounds }, (entry) =>
    timeRound[entry](),
  )
}

function componentsBesideVue({ 'vugu-components': ours, 'vue-components': theirs }) {
  if (!ours || !theirs) return ''
  const ratio = figure(median(ours.render) / median(theirs.render))
  return `Rows as components take ${ratio} times as long as they do in Vue.`
}

export function report(samples) {
  const baseline = samples.vue && median(samples.vue.render)
  return paragraphs(
    '## Static rendering',
    'Milliseconds to render the table of 1,000 rows to HTML in Node, once it is compiled.',
    table(
      ['Entry', 'Time', ...(baseline ? ['Ratio to Vue'] : [])],
      Object.entries(samples).map(([entry, { render }]) => [
        TITLES[entry],
        medianWithSpread(render),
        ...(baseline ? [figure(median(render) / baseline)] : []),
      ]),
    ),
    componentsBesideVue(samples),
  )
}
