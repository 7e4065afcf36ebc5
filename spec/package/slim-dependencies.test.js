// The build cuts down three dependencies. Each must still behave as the package that it came from.
import { readFileSync } from 'node:fs'
import * as acorn from 'acorn'
import * as astring from 'astring'
import fc from 'fast-check'
import { Tokenizer } from 'htmlparser2'
import { expect, test } from 'vitest'
import { slimAcorn } from '../build/slim-acorn.js'
import { slimAstring } from '../build/slim-astring.js'
import { slimHtmlParser } from '../build/slim-html-parser.js'
import { runs } from '../support/generated.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

function slim(plugin, file) {
  const { code } = plugin.transform(read(`../../node_modules/${file}`), `/node_modules/${file}`)
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
}

const slimmed = {
  acorn: await slim(slimAcorn(), 'acorn/dist/acorn.mjs'),
  astring: await slim(slimAstring(), 'astring/dist/astring.mjs'),
  htmlparser2: await slim(slimHtmlParser(), 'htmlparser2/dist/Tokenizer.js'),
}

const MODULE = { ecmaVersion: 'latest', sourceType: 'module' }
const LINES = read('fixtures/syntax.txt').trim().split('\n')
const SAMPLES = [...LINES, ...LINES.flatMap((line) => line.split('; '))]
const PIECES = [...new Set(LINES.join(' ').match(/\w+|\S/g)), ' ', '\n', '\r\n', '\u2028', '\xa0']

/** A sample in which a few characters have given way to a piece of another. */
const mutants = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.nat(), fc.nat(3), fc.constantFrom('', ...PIECES))
  .map(([text, at, length, piece]) => {
    const start = at % text.length
    return text.slice(0, start) + piece + text.slice(start + length)
  })
  .filter((code) => code.isWellFormed())

/** Leaves out what the library never reads, and makes no difference between false and missing. */
function comparable(key, value) {
  const isUnread =
    /^(directive|sourceType|bigint|regex|cooked)$/.test(key) ||
    (key === 'expression' && value === true) ||
    (key === 'value' && this.type === 'Literal' && typeof value !== 'string')
  return isUnread || value === false || value === null ? undefined : value
}

function outcome(action) {
  try {
    return JSON.parse(JSON.stringify(action(), comparable))
  } catch ({ message, pos, raisedAt }) {
    // The engine words the faults of regular expressions.
    if (/(Invalid|Duplicate) regular expression|RegExp/.test(message))
      return 'a bad regular expression'
    return { message: message.replace(/ \(\d+:\d+\)$/, ''), pos, raisedAt }
  }
}

function expectSameParse(code, preserveParens = false) {
  const tree = ({ parse }) => outcome(() => parse(code, { ...MODULE, preserveParens }))
  const tokens = ({ tokenizer }) =>
    outcome(() => Array.from(tokenizer(code, MODULE), (t) => [t.type.label, t.start, t.end]))
  const [actual, expected] = [tree(slimmed.acorn), tree(acorn)]
  // Of two faults in one function, a misplaced 'use strict' is reported last instead of first.
  const mayDiffer = /'use strict'/.test(expected.message)
  expect(actual, code).toEqual(
    mayDiffer ? expect.objectContaining({ pos: expect.any(Number) }) : expected,
  )
  expect(tokens(slimmed.acorn), code).toEqual(tokens(acorn))
}

function expectSamePrint(code) {
  const wrapped = `async () => {${code}\n}`
  if (/\bimport\s*\(/.test(code) || !outcome(() => acorn.parse(wrapped, MODULE)).body) return
  const printedBy = ({ parse }, { generate, GENERATOR: generator }) =>
    generate(parse(wrapped, MODULE).body[0].expression, { generator }).replace(/^ +/gm, '')
  expect(printedBy(slimmed.acorn, slimmed.astring)).toBe(printedBy(acorn, astring))
}

test('acorn gives the same trees, tokens and errors', () => {
  for (const code of SAMPLES) expectSameParse(code)
  expectSameParse(read('../../node_modules/lit-html/development/lit-html.js'))
  expect(() => slimmed.acorn.parse("(a = 1) => { 'use strict' }", MODULE)).toThrow(/'use strict'/)
  fc.assert(fc.property(mutants, fc.boolean(), expectSameParse), runs(5000))
})

test('acorn and astring together print the same code', () => {
  for (const code of SAMPLES) expectSamePrint(code)
  fc.assert(fc.property(mutants, expectSamePrint), runs(2000))
})

test("htmlparser2's tokenizer makes the same calls", () => {
  const pieces = `< > </ /> <! <? <!-- --> --!> - <![CDATA[ ]]> <!doctype = " ' &amp; a B
    <script </script <style </style <title </title <textarea </textarea <div </div`.split(/\s+/)
  const chunks = fc.array(fc.string({ unit: fc.constantFrom(' ', '\n', ...pieces) }))
  const callsOf = (Class, texts) => {
    const calls = []
    const record =
      (_, name) =>
      (...args) =>
        void calls.push([name, ...args])
    const options = { decodeEntities: false, recognizeSelfClosing: true }
    const tokenizer = new Class(options, new Proxy({}, { get: record }))
    for (const text of texts) tokenizer.write(text)
    tokenizer.end()
    return calls
  }
  fc.assert(
    fc.property(chunks, (texts) => {
      expect(callsOf(slimmed.htmlparser2.default, texts)).toEqual(callsOf(Tokenizer, texts))
    }),
    runs(2000),
  )
})

test('the build stops when the text of a dependency has changed', () => {
  const build = () => slimAcorn().transform('// newer', '/node_modules/acorn/dist/acorn.mjs')
  expect(build).toThrow(/acorn\.mjs has changed/)
})
