import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile, parse, VuguError } from 'vugu-js'
import { loadFmt } from '../expressions/fmt.js'
import { allowConsole } from '../support/console.js'
import { runs } from '../support/generated.js'

const DEMOS = new URL('../../demos/', import.meta.url)
const demos = readdirSync(DEMOS, { recursive: true })
  .filter((name) => name.endsWith('.vugu'))
  .sort()
  .map((name) => readFileSync(new URL(name, DEMOS), 'utf8'))
const inDemos = (pattern) => demos.flatMap((text) => [...text.matchAll(pattern)].map((m) => m[1]))

const SPACES = [' ', '\n', '\r\n', '\0', '\uFEFF', '\u2028', '😀', '\uD800', 'é']
const MARKUP =
  `< > </ /> <! <!-- --> <![CDATA[ ]]> <? <!doctype = " ' & &amp; &#0; {{ }} { } : . @ / a
  <p <p> </p> <b> </b> <li> <td> <table> <br> <Br> </Br> <svg> <html> <head> <pre> <a-b </a-b> <X
  <main: <script> </script <style> </style> <textarea> <title> <Title> <link <plaintext> scoped
  <vg-template <vg-comp <vg-slot expr=a name=A vg-if=a vg-else vg-else-if=a vg-for=a vg-key=a vg-pre
  vg-content=a vg-model=c.a vg-var=a vg-js-create :=a :a=a @a.stop .a=a`.split(/\s+/)
const CODE =
  `( ) [ ] { } , ; . ?. : := = => ... ' " \` \${ / // /* */ \\ # & * + ++ ! ? ?? < 0 1n a _ c c.a
  data nil len event this super new typeof delete await async yield function class return let var of
  in range go func if for import import.meta export default arguments eval &lt; &quot;`.split(/\s+/)

const piece = (pieces) => fc.constantFrom(...pieces, ...SPACES)
const soup = (pieces) =>
  fc
    .array(fc.tuple(piece(pieces), fc.constantFrom('', ' ')), { maxLength: 24, size: 'max' })
    .map((parts) => parts.flat().join(''))

/** One of the originals, with a few ranges cut out, replaced, or repeated. */
function mutations(originals, pieces) {
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(6), fc.option(piece([...pieces, ''])))
  return fc
    .tuple(fc.constantFrom(...originals), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([original, edits]) =>
      edits.reduce((text, [place, length, insert]) => {
        const at = place % (text.length + 1)
        const repeated = text.slice(at, at + length * 8)
        return (
          text.slice(0, at) + (insert ?? repeated) + text.slice(insert === null ? at : at + length)
        )
      }, original),
    )
}

function expectInside(error, text) {
  if (!(error instanceof VuguError)) throw error
  const lines = text.split(/\r\n?|\n/)
  expect(error.line).toBeLessThanOrEqual(lines.length)
  expect(error.column).toBeGreaterThan(0)
  expect(error.column).toBeLessThanOrEqual(lines[error.line - 1].length + 1)
  expect(error).toMatchObject({ file: expect.stringContaining('inline.vugu') })
  expect(error.frame).toContain('^')
  // Either would be a fault in generated code, which the author cannot find.
  if (!text.includes('vg$')) expect(error.message).not.toMatch(/^SyntaxError|vg\$/)
}

function expectInOrder({ children = [], start, end }, text) {
  let position = start
  for (const child of children) {
    expect(child.start).toBeGreaterThanOrEqual(position)
    if (child.type === 'text') expect(child.value).toBe(text.slice(child.start, child.end))
    for (const { value, valueStart } of child.attributes ?? []) {
      expect(text.startsWith(value, valueStart)).toBe(true)
    }
    expectInOrder(child, text)
    position = child.end
  }
  expect(position).toBeLessThanOrEqual(end)
}

async function check(text) {
  let tree
  try {
    tree = parse(text)
  } catch (error) {
    expectInside(error, text)
  }
  if (tree) expectInOrder(tree, text)
  await compile(text).then(
    (type) => expect(type).toBeTypeOf('function'),
    (error) => expectInside(error, text),
  )
}

const quoted = (code) => `"${code.replaceAll('"', '&quot;')}"`
const orSoup = (originals) => fc.oneof(mutations(originals, CODE), soup(CODE))

// Scripts are run when they compile, so these lose their imports and stop at their first line.
const markups = demos.map((text) => text.replace(/<script.*?<\/script>/gs, ''))
const scripts = inDemos(/<script type="module">(.*?)<\/script>/gs).map((code) =>
  code.replace(/^\s*import .*$/gm, ''),
)
const loops = [
  ...inDemos(/vg-for="(.*?)"/gs),
  ...['i := 0; i < 9; i++', 'let i = 0;;', 'k, v := range c.a', '([a, b], i) of c.a', 'c.a'],
]

test.each([
  ['any text', fc.string({ unit: 'binary', size: 'medium' })],
  ['pieces of markup', soup(MARKUP)],
  ['a damaged demo', mutations(markups, [...MARKUP, ...CODE])],
  [
    'a damaged script',
    mutations(scripts, CODE).map((code) => `<script type=module>throw 0;${code}`),
  ],
  ['a damaged vg-for', orSoup(loops).map((code) => `<p vg-for=${quoted(code)}></p>`)],
  ['a damaged vg-for.noshadow', orSoup(loops).map((code) => `<p vg-for.noshadow=${quoted(code)}>`)],
  ['a damaged {{ }}', orSoup(inDemos(/{{(.*?)}}/gs)).map((code) => `<p>{{${code}}}</p>`)],
  [
    'a damaged handler',
    orSoup(inDemos(/@[\w.]+="(.*?)"/gs)).map((code) => `<p @a=${quoted(code)}>`),
  ],
  ['a damaged vg-model', orSoup(['c.a', 'a[0]']).map((code) => `<input vg-model=${quoted(code)}>`)],
])(
  '%s gives a component, or a VuguError inside the source',
  (_, texts) => {
    allowConsole('[missing-end-tag]')
    return fc.assert(fc.asyncProperty(texts, check), runs(100))
  },
  Infinity,
)

test('any format, with any values, gives a string', { timeout: Infinity }, async () => {
  const { Sprintf, Sprint } = await loadFmt()
  const formats = mutations(
    ['%d %s', '%+08.3f|%-5v', '%#x%q%c%T%e%g'],
    [...'%%%.0+-# dsvfxcg', '999'],
  )
  const value = fc.anything({
    key: fc.constantFrom('a', 'length', 'toString', 'valueOf', 'String', 'constructor'),
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
    withBoxedValues: true,
  })
  fc.assert(
    fc.property(formats, fc.array(value), (format, values) => {
      expect(Sprintf(format, ...values)).toBeTypeOf('string')
      expect(Sprint(...values)).toBeTypeOf('string')
    }),
    runs(200),
  )
})
