import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as vugu from 'vugu-js'

test('the table at the top of the API reference names exactly what is exported', () => {
  const [top] = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8').split('\n## ')
  const rows = top.match(/^\|.*/gm).join('\n')
  const named = Array.from(rows.matchAll(/`(\w+)`/g), ([, name]) => name)
  expect(named.sort()).toEqual(Object.keys(vugu).sort())
})
