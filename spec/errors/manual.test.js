import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { catalogue } from '../../interpreter/errors/catalogue.js'
import { deployCatalogue } from '../../lib/cli/deploy/web/findings.js'

test('the manual lists every code, and no other', () => {
  const manual = readFileSync(new URL('../../docs/errors.md', import.meta.url), 'utf8')
  const rows = manual.slice(manual.indexOf('## Codes')).matchAll(/^\| `([a-z-]+)` /gm)
  expect(Array.from(rows, ([, code]) => code).sort()).toEqual(
    Object.keys({ ...catalogue, ...deployCatalogue }).sort(),
  )
})
