import { readFileSync } from 'node:fs'

/** The minified files that a page loads for each entry, as name and path in the project. */
const LIBRARIES = {
  vugu: { 'vugu.js': 'dist/vugu.js' },
  'lit-html': {
    'lit-html.js': 'node_modules/lit-html/lit-html.js',
    'directive.js': 'node_modules/lit-html/directive.js',
    'directive-helpers.js': 'node_modules/lit-html/directive-helpers.js',
    'repeat.js': 'node_modules/lit-html/directives/repeat.js',
  },
  vue: { 'vue.js': 'node_modules/vue/dist/vue.esm-browser.prod.js' },
  preact: {
    'preact.js': 'node_modules/preact/dist/preact.mjs',
    'hooks.js': 'node_modules/preact/hooks/dist/hooks.mjs',
    'htm.js': 'node_modules/htm/dist/htm.module.js',
  },
  alpine: { 'alpine.js': 'node_modules/alpinejs/dist/module.esm.min.js' },
  'petite-vue': { 'petite-vue.js': 'node_modules/petite-vue/dist/petite-vue.iife.js' },
  'vue3-sfc-loader': {
    'vue-runtime.js': 'node_modules/vue/dist/vue.runtime.esm-browser.prod.js',
    'vue3-sfc-loader.js': 'node_modules/vue3-sfc-loader/dist/vue3-sfc-loader.esm.js',
  },
}

export const LIBRARY_ENTRIES = Object.keys(LIBRARIES)

/** The contents of an entry's library files, by name. */
export function readLibrary(entry) {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url))
  return Object.fromEntries(
    Object.entries(LIBRARIES[entry]).map(([name, path]) => [name, read(path)]),
  )
}
