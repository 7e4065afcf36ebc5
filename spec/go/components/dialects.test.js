// Which version of Vugu an app is taken to be for, and what that lets its markup say.
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { folderWith } from '../../cli/folder.js'
import { expectConsole } from '../../support/console.js'

const render = (markup, code, version) =>
  renderToString(
    `${folderWith({
      'root.vugu': `${markup}<script type="application/x-go">${code}</script>`,
      ...(version && { 'go.mod': `module app\nrequire github.com/vugu/vugu ${version}` }),
    })}/root.vugu`,
  )

const CATS =
  'type RootData struct{ Cats [1]struct{ Age int } }\nfunc (c *RootData) Grow() { c.Cats[0].Age++ }'

test.for([undefined, 'v0.1.0'])(
  'an app for 0.1 may call something c, with the version %s',
  async (version) => {
    const markup = '<p vg-for="_, c := range data.Cats" vg-html="c.Age"></p>'
    expect(await render(markup, CATS, version)).toBe('<p>0</p>')
  },
)

test('a later app may call something data', async () => {
  const markup = '<p vg-for="_, data := range c.Rows" vg-html="data.Text + `<`"></p>'
  expect(
    await render(markup, 'type RowData struct{ Text string }\ntype Root struct{ Rows [1]RowData }'),
  ).toBe('<p>&lt;</p>')
})

test('comments, strings and text do not make an app old, and so unescaped', async () => {
  const code = 'func f() string {\n// was: e *vugu.DOMEvent\nreturn "vugu.Props" }'
  expect(await render('<p vg-html="`<b>`"></p>vugu.NewJSEnv', code)).toBe(
    '<p>&lt;b&gt;</p>vugu.NewJSEnv',
  )
})

test.for([
  '{{ message }}',
  '{{ .Name }}',
  '{{range .Items}}',
  '{{printf "%d" .N}}',
  '[][]int{{1, 2}, {3, 4}}',
  '{{#each x}}',
  '{{',
])('%s is text in an app for Vugu', async (text) => {
  expect(await render(`<pre>${text}</pre>`, '', 'v0.3.4')).toBe(`<pre>${text}</pre>`)
})

test('braces that begin with a name of the file are code there too', async () => {
  const markup =
    '<div><p vg-for="n := range 1">{{ n }} {{ !c.On }} {{ name }} {{ len("ab") }} {{ 1 + 2 }} {{ "a" }}</p></div>'
  expect(await render(markup, 'type Root struct{ On bool }\nvar name = "x"', 'v0.4.0')).toBe(
    '<div><p>0 true x 2 3 a</p></div>',
  )
})

test('what Vugu passes over stops no app that was written for it', async () => {
  expectConsole(/unknown-directive/, /vue-syntax/)
  const markup =
    '<table vg-text="a" v-if="b"><tr vg-if="" @hidden.bs.modal="println()"><td>a<td vg-else>b</table>'
  expect(await render(markup, '', 'v0.3.4')).toBe(
    '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
  )
})

test('markup sees what the Go file of its name imports, also from a second major version', async () => {
  const folder = folderWith({
    'go.mod': 'module app\nrequire example.com/tea/v2 v2.0.0\nreplace example.com/tea/v2 => ./tea',
    'root.vugu': '<p vg-content="tea.Name"></p><script type="application/x-go"></script>',
    'root.go': 'package main\nimport "example.com/tea/v2"\nvar _ = tea.Name',
    'tea/go.mod': 'module example.com/tea/v2',
    'tea/tea.go': 'package tea\nconst Name = "Assam"',
  })
  expect(await renderToString(`${folder}/root.vugu`)).toBe('<p>Assam</p>')
})
