// Every export is kept for good, so adding one has to be a decision.
import { expect, test } from 'vitest'

const LIBRARY = [
  ...['HTML', 'VuguError', 'compile', 'emit', 'load', 'mount', 'register', 'renderToString'],
  ...['scan', 'update', 'BuildEnv', 'ChangeCounter', 'JSRenderer', 'LineCounter', 'ModTracker'],
  ...['StaticRenderer', 'VGNode', 'VGNodeType', 'computeHash', 'parse', 'reactive', 'toRaw'],
]

test.each([
  ['vugu.js', LIBRARY],
  ['index.js', LIBRARY],
  ['node.js', LIBRARY],
  ['router.js', ['Router']],
])('dist/%s exports exactly the public API', async (file, names) => {
  const module = await import(new URL(`../../dist/${file}`, import.meta.url).href)
  expect(Object.keys(module).sort()).toEqual(names.toSorted())
})
