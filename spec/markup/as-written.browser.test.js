// The browser's parser would move, add or drop parts of this markup, and shift the bindings after it.
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'

const SCRIPT = '<script>export default class { v = 1 }</script>'

/** What `read` makes of the mounted markup while `c.v` is 1, and once it is 2. */
async function readTwice(markup, read, files = {}) {
  const { page } = await open({ 'app.vugu': markup + SCRIPT, ...files })
  // As text, because Vitest would rewrite an `import()` in a function.
  await page.evaluate(`import('/vugu.js').then(async ({ mount, update }) => {
    const { root } = await mount('/app.vugu')
    window.change = () => update(Object.assign(root, { v: 2 }))
  })`)
  const first = await page.evaluate(read)
  await page.evaluate('change()')
  return [first, await page.evaluate(read)]
}

const bodyHtml = () => document.body.innerHTML.replaceAll('<!---->', '')

test('every element stands where it was written, with its own bindings', async () => {
  const markup = (bound, text) =>
    [
      `<table><div ${bound}>${text}</div>${text}<tr ${bound}><td>${text}</td></tr></table>`,
      `<p><div ${bound}><p>${text}</p></div></p>`,
      `<a><a ${bound}></a></a><form><form ${bound}></form></form><td ${bound}>${text}</td>`,
      `<select><b ${bound}>${text}</b></select><image ${bound}></image>`,
      `<textarea ${bound}>a ${text}</textarea><template ${bound}><b ${bound}>${text}</b></template>`,
      `<div><style ${bound}>b { order: ${text} }</style></div><noscript>${text}</noscript>`,
      `<svg><p ${bound}>${text}</p></svg><i ${bound}>${text}</i>`,
    ].join('')
  expect(
    await readTwice(`<!-- {{ c.v }} -->${markup(':id="0" :id="c.v"', '{{ c.v }}')}`, bodyHtml),
  ).toEqual([markup('id="1"', '1'), markup('id="2"', '2')])
})

test('the whitespace between the parts of a table is dropped', async () => {
  const markup = `<table>
    <vg-template vg-for="n of c.v">
      <tr> <td> {{ n }} </td> </tr>
    </vg-template>
  </table>`
  expect(await readTwice(markup, bodyHtml)).toEqual([
    '<table><tr><td> 0 </td></tr></table>',
    '<table><tr><td> 0 </td></tr><tr><td> 1 </td></tr></table>',
  ])
})

test('character references are decoded in text, attributes and code', async () => {
  const markup = `<p title="&hearts; ?a&copy=1">&copy &notes &#128; {{ '&euro;' }} {{ ((a, notes) => a&&notes)(1, c.v<2) }}</p>`
  expect(await readTwice(markup, bodyHtml)).toEqual([
    '<p title="♥ ?a&amp;copy=1">© ¬es € € true</p>',
    '<p title="♥ ?a&amp;copy=1">© ¬es € € false</p>',
  ])
})

test('SVG and MathML take their namespace from where they land', async () => {
  const markup = `<SVG VIEWBOX="0 0 1 1"><a vg-for="c.v - 1"><CLIPPATH vg-if="true"/></a>
    <main:MyGroup><text/></main:MyGroup><g vg-content="vugu.HTML('<rect/>')"/>
    <foreignObject><main:MyGroup/></foreignObject></SVG><math><mi vg-if="true"/></math>`
  const names = () =>
    [...document.body.querySelectorAll('*')]
      .map(({ localName, namespaceURI }) => `${namespaceURI.split('/').at(-1)}:${localName}`)
      .join(' ')
  const files = { 'my-group.vugu': '<a><vg-comp expr="c.DefaultSlot"/></a>' }
  expect((await readTwice(markup, names, files))[1]).toBe(
    'svg:svg svg:a svg:clipPath svg:a svg:text svg:g svg:rect svg:foreignObject xhtml:a MathML:math MathML:mi',
  )
})

test('a bound attribute of SVG has its case and its namespace', async () => {
  const markup = `<svg :viewbox="'0 0 1 ' + c.v"><use xlink:href="#s"/>
    <use :xlink:href="c.v == 1 && '#b'"/><use vg-attr="{ 'xlink:href': '#a' + c.v }"/></svg>`
  const read = () => [
    document.querySelector('svg').viewBox.baseVal.height,
    ...[...document.querySelectorAll('use')].map((use) => use.href.baseVal),
  ]
  expect(await readTwice(markup, read)).toEqual([
    [1, '#s', '#b', '#a1'],
    [2, '#s', '', '#a2'],
  ])
})

test.each(['<b>', '<b vg-if="true">', '<b vg-for="1">', '<a-b>'])(
  '%s nests 500 deep',
  async (tag) => {
    const depth = () => [document.body.querySelectorAll('*').length, document.body.textContent]
    const endTag = `</${/[\w-]+/.exec(tag)}>`
    const markup = `${tag.repeat(500)}{{ c.v }}${endTag.repeat(500)}`
    expect(await readTwice(markup, depth)).toEqual([
      [500, '1'],
      [500, '2'],
    ])
  },
)
