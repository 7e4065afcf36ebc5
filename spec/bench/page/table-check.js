const ROW_SHAPE =
  'tr > td.id:first-child + td.label:has(> a) + td.action:has(> a > span.icon[aria-hidden=true]) + td:last-child'
const ELEMENTS_PER_ROW = 8
const WATCHED_POSITIONS = [0, 1, 2, 3, 4, 500, 997, 998]

const idOf = (element) => Number(element.cells[0].textContent)
const squeeze = (text) => text.replace(/\s+/g, '')

function expectSame(subject, actual, expected) {
  if (actual !== expected) throw new Error(`Wrong ${subject}: expected ${expected}, got ${actual}.`)
}

/**
 * Throws unless `body` shows exactly `rows`. It reaches few nodes from script, since each one
 * would gain a wrapper on the heap that is being measured.
 */
export function checkTable(body, { rows, selected }) {
  const count = (selector) => body.querySelectorAll(selector).length
  expectSame('number of rows', body.rows.length, rows.length)
  expectSame('number of elements', count(':not(template)'), rows.length * ELEMENTS_PER_ROW)
  expectSame('number of well-formed rows', count(ROW_SHAPE), rows.length)

  const text = rows.map(({ id, label }) => id + label).join('')
  if (squeeze(body.textContent) !== squeeze(text)) throw new Error('Wrong text in the rows.')

  const marked = [...body.querySelectorAll('.danger')].map(idOf).join()
  expectSame('selection', marked, rows.some(({ id }) => id === selected) ? String(selected) : '')
}

/** Notes some rows; the result throws unless each has kept its id and element together since. */
export function watchKeys(body) {
  const watched = WATCHED_POSITIONS.map((position) => body.rows[position])
    .filter(Boolean)
    .map((element) => ({ element, id: idOf(element) }))

  return ({ rows }) => {
    for (const { element, id } of watched) {
      const position = rows.findIndex((row) => row.id === id)
      const isKeyed = position < 0 ? !element.isConnected : body.rows[position] === element
      if (!isKeyed) throw new Error(`The element of row ${id} did not follow its key.`)
    }
  }
}
