const SIZES = ['tiny', 'small', 'narrow', 'wide', 'large', 'tall', 'enormous']
const COLOURS = ['red', 'amber', 'green', 'teal', 'blue', 'violet', 'grey', 'black', 'white']
const THINGS = ['table', 'kettle', 'bridge', 'lamp', 'keyboard', 'boat', 'clock', 'window']

const pick = (words, id) => words[id % words.length]

/** A function of the id, so that every entry lays out the same text and can be checked. */
export const labelOf = (id) => `${pick(SIZES, id)} ${pick(COLOURS, id)} ${pick(THINGS, id)}`

let nextId = 1

export function buildRows(count) {
  return Array.from({ length: count }, () => {
    const id = nextId++
    return { id, label: labelOf(id) }
  })
}
