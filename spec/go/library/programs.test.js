// Each fixture ends with what Go 1.23 prints for it. They show what Go 1.19's examples cannot.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { runMain } from '../../../interpreter/go/index.ts'
import { runWith } from '../support/run-go.js'

const FOLDER = new URL('fixtures/', import.meta.url)

test.each(readdirSync(FOLDER))('%s prints what Go prints', async (name) => {
  const text = readFileSync(new URL(name, FOLDER), 'utf8')
  const { code, output } = await runWith(runMain, text)
  expect(output).toBe(text.split('// Output:\n')[1].replace(/^\/\/ ?/gm, ''))
  expect(code).toBe(0)
})
