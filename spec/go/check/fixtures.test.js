// Each line of a fixture that has a fault says so: `// FAULT code "a part of the message"`.
import { expect, test } from 'vitest'
import { declarationFaults } from '../../../interpreter/go/errors/declarations.ts'
import { expressionFaults } from '../../../interpreter/go/errors/expressions.ts'
import { statementFaults } from '../../../interpreter/go/errors/statements.ts'
import { check, FIXTURES } from './check.js'

function expectedFaults(text) {
  return text.split('\n').flatMap((written, index) => {
    const [, code, part = ''] = /\/\/ FAULT ([\w-]+)(?: "(.*)")?$/.exec(written) ?? []
    return code
      ? [{ line: index + 1, code: `go-${code}`, message: expect.stringContaining(part) }]
      : []
  })
}

test.each(FIXTURES)('%s has the faults that it marks, and no others', (name, text) => {
  const { errors, warnings } = check(text, name)
  const faults = [...errors, ...warnings].map(({ line, code, message }) => ({
    line,
    code,
    message,
  }))
  expect(faults).toEqual(expectedFaults(text))
})

test('the fixtures show every fault that the check of one file can find', () => {
  const shown = FIXTURES.flatMap(([, text]) => expectedFaults(text).map(({ code }) => code))
  const all = Object.keys({ ...declarationFaults, ...expressionFaults, ...statementFaults })
  // The first takes two files, and the parser finds the second.
  expect(all.filter((code) => !shown.includes(code))).toEqual([
    'go-package-clash',
    'go-bad-select-case',
  ])
})
