import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../support/generated.js'
import { runGo } from '../support/go.js'

const FOLDER = new URL('fixtures/', import.meta.url)

const PROGRAMS = readdirSync(FOLDER).map((name) =>
  readFileSync(new URL(name, FOLDER), 'utf8').split('// Output:')[0].split(/(\w+)/),
)

/** Compiles the translation without running it: a changed program may never end. */
function evaluate(code) {
  ;(0, eval)(code)
  return () => () => {}
}

test('a program with one word in place of another translates, or is refused with a position', async () => {
  let translatedCount = 0
  const place = fc.noBias(fc.nat())
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...PROGRAMS), place, place, async (parts, to, from) => {
      const wordAt = (index) => 2 * (index % (parts.length >> 1)) + 1
      const text = parts.with(wordAt(to), parts[wordAt(from)]).join('')
      const fault = await runGo(text, { evaluate }).then(
        () => void translatedCount++,
        (thrown) => thrown,
      )
      if (fault)
        expect(fault, fault.stack).toMatchObject({ name: 'VuguError', file: '/app/main.go' })
    }),
    runs(200),
  )
  expect(translatedCount).toBeGreaterThan(0)
})
