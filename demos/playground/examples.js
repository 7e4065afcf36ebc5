import { fetchText } from './fetch-text.js'
import { ROOT } from './files.js'

/** All but the first are the demos themselves. `others` are the files beside root.vugu. */
export const examples = [
  { id: 'hello', title: 'Hello', folder: './hello/', others: ['star-rating.vugu'] },
  { id: 'counter', title: 'Counter', folder: '../counter/', others: [] },
  { id: 'form', title: 'Form', folder: '../form/', others: [] },
  {
    id: 'table',
    title: 'Data table',
    folder: '../table/',
    others: ['data-table.vugu', 'add-button.vugu', 'basket-summary.vugu', 'basket.js', 'teas.js'],
  },
  {
    id: 'chart',
    title: 'SVG chart',
    folder: '../chart/',
    others: ['line-chart.vugu', 'chart-line.vugu', 'daylight.js'],
  },
  {
    id: 'clock',
    title: 'Canvas clock',
    folder: '../clock/',
    others: ['clock-face.vugu', 'draw-clock.js'],
  },
]

export async function loadExample(id) {
  const example = examples.find((example) => example.id === id)
  if (!example) throw new Error(`There is no example called “${id}”.`)
  const load = async (name) => ({ name, text: await fetchText(example.folder + name) })
  return Promise.all([ROOT, ...example.others].map(load))
}
