import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { compile } from 'vugu-js'
import { rendered } from './faults.js'

const manual = readFileSync(new URL('../../docs/markup.md', import.meta.url), 'utf8')
const found = (pattern) => Array.from(manual.matchAll(pattern), (match) => match.slice(1))

test('each example of fmt gives the result beside it', async () => {
  const examples = found(/\| `(fmt\.Sprintf\(.*?)` +\| `(.*?)`/g)
  expect(examples).not.toHaveLength(0)
  for (const [code, text] of examples) {
    expect(await rendered(`{{ vugu.HTML(${code}) }}`)).toBe(text)
  }
})

test('each modifier and key name is accepted', async () => {
  const events = manual.slice(manual.indexOf('## Events'), manual.indexOf('## Formatting'))
  const modifiers = events.match(/(?<=`)\.[\w-]+(?=`)/g)
  expect(modifiers).toContain('.page-up')
  const source = `<p ${modifiers.map((modifier) => `@${modifier === '.middle' ? 'click' : 'keydown'}${modifier}`).join(' ')}></p>`
  expect(await compile(source)).toBeTypeOf('function')
})
