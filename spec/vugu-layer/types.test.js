import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const path = (name) => fileURLToPath(new URL(name, import.meta.url))

test('a Builder, a hook and a hand loop are written in strict TypeScript without a cast', () => {
  const app = path('fixtures/typed-app.ts')
  const program = ts.createProgram([app], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    paths: { 'vugu-js': [path('../../lib/index.ts')] },
  })
  const messages = program
    .getSemanticDiagnostics(program.getSourceFile(app))
    .map(({ file, start, messageText }) => ({
      at: file.text.slice(start, start + 40),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  expect(messages).toEqual([])
})
