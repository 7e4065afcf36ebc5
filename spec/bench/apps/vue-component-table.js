import Table from './vue-table.js'

const TableRow = {
  template: `
    <tr :class="selected ? 'danger' : null">
      <td class="id">{{ row.id }}</td>
      <td class="label"><a @click="$emit('select')">{{ row.label }}</a></td>
      <td class="action"><a @click="$emit('remove')"><span class="icon" aria-hidden="true"></span></a></td>
      <td></td>
    </tr>`,
  props: ['row', 'selected'],
  emits: ['select', 'remove'],
}

export default {
  ...Table,
  components: { TableRow },
  template: `
    <div>
      <button id="create" @click="create(1000)">Create 1,000 rows</button>
      <button id="create-many" @click="create(10000)">Create 10,000 rows</button>
      <button id="append" @click="append()">Append 1,000 rows</button>
      <button id="update" @click="update()">Update every tenth row</button>
      <button id="swap" @click="swap()">Swap rows</button>
      <button id="clear" @click="clear()">Clear</button>
      <table>
        <tbody>
          <TableRow
            v-for="row of rows"
            :key="row.id"
            :row="row"
            :selected="row.id === selected"
            @select="selected = row.id"
            @remove="remove(row.id)"
          />
        </tbody>
      </table>
    </div>`,
}
