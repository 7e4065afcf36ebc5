import { buildRows } from './rows.js'

const body = document.querySelector('tbody')
const template = document.createElement('tr')
template.innerHTML =
  '<td class="id"> </td><td class="label"><a> </a></td>' +
  '<td class="action"><a><span class="icon" aria-hidden="true"></span></a></td><td></td>'

let rows = []
let selected = null

function append(count) {
  for (const { id, label } of buildRows(count)) {
    const element = template.cloneNode(true)
    const text = element.firstChild.nextSibling.firstChild.firstChild
    element.firstChild.firstChild.data = id
    text.data = label
    rows.push({ id, label, element, text })
    body.appendChild(element)
  }
}

function clear() {
  body.textContent = ''
  rows = []
  selected = null
}

function create(count) {
  clear()
  append(count)
}

function update() {
  for (let i = 0; i < rows.length; i += 10) rows[i].text.data = rows[i].label += ' !!!'
}

function swap() {
  if (rows.length < 999) return
  const [early, late] = [rows[1], rows[998]]
  const afterLate = late.element.nextSibling
  body.insertBefore(late.element, early.element)
  body.insertBefore(early.element, afterLate)
  rows[1] = late
  rows[998] = early
}

function select(element) {
  selected?.removeAttribute('class')
  element.className = 'danger'
  selected = element
}

function remove(element) {
  const index = rows.findIndex((row) => row.element === element)
  rows.splice(index, 1)
  element.remove()
}

const onClick = (selector, listener) =>
  document.querySelector(selector).addEventListener('click', listener)

onClick('#create', () => create(1000))
onClick('#create-many', () => create(10000))
onClick('#append', () => append(1000))
onClick('#update', update)
onClick('#swap', swap)
onClick('#clear', clear)
onClick('tbody', ({ target }) => {
  if (target.closest('.label a')) select(target.closest('tr'))
  if (target.closest('.action a')) remove(target.closest('tr'))
})
