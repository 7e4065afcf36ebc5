// Generators of templates and data. The markup is valid HTML, which a parser leaves as it is nested.
import fc from 'fast-check'

const text = fc.oneof(
  fc.constantFrom('', 'a', 'b', '\n x ', '<b>&amp;"\'', '{{ c.a }}', '</textarea>'),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
)
const value = fc.oneof(text, fc.integer({ min: -1, max: 2 }), fc.constantFrom(null, true, false))

export const data = fc.record({
  a: value,
  b: value,
  word: fc.constantFrom('a', 'b', 'c'),
  on: fc.boolean(),
  list: fc.array(value, { maxLength: 3 }),
  chosen: fc.subarray(['a', 'b', 'c']),
})

const expression = fc.constantFrom('c.a', 'c.b', 'c.on', '!c.on', 'c.list[0]', 'c.list.length')
const bound = (name) => expression.map((code) => `${name}="${code}"`)

const attributes = fc
  .tuple(
    ...[
      fc.constant('class="x" lang="en&amp;"'),
      bound(':title'),
      bound(':aria-busy'),
      fc.constantFrom(':class="[c.word, { on: c.on }]"', ':style="{ order: c.list.length }"'),
      fc.constant(`vg-attr="{ 'data-a': c.a, hidden: c.on }"`),
      bound('vg-if'),
      fc.constantFrom('vg-for="c.list"', 'vg-for="i := 0; i < 2; i++"'),
    ].map((attribute) => fc.oneof({ weight: 2, arbitrary: fc.constant('') }, attribute)),
  )
  .map((all) => all.join(' '))

const OPTIONS = `<option>a</option><optgroup><option vg-for="x of ['b', 'c']" :value="x">-</option></optgroup>`

const leaf = fc.oneof(
  fc.constantFrom('text', ' ', '&lt;&nbsp;', '<br>', '<i vg-for="x of c.list">{{ x }}</i>'),
  expression.map((code) => `{{ ${code} }}`),
  fc.tuple(attributes, bound('vg-content')).map((all) => `<span ${all.join(' ')}>or</span>`),
  fc.constantFrom(
    `<span vg-content="vugu.HTML('<b>' + c.word + '</b>')"></span>`,
    '<b vg-if="c.a">1</b><b vg-else-if="c.b">2</b><b vg-else>3</b>',
    '<pre>{{ c.a }}</pre>',
    '<table><tbody><tr vg-for="c.list"><td>{{ value }}</td></tr></tbody></table>',
    '<svg viewBox="0 0 1 1"><text vg-for="c.list" :x="key">{{ value }}</text><foreignObject><p>{{ c.a }}</p></foreignObject></svg>',
    '<math><mi>{{ c.a }}</mi></math>',
  ),
  fc.constantFrom(
    '<input vg-model="c.a">',
    '<input required .required="c.on" .readOnly="c.a" .disabled="!c.on">',
    '<input :value="c.b" :disabled="c.on">',
    '<input type="checkbox" :checked="c.on">',
    '<input type="checkbox" value="a" vg-model="c.chosen">',
    '<input type="radio" value="b" vg-model="c.word">',
    '<textarea vg-model="c.a"></textarea>',
    `<select vg-model="c.word">${OPTIONS}</select>`,
    `<select .value="c.word">${OPTIONS}</select>`,
    `<select multiple vg-model="c.chosen">${OPTIONS}</select>`,
  ),
)

/** The component behind `<test-frame>`. */
export const FRAME = `<header :title="c.label"><vg-comp expr="c.Head"/></header>{{ c.label }}<vg-comp expr="c.DefaultSlot"/>
<script type="module">export default class { label = null }</script>`

/** `more` gives further kinds of node, from the generator of their content. */
export const templatesWith = (more) =>
  fc.letrec((tie) => ({
    template: fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join('')),
    node: fc.oneof(
      { maxDepth: 4 },
      leaf,
      ...more(tie('template')),
      fc
        .tuple(fc.constantFrom('div', 'section', 'x-box'), attributes, tie('template'))
        .map(([name, written, inside]) => `<${name} ${written}>${inside}</${name}>`),
      fc
        .tuple(bound('vg-if'), tie('template'))
        .map(([condition, inside]) => `<vg-template ${condition}>${inside}</vg-template>`),
      fc
        .tuple(bound(':label'), leaf, tie('template'))
        .map(
          ([label, head, inside]) =>
            `<test-frame ${label}><vg-slot name="Head">${head}</vg-slot>${inside}</test-frame>`,
        ),
    ),
  })).template

export const template = templatesWith(() => [])
