/** Everything that is compared, by the name that `--entries` takes. */
export const TITLES = {
  dom: 'Hand-written DOM',
  vugu: 'vugu-js',
  'vugu-components': 'vugu-js, rows as components',
  'vugu-go': 'vugu-js in Go',
  'vugu-go-main': 'vugu-js in Go, own main',
  'vugu-dist': 'vugu-js after vugu dist',
  'vugu-prerendered': 'vugu-js, pre-rendered',
  html: 'The same HTML alone',
  before: 'vugu-js before',
  'before-components': 'vugu-js before, rows as components',
  'lit-html': 'lit-html',
  vue: 'Vue',
  'vue-preloaded': 'Vue with modulepreload',
  'vue-components': 'Vue, rows as components',
  preact: 'Preact + htm',
  alpine: 'Alpine',
  'petite-vue': 'petite-vue',
  'vue3-sfc-loader': 'vue3-sfc-loader',
}

/** These run the app of another entry on the build that `--before` names. */
export const EARLIER = { before: 'vugu', 'before-components': 'vugu-components' }

/** These are compared only in how they start, or in static rendering. */
const WITHOUT_TABLE = [
  'vugu-go-main',
  'vugu-dist',
  'vugu-prerendered',
  'html',
  'vue-preloaded',
  'vue-components',
  'vue3-sfc-loader',
]

/** The entries that have a table in apps/. */
export const TABLE_ENTRIES = Object.keys(TITLES).filter((name) => !WITHOUT_TABLE.includes(name))

/** These are far enough behind the rest that half the rounds place them. */
export const SLOW_ENTRIES = ['alpine', 'petite-vue']

export const isOurs = (entry) => entry.startsWith('vugu')
