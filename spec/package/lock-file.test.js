import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

test('the lock file names no registry, so it installs from any', () => {
  const { packages } = JSON.parse(readFileSync(new URL('../../package-lock.json', import.meta.url)))
  expect(Object.keys(packages)).toContain('node_modules/lit-html')
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([])
})
