import { html, nothing, render } from '/node_modules/lit-html/lit-html.js'
import { repeat } from '/node_modules/lit-html/directives/repeat.js'
import { buildRows } from './rows.js'

const state = {
  rows: [],
  selected: 0,
  create(count) {
    this.rows = buildRows(count)
  },
  append() {
    this.rows.push(...buildRows(1000))
  },
  update() {
    for (let i = 0; i < this.rows.length; i += 10) this.rows[i].label += ' !!!'
  },
  swap() {
    const { rows } = this
    if (rows.length < 999) return
    const second = rows[1]
    rows[1] = rows[998]
    rows[998] = second
  },
  clear() {
    this.rows = []
  },
  remove(id) {
    const index = this.rows.findIndex((row) => row.id === id)
    this.rows.splice(index, 1)
  },
  select(id) {
    this.selected = id
  },
}

function act(method, argument) {
  state[method](argument)
  draw()
}

// The template starts and ends at the tag, so that a row has no text nodes around it.
const rowView = (row) =>
  html`<tr class=${row.id === state.selected ? 'danger' : nothing}>
    <td class="id">${row.id}</td>
    <td class="label"><a @click=${() => act('select', row.id)}>${row.label}</a></td>
    <td class="action">
      <a @click=${() => act('remove', row.id)}><span class="icon" aria-hidden="true"></span></a>
    </td>
    <td></td>
  </tr>`

const tableView = () =>
  html`<div>
    <button id="create" @click=${() => act('create', 1000)}>Create 1,000 rows</button>
    <button id="create-many" @click=${() => act('create', 10000)}>Create 10,000 rows</button>
    <button id="append" @click=${() => act('append')}>Append 1,000 rows</button>
    <button id="update" @click=${() => act('update')}>Update every tenth row</button>
    <button id="swap" @click=${() => act('swap')}>Swap rows</button>
    <button id="clear" @click=${() => act('clear')}>Clear</button>
    <table>
      <tbody>
        ${repeat(state.rows, (row) => row.id, rowView)}
      </tbody>
    </table>
  </div>`

const draw = () => render(tableView(), document.querySelector('#app'))

draw()
