// @vitest-environment jsdom
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { compile, update } from 'vugu-js'
import { show, withFields } from '../support/app.js'

const ROW = `<td>{{ row.id }}</td><td><a @click="c.picked = row.id">{{ row.label }}</a></td>`

const TABLES = {
  elements: async () =>
    `<table><tr vg-for="row of c.rows" vg-key="row.id" :class="{ picked: row.id === c.picked }">${ROW}</tr></table>`,
  components: async () =>
    `<table><vg-comp expr="c.Row" vg-for="row of c.rows" vg-key="row.id" :row="row" :picked="c.picked"/></table>`,
}

const makeRows = (from, count) =>
  Array.from({ length: count }, (_, at) => ({ id: from + at, label: `row ${from + at}` }))

/** Runs a change, and counts what the render after it does to the DOM. */
async function cost({ c, target }, change) {
  const records = []
  const observer = new MutationObserver((more) => records.push(...more))
  observer.observe(target, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  })
  change(c)
  await update(c)
  records.push(...observer.takeRecords())
  observer.disconnect()

  const all = (key) => new Set(records.flatMap((record) => [...record[key]]))
  const [added, removed] = [all('addedNodes'), all('removedNodes')]
  const moved = [...added].filter((node) => removed.has(node)).length
  const counts = {
    moved,
    added: added.size - moved,
    removed: removed.size - moved,
    attributes: records.filter(({ type }) => type === 'attributes').length,
    texts: records.filter(({ type }) => type === 'characterData').length,
  }
  return Object.fromEntries(Object.entries(counts).filter(([, count]) => count))
}

function spyOn(object, name) {
  const spy = vi.spyOn(object, name)
  onTestFinished(() => spy.mockRestore())
  return spy
}

describe.each(Object.entries(TABLES))('a keyed table of %s', (_, text) => {
  async function table() {
    const row = `<tr :class="{ picked: c.row.id === c.picked }">${ROW.replaceAll('row.', 'c.row.')}</tr>`
    const Row = await compile(row, { component: withFields({ row: null, picked: 0 }) })
    return show(await text(), { Row, rows: makeRows(1, 100), picked: 0 })
  }

  test.each([
    ['nothing', () => {}, {}],
    ['equal data', (c) => (c.rows = makeRows(1, 100)), {}],
    ['a label', (c) => (c.rows[5].label = 'new'), { texts: 1 }],
    ['the selection', (c) => (c.picked = 7), { attributes: 1 }],
    ['a swap', (c) => ([c.rows[1], c.rows[98]] = [c.rows[98], c.rows[1]]), { moved: 2 }],
    ['the first row going last', (c) => c.rows.push(c.rows.shift()), { moved: 1 }],
    ['the last row going first', (c) => c.rows.unshift(c.rows.pop()), { moved: 1 }],
    ['a reversal', (c) => c.rows.reverse(), { moved: 99 }],
    ['a removal', (c) => c.rows.splice(40, 1), { removed: 1 }],
    ['an insertion', (c) => c.rows.splice(40, 0, ...makeRows(500, 2)), { added: 2 }],
  ])('does the least for %s', async (_, change, expected) => {
    const app = await table()
    expect(await cost(app, change)).toEqual(expected)
    expect(app.findAll('a').map((link) => link.textContent)).toEqual(
      app.c.rows.map(({ label }) => label),
    )
  })

  test('has no marker comments', async () => {
    const { target } = await table()
    expect(target.innerHTML).not.toContain('<!--')
  })

  test('is cleared in one write', async () => {
    const { set, find } = await table()
    const [remove, replaceChildren] = ['remove', 'replaceChildren'].map((name) =>
      spyOn(Element.prototype, name),
    )
    await set({ rows: [] })
    expect([remove.mock.calls.length, replaceChildren.mock.calls.length]).toEqual([0, 1])
    expect(find('table').childNodes).toHaveLength(0)
  })

  test('keeps its listeners when the data behind them changes', async () => {
    const { set } = await table()
    const listen = spyOn(EventTarget.prototype, 'addEventListener')
    await set({ rows: makeRows(1, 100) })
    expect(listen).not.toHaveBeenCalled()
  })

  test('inserts each new row once', async () => {
    const { set } = await table()
    const insert = spyOn(Node.prototype, 'insertBefore')
    await set({ rows: makeRows(200, 50) })
    expect(insert).toHaveBeenCalledTimes(50)
  })

  test('compiles and parses nothing for new rows', async () => {
    const { set, findAll } = await table()
    const spies = [spyOn(globalThis, 'eval'), spyOn(document, 'createElement')]
    await set({ rows: makeRows(200, 50) })
    expect(findAll('tr')).toHaveLength(50)
    for (const spy of spies) expect(spy).not.toHaveBeenCalled()
  })
})

test('a file is compiled in one go, however many expressions it has', async () => {
  const evaluate = spyOn(globalThis, 'eval')
  await compile('<p :a="1" @click="2">{{ 3 }}</p>'.repeat(50))
  expect(evaluate).toHaveBeenCalledOnce()
})

test.each([
  ['item of c.items', 1],
  ['_, item := range c.items', 1],
  ['{ id } of c.items', 2],
])('the loop %s compiles to %i function(s)', async (head, count) => {
  const evaluate = spyOn(globalThis, 'eval')
  await compile(`<p vg-for="${head}"></p>`)
  expect(evaluate.mock.calls[0][0].split('functions:')[1].match(/=>/g)).toHaveLength(count)
})
