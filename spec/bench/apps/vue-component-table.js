import Table, { tableWith } from './vue-table.js'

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
  template: tableWith(`
          <TableRow
            v-for="row of rows"
            :key="row.id"
            :row="row"
            :selected="row.id === selected"
            @select="selected = row.id"
            @remove="remove(row.id)"
          />`),
}
