import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { goCatalogue } from '../../../interpreter/go/errors/catalogue.ts'

test('the manual lists every code, and no other', () => {
  const manual = readFileSync(new URL('../../../docs/go-errors.md', import.meta.url), 'utf8')
  const rows = manual.slice(manual.indexOf('## Codes')).matchAll(/^\| `([a-z-]+)` /gm)
  expect(Array.from(rows, ([, code]) => code).sort()).toEqual(Object.keys(goCatalogue).sort())
})
