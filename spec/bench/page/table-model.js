import { labelOf } from '../apps/rows.js'

const button = (id) => document.getElementById(id)
const link = (index, cell) => document.querySelector('tbody').rows[index].querySelector(`${cell} a`)

/** What the table should hold. Each action changes that, and gives the element to click for it. */
export class TableModel {
  rows = []
  selected = 0
  #nextId = 1
  #selections = 0

  #build(count) {
    return Array.from({ length: count }, () => {
      const id = this.#nextId++
      return { id, label: labelOf(id) }
    })
  }

  create() {
    this.rows = this.#build(1000)
    return button('create')
  }

  createMany() {
    this.rows = this.#build(10000)
    return button('create-many')
  }

  append() {
    this.rows.push(...this.#build(1000))
    return button('append')
  }

  update() {
    for (let i = 0; i < this.rows.length; i += 10) this.rows[i].label += ' !!!'
    return button('update')
  }

  select() {
    // Never the row that is selected already, which would leave nothing to do.
    const index = 2 + (this.#selections++ % 10)
    this.selected = this.rows[index].id
    return link(index, '.label')
  }

  swap() {
    this.rows = this.rows.with(1, this.rows[998]).with(998, this.rows[1])
    return button('swap')
  }

  remove() {
    this.rows.splice(3, 1)
    return link(3, '.action')
  }

  clear() {
    this.rows = []
    return button('clear')
  }
}
