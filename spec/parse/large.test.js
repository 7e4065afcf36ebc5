// Nothing here is timed. The sizes are such that quadratic work would outlast any test's time limit.
import { describe, expect, test } from 'vitest'
import { compile, parse } from 'vugu-js'
import { outcomeOf, rendered } from '../markup/faults.js'
import { expectConsole } from '../support/console.js'

const many = (text, count = 400_000) => text.repeat(count)
const nested = (open, inside, close, depth) => many(open, depth) + inside + many(close, depth)

describe('a large file compiles', () => {
  test.each([
    ['stray quotes among attributes', () => `<p ${many('a " ', 200_000)}>`],
    ['stray end tags', () => many('</b>')],
    ['stray end tags in SVG', () => `<svg>${many('<p>', 50_000)}${many('</b>')}</svg>`],
    ['CDATA', () => `<svg>${many('<![CDATA[a]]>', 100_000)}</svg>`],
    ['unclosed paragraphs', () => many('<p>', 50_000)],
    ['braces in an attribute', () => `<p title="${many('{{')}">`],
    ['runs of spaces', () => `<p lang=${many(' ', 2e6)}a title="=${many(' ', 2e6)}a">`],
    ['names and references in an expression', () => `{{ [${many('c.a,"&lt;",', 40_000)}] }}`],
    ['unclosed URLs in a style', () => `<style scoped>${many('url(', 1e6)}</style>`],
    ['an unclosed string in a style', () => `<style scoped>"${many('\\"', 1e6)}</style>`],
    ['a long data URL in a style', () => `<style scoped>a{b:url("${many('A', 4e6)}")}</style>`],
  ])('with %s', async (_, source) => expect(await compile(source())).toBeTypeOf('function'))
})

test('a file with very many unclosed elements warns of the first twenty', async () => {
  const logged = expectConsole('Add </a>')
  await compile(many('<a>\n', 50_000))
  expect(logged).toHaveLength(20)
})

test.each(['{{ { { { }}', '{{ /* }}', '{{ /[ }}'])(
  'many of %s are refused at the first',
  async (code) => {
    const error = await outcomeOf(many(code, 200_000))
    expect(error.code).toBe('bad-expression')
    expect(error.column).toBeLessThan(code.length)
  },
)

test('a file may have 5 MB, and no more', () => {
  const text = many('a', 5 * 1024 * 1024)
  expect(parse(text).children).toHaveLength(1)
  expect(() => parse(`${text}a`)).toThrow(expect.objectContaining({ code: 'file-too-large' }))
})

describe('elements', () => {
  test.each(['<b>', '<b vg-if="1">', '<b vg-for="1" vg-key="key">'])(
    'nest 500 deep as %s',
    async (tag) => {
      expect(await rendered(nested(tag, '{{ 1 }}', '</b>', 500))).toBe(
        nested('<b>', '1', '</b>', 500),
      )
    },
  )

  test.each(['</b>', ''])('are refused at the 501st, with the end tag %j', async (close) => {
    const error = await outcomeOf(nested('<b>\n', '', close, 100_000))
    expect(error).toMatchObject({ code: 'nesting-too-deep', line: 501, column: 1 })
  })

  test('may form a long chain of branches, or bind one name many times', async () => {
    const branches = `<i vg-if="0"/>${many('<i vg-else-if="0"/>', 15_000)}`
    expect(await rendered(`${branches}<b vg-else ${many(':class=0 ', 15_000)}/>`)).toBe('<b></b>')
  })
})

describe('code', () => {
  test('may be long, and nest as far as anyone would write it', async () => {
    expect(await rendered(`{{ 0${many('+1', 1000)} }} {{ ${nested('(', '1', ')', 200)} }}`)).toBe(
      '1000 1',
    )
  })

  test.each([
    ['brackets', `{{ ${nested('(', '1', ')', 50_000)} }}`],
    ['templates', `{{ ${nested('`${', '1', '}`', 50_000)} }}`],
    ['a sum', `{{ 1${many('+1', 50_000)} }}`],
    ['members', `{{ c${many('[c]', 100_000)} }}`],
    ['calls in a handler', `<p @click="c${many('(c)', 50_000)}">`],
    ['a pattern', `<p vg-for="${nested('[', 'a', ']', 50_000)} of 1">`],
    ['a script', `<script type="module">${nested('{', '', '}', 50_000)}</script>`],
  ])('that nests %s too deeply for the stack is refused', async (_, source) => {
    expect(await outcomeOf(source)).toMatchObject({
      name: 'VuguError',
      message: expect.stringContaining('nests too deeply'),
    })
  })
})
