import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compile, renderToString } from 'vugu-js'
import { folderWith } from '../cli/folder.js'

const UI = 'https://example.test/ui/'

/** The HTML of a file in the folder `UI`, with that folder written as `~/`. */
async function written(source) {
  const html = await renderToString(compile(source, { url: `${UI}box.vugu` }))
  return html.replaceAll(UI, '~/')
}

test.for([
  ['url(a.png)', 'url("~/a.png")'],
  ['URL(  a.png  )', 'url("~/a.png")'],
  ['\\75rl(a.png)', 'url("~/a.png")'],
  ['url(b\\(1\\).png)', 'url("~/b(1).png")'],
  ['url(a\\ b\\2e png)', 'url("~/a%20b.png")'],
  ['url(a\\))', 'url("~/a)")'],
  [`url( 'it\\'s.png' )`, `url( "~/it's.png" )`],
  ['url("a\\\nb.png")', 'url("~/ab.png")'],
  ['url("a.png?\\\\")', 'url("~/a.png?\\\\")'],
  ['url(a.svg#b)', 'url("~/a.svg#b")'],
  ['url(/a.png)', 'url("https://example.test/a.png")'],
  ['url("a.png" cross-origin(anonymous))', 'url("~/a.png" cross-origin(anonymous))'],
  ['src("a.png")', 'src("~/a.png")'],
  ['image("a.png", red)', 'image("~/a.png", red)'],
  ['-webkit-image-set("a.png" 1x)', '-webkit-image-set("~/a.png" 1x)'],
  ['image-set(var(--a, "a.png") 1x)', 'image-set(var(--a, "~/a.png") 1x)'],
  [
    'image-set("a.avif" type("image/avif"), url(b.png) 2x)',
    'image-set("~/a.avif" type("image/avif"), url("~/b.png") 2x)',
  ],
  ['url(a.woff) format("woff"), local("A")', 'url("~/a.woff") format("woff"), local("A")'],
])('%s is relative to the file', async ([value, resolved]) => {
  expect(await written(`<style>p { --a: ${value} }</style>`)).toBe(
    `<style>p { --a: ${resolved} }</style>`,
  )
})

test.for([
  ['@import"a.css";', '@import"~/a.css";'],
  ['@IMPORT /* b */ "a.css" layer(b) print;', '@IMPORT /* b */ "~/a.css" layer(b) print;'],
  ['@import url(a.css) supports(content: "b");', '@import url("~/a.css") supports(content: "b");'],
  ['@namespace url(a); @import "a.css";', '@namespace url(a); @import "~/a.css";'],
])('%s is relative to the file', async ([css, resolved]) => {
  expect(await written(`<style>${css}</style>`)).toBe(`<style>${resolved}</style>`)
})

test.for([
  'p { a: url(#b), url(" #b"), url(\\23 b) }',
  'p { a: url(), url(""), url( ) }',
  `p { a: url(data:image/png;base64,AA==), url("data:,url(a.png)") }`,
  'p { a: "url(a.png)"; b: my-url(a.png) /* url(a.png) */ }',
  'p { a: url(a b.png) }',
  '[href="a.png"] { content: "a.png" }',
  '@namespace a url(a); @namespace b "b"; @namespace c url("c");',
])('%s stays as it is', async (css) => {
  expect(await written(`<style>${css}</style>`)).toBe(`<style>${css}</style>`)
})

test.for([
  [`<style>p { a: url({{ 'a.png' }}) }</style>`, '<style>p { a: url("~/a.png") }</style>'],
  [`<style>p { a: {{ 'url(a.png)' }} }</style>`, '<style>p { a: url("~/a.png") }</style>'],
  [
    `<style>p { a: url("{{ 'data:a;b,c' }}") }</style>`,
    '<style>p { a: url("data:a;b,c") }</style>',
  ],
  [`<style vg-content="'p { a: url(a.png) }'"></style>`, '<style>p { a: url("~/a.png") }</style>'],
  [`<link vg-attr="{ href: 'a.css' }">`, '<link href="~/a.css">'],
  [
    '<link imagesrcset="a.png, b,c.png 2x,d.png 3x">',
    '<link imagesrcset="~/a.png, ~/b,c.png 2x,~/d.png 3x">',
  ],
])('%s gives %s', async ([source, html]) => {
  expect(await written(source)).toBe(html)
})

test('the HTML of a file is the same wherever the server keeps it', async () => {
  const files = {
    'root.vugu': `<ui:Box>a</ui:Box><script type="module">import * as ui from './ui/'</script>`,
    'ui/box.vugu': `<div vg-attr="{}"><style scoped>p { a: url(../b\\(1\\).png), url(../c:d.png) }</style><p></p></div>
      <svg><style>g { fill: url(a.svg#b) }</style></svg>`,
  }
  const render = () => renderToString(join(folderWith(files), 'root.vugu'))
  const html = await render()
  expect(html).toContain('url("b(1).png"), url("./c:d.png")')
  expect(html).toContain('url("ui/a.svg#b")')
  expect(await render()).toBe(html)
})

test('a URL in a data-v- attribute is not taken for the folder of a scoped style', async () => {
  const link = '<a data-v-link="https://example.test/">x</a>'
  expect(await renderToString(compile(link))).toBe(link)
})
