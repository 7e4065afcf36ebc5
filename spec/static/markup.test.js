import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { compile, renderToString } from 'vugu-js'
import { folderWith } from '../cli/folder.js'

const render = (source, props) => renderToString(compile(source), { props })
const renderFolder = (files) => renderToString(join(folderWith(files), 'root.vugu'))

test('rendering needs no DOM', async () => {
  expect(globalThis.document).toBeUndefined()
  expect(await render('<p class="a" :title="c.n" @click="c.n++">{{ c.n }}</p>', { n: 1 })).toBe(
    '<p class="a" title="1">1</p>',
  )
})

test.each([
  ['<BR><img src=a.png /><div/>', '<br><img src="a.png"><div></div>'],
  ['<i vg-for="n of 3" vg-if="n !== 1">{{ n }}</i>', '<i>0</i><i>2</i>'],
  ['<a :href="null" :hidden="true" :aria-busy="false"></a>', '<a hidden="" aria-busy="false"></a>'],
  ['<p class="a" :class="{ b: 1, c: 0 }"></p>', '<p class="a b"></p>'],
  [`<p vg-attr="{ id: 'a', lang: null }"></p>`, '<p id="a"></p>'],
  [`<p vg-content="vugu.HTML('<b>a</b>')"></p>`, '<p><b>a</b></p>'],
  [`<p .innerHTML="vugu.HTML('<b>a</b>')" .other="1"></p>`, '<p><b>a</b></p>'],
  ['<p>&lt;&amp;&copy;<!-- note --></p>', '<p>&lt;&amp;©</p>'],
  [`<pre>{{ '\\na' }}</pre>`, '<pre>\n\na</pre>'],
  [
    '<svg viewbox="0 0 1 1"><clippath/></svg>',
    '<svg viewBox="0 0 1 1"><clipPath></clipPath></svg>',
  ],
])('%s gives %s', async (source, html) => {
  expect(await render(source)).toBe(html)
})

describe('form state', () => {
  const options = '<option>a</option><option :value="2">b</option>'
  test.each([
    ['<input vg-model="c.v">', 'a"b', '<input value="a&quot;b">'],
    ['<input .value="c.v">', 0, '<input value="0">'],
    ['<input type="checkbox" .checked="c.v">', true, '<input type="checkbox" checked="">'],
    ['<input type="checkbox" checked vg-model="c.v">', false, '<input type="checkbox">'],
    [
      '<input type="checkbox" value="a" vg-model="c.v">',
      ['a'],
      '<input type="checkbox" value="a" checked="">',
    ],
    [
      '<input type="radio" value="1" vg-model="c.v">',
      1,
      '<input type="radio" value="1" checked="">',
    ],
    ['<textarea vg-model="c.v"></textarea>', '\n<', '<textarea>\n\n&lt;</textarea>'],
    [
      `<select vg-model="c.v">${options}</select>`,
      2,
      '<select><option>a</option><option value="2" selected="">b</option></select>',
    ],
    [
      `<select multiple vg-model="c.v">${options}</select>`,
      ['a', 2],
      '<select multiple=""><option selected="">a</option><option value="2" selected="">b</option></select>',
    ],
  ])('%s shows %j', async (source, v, html) => {
    expect(await render(source, { v })).toBe(html)
  })
})

test('components take inputs and slots, and leave no wrapper', async () => {
  const html = await renderFolder({
    'root.vugu': '<main:Card Title="A"><vg-slot name="Foot">end</vg-slot>body</main:Card>',
    'card.vugu':
      '<h2>{{ c.Title }}</h2><vg-comp expr="c.DefaultSlot"/><hr><vg-comp expr="c.Foot"/>',
  })
  expect(html).toBe('<h2>A</h2>body<hr>end')
})

describe('styles and scripts', () => {
  const item = '<i></i><style>i { top: 0 }</style><script>count++</script>'

  test('come once each, styles before the markup and scripts after it', async () => {
    expect(await renderFolder({ 'root.vugu': '<main:Item vg-for="2"/>', 'item.vugu': item })).toBe(
      '<style>i { top: 0 }</style><i></i><i></i><script>count++</script>',
    )
  })

  test('end the head and the body of a whole document', async () => {
    const html = await renderFolder({
      'root.vugu': `<!DOCTYPE html><html :lang="'fr'"><head><title>{{ 1 }}</title></head><body><main:Item/></body></html>`,
      'item.vugu': item,
    })
    expect(html).toBe(
      '<!doctype html><html lang="fr"><head><title>1</title><style>i { top: 0 }</style></head>' +
        '<body><i></i><script>count++</script></body></html>',
    )
  })

  test('have URLs relative to the root file, and show no folder of the server', async () => {
    const html = await renderFolder({
      'root.vugu': `<ui:Logo/><script type="module">import * as ui from './ui/'</script>`,
      'ui/logo.vugu': `<link rel="stylesheet" href="logo.css"><link rel="stylesheet" href="/site.css"><style>a { background: url(../a.png), url(/b.png) }</style><script src="logo.js"></script>`,
    })
    expect(html.replaceAll('"', '')).toBe(
      '<link rel=stylesheet href=ui/logo.css><link rel=stylesheet href=/site.css>' +
        '<style>a { background: url(a.png), url(/b.png) }</style><script src=ui/logo.js></script>',
    )
  })
})
