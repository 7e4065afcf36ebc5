import { demos } from '../demos.js'
import { fetchText } from './fetch-text.js'
import { ROOT } from './files.js'

const CATS = 'biscuit cocoa domino fog honey ink marmalade mochi patch pepper rusty slate'

/**
 * The files of each demo, besides root.vugu: no server lists a folder. A demo's index.html belongs
 * here only if the demo needs more of its page than demo.css. The preview makes its own
 * vugu-files.json.
 */
const DEMO_FILES = {
  board: [
    'card-columns.vugu',
    'stage-header.vugu',
    'task-card.vugu',
    'modal-dialog.vugu',
    'task-form.vugu',
    'text-field.vugu',
    'choice-field.vugu',
    'store.js',
    'storage.js',
    'tasks.js',
    'samples.js',
    'drag.js',
  ],
  go: [
    'setup.go',
    'atlas.go',
    'booking.go',
    'planet-list.vugu',
    'planet-page.vugu',
    'planet-globe.vugu',
    'booking-form.vugu',
    'trip-ticket.vugu',
    'not-found.vugu',
    'planets.json',
    'go.mod',
  ],
  counter: [],
  gallery: [
    'cat-card.vugu',
    ...[1, 2, 3].map((page) => `data/page-${page}.json`),
    ...CATS.split(' ').map((cat) => `data/${cat}.svg`),
  ],
  todomvc: ['todo-item.vugu', 'storage.js', 'index.html'],
  form: [],
  table: ['data-table.vugu', 'add-button.vugu', 'basket-summary.vugu', 'basket.js', 'teas.js'],
  chart: ['line-chart.vugu', 'chart-line.vugu', 'daylight.js'],
  clock: ['clock-face.vugu', 'draw-clock.js'],
  'full-html': [],
  router: [
    'tea-details.vugu',
    'not-found.vugu',
    'basket.js',
    'teas.js',
    'pages/index.vugu',
    'pages/brewing-guide.vugu',
    'pages/basket.vugu',
    'pages/table.css',
  ],
}

export const examples = [
  { id: 'hello', title: 'Hello', folder: './hello/', others: ['star-rating.vugu'] },
  { id: 'hello-go', title: 'Hello in Go', folder: './hello-go/', others: ['star-rating.vugu'] },
  {
    id: 'word-count',
    title: 'Word count in Go',
    folder: './word-count/',
    others: ['root.go', 'words/count.go', 'go.mod'],
  },
  ...demos
    .filter(({ folder }) => folder in DEMO_FILES)
    .map(({ folder: id, title }) => ({ id, title, folder: `../${id}/`, others: DEMO_FILES[id] })),
]

export const exampleFragment = (id = examples[0].id) => `#example=${id}`

/** The id of the example that a fragment names, or else of the first. */
export const exampleAt = (fragment) =>
  new URLSearchParams(fragment.slice(1)).get('example') ?? examples[0].id

export async function loadExample(id) {
  const example = examples.find((example) => example.id === id)
  if (!example) throw new Error(`There is no example called “${id}”.`)
  const load = async (name) => ({ name, text: await fetchText(example.folder + name) })
  return Promise.all([ROOT, ...example.others].map(load))
}
