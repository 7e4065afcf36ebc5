import { readFileSync } from 'node:fs'
import { test } from 'vitest'
import { openSite } from './site.js'

const VERSION_1 = readFileSync(new URL('fixtures/scroll-v1.json', import.meta.url), 'utf8')

/** Without the Navigation API an entry is known by its state, which a fixture can name. */
function startWith(stored) {
  window.navigation = undefined
  history.replaceState({ vuguEntry: 0.25 }, '')
  sessionStorage.setItem('vugu-router-scroll', stored)
}

test.for([
  ['version 1', VERSION_1, 2500],
  ['an unknown version', VERSION_1.replace('1', '0'), 0],
  ['damaged text', VERSION_1.slice(0, 20), 0],
])('a reload with stored positions of %s', async ([, stored, top]) => {
  const before = (page) => page.evaluateOnNewDocument(startWith, stored)
  const { page, shows, release, frames, isAt } = await openSite(false, '/slow', { before })
  await page.reload()
  await release()
  await shows('slow')
  await frames()
  await isAt(top)
})
