import { buildRows } from './rows.js'

export const tableWith = (rows) => `
    <div>
      <button id="create" @click="create(1000)">Create 1,000 rows</button>
      <button id="create-many" @click="create(10000)">Create 10,000 rows</button>
      <button id="append" @click="append()">Append 1,000 rows</button>
      <button id="update" @click="update()">Update every tenth row</button>
      <button id="swap" @click="swap()">Swap rows</button>
      <button id="clear" @click="clear()">Clear</button>
      <table>
        <tbody>
${rows}
        </tbody>
      </table>
    </div>`

export default {
  template: tableWith(`
          <tr v-for="row of rows" :key="row.id" :class="row.id === selected ? 'danger' : null">
            <td class="id">{{ row.id }}</td>
            <td class="label"><a @click="selected = row.id">{{ row.label }}</a></td>
            <td class="action"><a @click="remove(row.id)"><span class="icon" aria-hidden="true"></span></a></td>
            <td></td>
          </tr>`),
  data: () => ({ rows: [], selected: 0 }),
  methods: {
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
  },
}
