import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

async function rulesBrokenBy(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  return messages.map(({ ruleId }) => ruleId).filter((rule) => !rule.includes('unused'))
}

test.each([
  ['interpreter/3-run/markup/a.ts', "import { a } from '../components/a.js'"],
  ['interpreter/2-compile/directives/a.ts', "export { a } from '../children.js'"],
  ['renderer/dom/3-bind/a.ts', "export * from '../2-patch/stage.js'"],
  ['lib/loading/a.ts', "await import('../app/mount.js')"],
  ['interpreter/new-folder/a.ts', 'export {}'],
])('%s may not say: %s', async (file, code) => {
  expect(await rulesBrokenBy(file, code)).toEqual(['layout/folder-order'])
})

test.each([
  ['interpreter/3-run/components/a.ts', "import { a } from '../markup/a.js'"],
  ['interpreter/3-run/markup/a.ts', "import type { A } from '../components/a.js'"],
  ['interpreter/javascript/1-parse/a.ts', "import { parse } from 'acorn'"],
])('%s may say: %s', async (file, code) => {
  expect(await rulesBrokenBy(file, code)).toEqual([])
})

test.each(["import { parse } from 'acorn'", "import type { A } from '../../javascript/a.js'"])(
  'a directive knows no JavaScript: %s',
  async (code) => {
    const broken = await rulesBrokenBy('interpreter/2-compile/directives/a.ts', code)
    expect(broken).toEqual(['no-restricted-imports'])
  },
)
