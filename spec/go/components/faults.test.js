// A fault in Go markup has its place in the file. Each case marks that with ‸.
import { expect, test } from 'vitest'
import { compile, renderToString, VuguError } from 'vugu-js'
import { folderWith } from '../../cli/folder.js'
import { expectConsole } from '../../support/console.js'

const SCRIPT = `<script type="application/x-go">
type Row struct{ Name string }
type Root struct{ Count int; Rows []Row; Next *Root }
type Box struct{ Size int; Cells map[string]vugu.Builder }
func (*Box) Build(*vugu.BuildIn) *vugu.BuildOut { return nil }
func (c *Root) Save() {}
</script>`

async function expectFault(marked, code, words) {
  const text = marked.includes('<script') ? marked : `${marked}\n${SCRIPT}`
  const before = text.slice(0, text.indexOf('‸')).split('\n')
  const compiling = compile(text.replace('‸', ''), { url: 'file:///nowhere/root.vugu' })
  const error = await renderToString(compiling).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(VuguError)
  expect(error).toMatchObject({
    code,
    message: expect.stringContaining(words),
    file: 'file:///nowhere/root.vugu',
    line: before.length,
    column: before.at(-1).length + 1,
  })
}

test.each([
  ['<p>{{ c.‸Cuont }}</p>', 'go-no-member', 'did you mean Count?'],
  ['<p>{{ c.Count + ‸}}</p>', 'go-syntax-error', 'the end of the code'],
  ['<p vg-if="‸c.Count"></p>', 'go-wrong-operand', 'c.Count != 0'],
  ['<p vg-if="1 &lt; 2 &amp;&amp; ‸nope"></p>', 'go-undefined', 'nope'],
  ['<p vg-for="row ‸of c.Rows"></p>', 'go-foreign-syntax', 'range'],
  ['<p vg-for="_, row := range ‸c.Next"></p>', 'go-wrong-operand', 'range'],
  ['<p vg-for="_, row := range c.Rows"></p>{{ ‸row }}', 'go-undefined', 'row'],
  ['<p vg-for="_, row := range c.Rows" vg-key="‸c.Rows"></p>', 'go-wrong-operand', 'comparable'],
  ['<p @click="‸c.Save"></p>', 'go-unused-value', 'c.Save()'],
  ['<p vg-attr="‸c.Count"></p>', 'go-not-assignable', 'VGAttributeLister'],
  ['<vg-comp expr="‸c.Count"></vg-comp>', 'go-not-assignable', 'Builder'],
  ['<input vg-model="‸c.Count + 1">', 'go-cannot-assign', 'not a variable'],
  [
    '<input vg-for="_, row := range c.Rows" vg-model="‸row.Name">',
    'go-assigns-to-copy',
    'c.Items[i].Name',
  ],
  ['<main:‸Bax/>', 'go-undefined', 'did you mean Box?'],
  ['<‸ui:Box/>', 'go-undefined', 'ui'],
  ['<main:‸Row/>', 'go-not-a-component', 'Row'],
  ['‸<Row/>', 'unknown-component', '<main:Row>'],
  ['<main:Box ‸:Sise="1"/>', 'go-no-member', 'did you mean Size?'],
  ['<main:Box Size=‸"1"/>', 'go-needs-colon', ':Size="1"'],
  ['<input vg-model="‸c.Rows">', 'go-bad-model', '[]Row'],
  ['<select vg-model="c.Count"><option :value="‸c.Next"></select>', 'go-bad-model', '*Root'],
  ['<p @click="println(event.‸target)"></p>', 'go-no-member', 'event.PropString("target"'],
  ['<p vg-if="c.Count ‸=== 1"></p>', 'go-foreign-syntax', 'Write =='],
  ['<p vg-if="c.Count ‸!== 1"></p>', 'go-foreign-syntax', 'Write !='],
  ['<p :class="‸{on: true}"></p>', 'go-foreign-syntax', 'its type first'],
  ['<script type="application/x-go">‸package main</script>', 'go-misplaced', 'Remove it'],
  ['<main:Box ‸:size="1"/>', 'go-no-attr-map', 'did you mean Size?'],
  ['<main:Box ‸@Save="c.Save()"/>', 'go-no-event', '//vugugen:event Save'],
  ['<main:Box ‸@Save.once="c.Save()"/>', 'go-unsupported', 'modifier'],
  ['‸<main:Box>text</main:Box>', 'go-bad-slot', 'DefaultSlot vugu.Builder'],
  ['<main:Box><vg-slot name="‸Cells"></vg-slot></main:Box>', 'go-bad-slot', 'Cells vugu.Builder'],
  [
    '{{ c.‸N }}<script type="application/x-go">type Other struct{ N int }</script>',
    'go-no-member',
    'Write type Root struct',
  ],
  [
    '<main:Box><vg-slot name="Cells[`a`]" vg-var="‸row"></vg-slot></main:Box>',
    'go-unsupported',
    'vg-var',
  ],
  ['<p>{{ c.Next.‸Count }}</p>', 'go-panic', 'nil pointer dereference'],
  ['<p .queue="‸make(chan int)"></p>', 'go-cannot-convert', 'chan int'],
  [
    '<p></p>\r\n<script type="application/x-go">\r\nvar n int = ‸"one"</script>',
    'go-not-assignable',
    'int',
  ],
  [
    '<script type="application/x-go">func init() { ‸panic("early") }</script>',
    'go-panic',
    'panic: early',
  ],
  [
    '<script type="application/x-go">func (*Root) Init() { ‸panic("hook") }</script>',
    'go-panic',
    'panic: hook',
  ],
])('%s', expectFault)

