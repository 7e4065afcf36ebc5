import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { expect, test } from 'vitest'
import { compile, parse } from 'vugu-js'
import { expectConsole } from '../support/console.js'
import { runs } from '../support/generated.js'

test('a file that is cut off warns of each open element, at its start tag', async () => {
  const logged = expectConsole('[missing-end-tag]')
  await compile('<article>\n  <section>\n    <p><svg>', { url: 'https://app.test/a.vugu' })
  expect(logged.map((text) => text.split('\n', 2).join(' '))).toEqual([
    '[vugu] <article> has no end tag. Add </article>. [missing-end-tag] https://app.test/a.vugu:1:1',
    '[vugu] <section> has no end tag. Add </section>. [missing-end-tag] https://app.test/a.vugu:2:3',
    '[vugu] <svg> has no end tag. Add </svg>. [missing-end-tag] https://app.test/a.vugu:3:8',
  ])
})

test.each([
  ['<div><span>a</div>', 'span'],
  ['<b><i>a</b></i>', 'i'],
  ['<a>1<a>2</a>', 'a'],
  ['<ul><li>a<li>b', 'ul'],
  ['<svg><path d="M0 0"></svg>', 'path'],
  ['<div><my-card></div>', 'my-card'],
  ['<div><vg-template>a</div>', 'vg-template'],
  ['<p>a</p><style>p { top: 0', 'style'],
])('%s warns of its %s alone', async (source, name) => {
  const logged = expectConsole(`Add </${name}>`)
  await compile(source)
  expect(logged).toHaveLength(1)
})

test.each([
  '<html><head><title>a</title><body><P>b<br><img>',
  '<div/><svg><path/></svg>',
  '<ruby><rb>a<rtc><rt>b</ruby>',
])('%s needs no more end tags', async (source) => {
  const logged = expectConsole()
  await compile(source)
  expect(logged).toEqual([])
})

test('parse gives no warning', () => {
  const logged = expectConsole()
  parse('<article><section>')
  expect(logged).toEqual([])
})

const row = (...parts) => fc.tuple(...parts).map((all) => all.join(''))
const some = (...kinds) => fc.array(fc.oneof(...kinds), { maxLength: 3 }).map((all) => all.join(''))
const text = fc.constant('a')
const closed = (name, inside) => inside.map((html) => `<${name}>${html}</${name}>`)
const optional = (name, inside) =>
  row(fc.constant(`<${name}>`), inside, fc.constantFrom('', `</${name}>`))

/** Valid HTML, with any of its optional end tags left out. */
const { flow } = fc.letrec((tie) => {
  const options = some(optional('option', text))
  const phrase = some(
    text,
    closed('b', text),
    closed('ruby', row(text, some(optional('rt', text), optional('rp', text)))),
    closed('select', some(options, optional('optgroup', options), fc.constant('<hr>'))),
    closed('datalist', options),
  )
  const rows = some(optional('tr', some(optional('td', tie('flow')), optional('th', phrase))))
  const table = row(
    optional('caption', some(optional('p', text))),
    some(optional('colgroup', some(fc.constant('<col>')))),
    optional('thead', rows),
    some(optional('tbody', rows)),
    optional('tfoot', rows),
  )
  const terms = row(optional('dt', phrase), some(optional('dd', tie('flow'))))
  const wrappers = ['div', 'section', 'search', 'details', 'dialog', 'figure', 'fieldset']
  return {
    flow: fc.oneof(
      { maxDepth: 3 },
      phrase,
      some(
        optional('p', phrase),
        fc.constantFrom('<hr>', '<h2>a</h2>', '<pre>a</pre>'),
        fc.oneof(...wrappers.map((name) => closed(name, tie('flow')))),
        closed('ul', some(optional('li', tie('flow')))),
        closed('dl', fc.oneof(some(terms), some(closed('div', terms)))),
        closed('table', table),
      ),
    ),
  }
})

function serialise({ children }) {
  const html = (node) => {
    if (node.type === 'text') return node.value
    return `<${node.name}>${/^(hr|col)$/.test(node.name) ? '' : `${serialise(node)}</${node.name}>`}`
  }
  return children.map(html).join('')
}

test('valid HTML gives the tree that an HTML parser gives, and no warning', async () => {
  const holder = new JSDOM('<!doctype html>').window.document.createElement('div')
  await fc.assert(
    fc.asyncProperty(flow, async (source) => {
      holder.innerHTML = source
      expect(serialise(parse(source))).toBe(holder.innerHTML)
      await compile(source)
    }),
    runs(200),
  )
})
