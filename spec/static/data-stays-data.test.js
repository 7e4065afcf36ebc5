import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { describe, expect, test } from 'vitest'
import { compile, renderToString } from 'vugu-js'
import { expectConsole } from '../support/console.js'
import { runs } from '../support/generated.js'

const render = (source, v) => renderToString(compile(source), { props: { v } })

/** Text made of the pieces that end or open something in HTML. */
const awkwardText = fc
  .array(
    fc.constantFrom(
      ...'<b> < > " \' & &lt; \\ / <!-- --> ]]> {{c}} $& a \n \r <script> <SCRIPT/'.split(' '),
      ...'script style textarea title noscript svg select iframe xmp'
        .split(' ')
        .flatMap((name) => [`</${name}><b>`, `</${name.toUpperCase()} ><b>`]),
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((pieces) => pieces.join(''))

// A parser reads <noscript> in one way with scripts on, and in another with them off.
const holders = [undefined, 'dangerously'].map((runScripts) =>
  new JSDOM('<!doctype html>', { runScripts }).window.document.createElement('div'),
)

function parsed(html, holder = holders[0]) {
  holder.innerHTML = html
  return holder
}

const outline = (holder) =>
  Array.from(holder.querySelectorAll('*'), (node) => [node.localName, ...node.getAttributeNames()])

async function forAnyText(source, check) {
  const component = await compile(`<div>${source}</div><hr>`)
  const htmlOf = (v) => renderToString(component, { props: { v } })
  const plain = await htmlOf('a')
  const property = fc.asyncProperty(awkwardText, async (text) =>
    check(await htmlOf(text), text, plain),
  )
  await fc.assert(property, runs(100))
}

test.each([
  '<p :title="c.v" :class="{ [c.v]: true }" :style="c.v">{{ c.v }}</p>',
  '<p vg-attr="{ title: c.v }" vg-content="c.v"></p>',
  '<title>{{ c.v }}</title><textarea vg-content="c.v"></textarea>',
  '<iframe>{{ c.v }}</iframe><xmp>{{ c.v }}</xmp>',
  '<style vg-content="c.v"></style>',
  '<script type="application/json" vg-content="c.v"></script>',
  '<noscript><p :title="c.v">{{ c.v }}</p><style vg-content="c.v"></style></noscript>',
  '<svg><style vg-content="c.v"></style><foreignObject><style vg-content="c.v"></style></foreignObject></svg>',
  '<math><foreignObject><style vg-content="c.v"></style></foreignObject></math>',
  '<iframe><svg><foreignObject><style vg-content="c.v"></style></foreignObject></svg></iframe>',
  '<select><style vg-content="c.v"></style><option :value="c.v">{{ c.v }}</option></select>',
])('no text adds an element or an attribute to %s', (source) => {
  if (source.startsWith('<iframe><svg>')) expectConsole('<svg> in <iframe>')
  return forAnyText(source, (html, _, plain) => {
    for (const holder of holders)
      expect(outline(parsed(html, holder))).toEqual(outline(parsed(plain, holder)))
  })
})

test.each([
  ['<p>{{ c.v }}</p>', (node) => node.textContent],
  ['<pre>{{ c.v }}</pre>', (node) => node.textContent],
  ['<title>{{ c.v }}</title>', (node) => node.textContent],
  ['<textarea vg-model="c.v"></textarea>', (node) => node.textContent],
  ['<p :title="c.v"></p>', (node) => node.title],
  [
    '<script type="application/json" vg-content="JSON.stringify(c.v)"></script>',
    (node) => JSON.parse(node.text),
  ],
])('any text is read back unchanged from %s', (source, read) =>
  forAnyText(source, (html, text) => {
    expect(read(parsed(html).firstChild.firstChild)).toBe(text)
  }),
)

test('a style at the top of a file cannot be ended by its data', async () => {
  const html = await render('<p></p><style vg-content="c.v"></style>', '</style><b>')
  expect(outline(parsed(html))).toEqual([['style'], ['p']])
})

test.each([
  { HTML: '<b>' },
  { type: 3, data: 'b', innerHTML: '<b>' },
  { _$litType$: 1, strings: ['<b>'], values: [] },
  { shape: { nodes: [{ name: 'b' }] }, values: [] },
])('JSON that imitates markup is shown as text: %j', async (value) => {
  const holder = parsed(await render('<p vg-content="c.v"></p>', value))
  expect([outline(holder), holder.textContent]).toEqual([[['p']], JSON.stringify(value)])
})

describe('values that would be code', () => {
  test.each([
    ['<a :href="c.v"></a>', ' Java\tScript:go()', '<a></a>'],
    ['<a vg-attr="c.v"></a>', { HREF: 'javascript:go()', onClick: 'go()' }, '<a></a>'],
    ['<a vg-attr="c.v"></a>', { 'a><b': '', 'a onclick': 'go()' }, '<a></a>'],
    ['<a :onclick="c.v"></a>', 'go()', '<a></a>'],
    ['<a :style="{ top: c.v }"></a>', '0; left: 0', '<a></a>'],
    ['<iframe :srcdoc="c.v"></iframe>', '<b>', '<iframe></iframe>'],
    ['<p .innerHTML="c.v"></p>', '<b>', '<p></p>'],
    ['<p><script vg-content="c.v"></script></p>', 'go()', '<p><script></script></p>'],
    ['<p><script .textContent="c.v"></script></p>', 'go()', '<p><script></script></p>'],
  ])('%s refuses %j with a warning', async (source, value, html) => {
    expectConsole('unsafe-value')
    expect(await render(source, value)).toBe(html)
  })
})
