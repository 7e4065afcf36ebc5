// Go that compiles, and yet does not do what was meant.
import { expect, onTestFinished, test, vi } from 'vitest'
import { renderToString } from 'vugu-js'
import { folderWith } from '../../cli/folder.js'
import { expectConsole } from '../../support/console.js'

const go = (code) => `<script type="application/x-go">${code}</script>`

const LINE = `<li></li>${go('//vugugen:event Done\ntype MyLine struct{ Done DoneHandler }')}`

const render = (root, others) =>
  renderToString(`${folderWith({ 'root.vugu': root, ...others })}/root.vugu`)

test.for([
  ['{{ c.Total }}', 'func (*Root) Total() int { return 1 }', 'Call it: c.Total(). [go-odd-text]'],
  ['<p :class="map[string]bool{}"></p>', '', ':class takes a string'],
  ['', 'func (*Root) init() {}', 'Nothing calls init. To be a hook, it has to be Init()'],
  ['', 'func (*Root) Init(vugu.RenderedCtx) {}', 'Init(ctx vugu.InitCtx)'],
  ['', 'func (*Root) Compute() error { return nil }', 'with no result'],
  ['<my-line></my-line>', '', 'did you mean <main:MyLine>?'],
  ['<main:MyLine @done="println()"/>', '', 'did you mean @Done?'],
  ['<a href="/1%/{{ c.A }}/{{ c.B }}"></a>', '', ':href="fmt.Sprintf(`/1%%/%v/%v`, c.A, c.B)"'],
])('%s%s warns', async ([markup, code, words]) => {
  const logged = expectConsole(words)
  await render(markup + go(code), { 'my-line.vugu': LINE })
  expect(logged).toHaveLength(1)
})

test('a method that is called, and an event of the DOM beside its field, are no mistakes', async () => {
  const code = 'func (*Root) init() {}\nfunc (c *Root) Init(vugu.InitCtx) { c.init() }'
  const markup = '<main:MyLine @done="println()" @Done="println()"/>'
  expect(await render(markup + go(code), { 'my-line.vugu': LINE })).toBe('<li></li>')
})

test.for([
  '<script type="text/go"></script>',
  '<script lang="go"></script>',
  '<script>\n  type Root struct{}\n</script>',
])('%s is not read as Go, and says so', async (script) => {
  const logged = expectConsole('unmarked-go')
  await render(`<p></p>${script}`)
  expect(logged[0]).toContain('application/x-go')
})

test('a JavaScript file cannot be named as a Go type', async () => {
  const rendering = render(`<main:StarRating/>${go('')}`, {
    'star-rating.vugu': '<script type="module">export default class {}</script>',
  })
  await expect(rendering).rejects.toThrow('star-rating.vugu has a JavaScript script. Register')
})

test.for([
  ['func (*Root) Init() { select {} }', 'go-stalled]'],
  [
    'func (*Root) Init(ctx vugu.InitCtx) { go func() {\nctx.EventEnv().Lock(); select {} }() }',
    /go-stalled-lock.*root.vugu:2:/s,
  ],
])('%s is told of after five seconds', async ([code, words]) => {
  const setTimeout = vi.spyOn(globalThis, 'setTimeout')
  onTestFinished(() => setTimeout.mockRestore())
  const logged = expectConsole(words)
  void render(go(code))
  const watches = () => setTimeout.mock.calls.filter(([, delay]) => delay === 5000)
  await expect.poll(watches).toHaveLength(1)
  clearTimeout(setTimeout.mock.results[setTimeout.mock.calls.indexOf(watches()[0])].value)
  expect(logged).toEqual([])
  watches()[0][0]()
})
