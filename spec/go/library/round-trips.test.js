import { expect, test } from 'vitest'
import { loadLibrary } from '../../../interpreter/go/loading/library.js'
import { LEADS_TO, PACKAGES } from '../../../interpreter/go/packages/table.js'

const isFetched = (path) => PACKAGES[path]() instanceof Promise

test.for(Object.keys(LEADS_TO))('%s asks at once for just what it leads to', async (path) => {
  const needed = (await loadLibrary(path)).slice(0, -1).map((unit) => unit.package.path)
  expect(needed.filter(isFetched).sort()).toEqual(LEADS_TO[path])
})
