import htm from 'htm'
import { h, render } from 'preact'
import { useState } from 'preact/hooks'
import { buildRows } from './rows.js'

const html = htm.bind(h)

function Table() {
  const [rows, setRows] = useState([])
  const [selected, select] = useState(0)

  const create = (count) => setRows(buildRows(count))
  const append = () => setRows([...rows, ...buildRows(1000)])
  const update = () =>
    setRows(rows.map((row, i) => (i % 10 ? row : { ...row, label: `${row.label} !!!` })))
  const swap = () => rows.length > 998 && setRows(rows.with(1, rows[998]).with(998, rows[1]))
  const clear = () => setRows([])
  const remove = (id) => setRows(rows.filter((row) => row.id !== id))

  const rowView = (row) =>
    html`<tr key=${row.id} class=${row.id === selected ? 'danger' : null}>
      <td class="id">${row.id}</td>
      <td class="label"><a onClick=${() => select(row.id)}>${row.label}</a></td>
      <td class="action">
        <a onClick=${() => remove(row.id)}><span class="icon" aria-hidden="true"></span></a>
      </td>
      <td></td>
    </tr>`

  return html`<div>
    <button id="create" onClick=${() => create(1000)}>Create 1,000 rows</button>
    <button id="create-many" onClick=${() => create(10000)}>Create 10,000 rows</button>
    <button id="append" onClick=${() => append()}>Append 1,000 rows</button>
    <button id="update" onClick=${() => update()}>Update every tenth row</button>
    <button id="swap" onClick=${() => swap()}>Swap rows</button>
    <button id="clear" onClick=${() => clear()}>Clear</button>
    <table>
      <tbody>
        ${rows.map(rowView)}
      </tbody>
    </table>
  </div>`
}

render(h(Table), document.querySelector('#app'))
