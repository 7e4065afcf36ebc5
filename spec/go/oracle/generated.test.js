// Seeded programs, which must print here what they print under `go run`.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { folderWith } from '../../cli/folder.js'
import { runs } from '../../support/generated.js'
import { SUBJECTS } from './generators.js'
import { runInSandbox } from './sandbox.js'

const PRELUDE = readFileSync(new URL('generated-prelude.go', import.meta.url), 'utf8')
const END_OF_CASE = '-- end --'

test.each(Object.keys(SUBJECTS))('%s', async (subject) => {
  const cases = fc.sample(SUBJECTS[subject], {
    ...runs(subject === 'slices' ? 150 : 1000),
    unbiased: true,
  })
  const functions = cases.map((statement, index) => `func case${index}() { ${statement} }\n`)
  const calls = cases.map((_, index) => `case${index}(); fmt.Println("${END_OF_CASE}")\n`)
  const files = {
    'main.go': `${PRELUDE}\n${functions.join('')}\nfunc main() {\n${calls.join('')}}\n`,
  }

  const options = { cwd: folderWith(files), maxBuffer: 2 ** 28 }
  const expected = `${execFileSync('go', ['run', '-gcflags=-N -l', 'main.go'], options)}`.split(
    END_OF_CASE,
  )
  const { code, output } = await runInSandbox(files)
  expect(code, output.slice(-2000)).toBe(0)
  const actual = output.split(END_OF_CASE)
  const results = cases.map((statement, index) => ({
    statement,
    go: expected[index],
    here: actual[index],
  }))
  expect(results.filter(({ go, here }) => go !== here)).toEqual([])
})