test('a file whose name is no Go name says so', async () => {
  const compiling = compile('<script type="application/x-go"></script>', {
    url: 'file:///nowhere/404.vugu',
  })
  await expect(compiling).rejects.toMatchObject({ code: 'go-bad-file-name' })
})

test('a prop that does not fit its field names both', async () => {
  const rendering = renderToString(compile(SCRIPT, { url: 'file:///nowhere/root.vugu' }), {
    props: { count: 'many' },
  })
  await expect(rendering).rejects.toThrow(/^Root\.Count: "many" cannot become int/)
})

test('a text with no name of its own takes the first struct that it declares', async () => {
  const compiling = compile(
    '{{ c.N }}<script type="application/x-go">type Counter struct{ N int }</script>',
  )
  expect(await renderToString(compiling, { props: { n: 2 } })).toBe('2')
})

test('new Go is safe by default', async () => {
  expectConsole('unsafe-value')
  const text = `<a :href="c.Url" vg-html="c.Text"></a><b vg-html="vugu.HTML(c.Text)"></b>
    <script type="application/x-go">type Root struct{ Url, Text string }</script>`
  const props = { url: 'javascript:go()', text: '<i></i>' }
  expect(await renderToString(compile(text, { url: 'file:///nowhere/root.vugu' }), { props })).toBe(
    '<a>&lt;i&gt;&lt;/i&gt;</a><b><i></i></b>',
  )
})

test('a file that serves both languages stays JavaScript beside a Go component', async () => {
  const folder = folderWith({
    'root.vugu': `{{ typeof c }}<main:GoLine/><script type="module">export default class {}</script>
      <script type="application/x-go">type Root struct{}</script>`,
    'go-line.vugu': '<b>{{ len("é") }}</b><script type="application/x-go"></script>',
  })
  expect(await renderToString(`${folder}/root.vugu`)).toBe('object<b>2</b>')
})

test('plain fields take what fits them, and refuse the rest', async () => {
  const type = await compile(
    '{{ c.On }} {{ c.Text }}<script type="application/x-go">type Root struct{ On bool; Text string }</script>',
  )
  const props = { on: 'true', text: new Date(0) }
  expect(await renderToString(type, { props })).toBe('true 1970-01-01T00:00:00.000Z')
  await expect(renderToString(type, { props: { on: 1 } })).rejects.toThrow('1 cannot become bool')
})
