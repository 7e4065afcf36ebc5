import { describe, expect, test } from 'vitest'
import { compile } from 'vugu-js'
import { expectFault, outcomeOf } from '../markup/faults.js'

describe('bad markup is reported where it starts', () => {
  test.each([
    ['<p ‸class="a>b</p>', 'unterminated-quote', 'class'],
    ['<div>\n  <p ‸class="a>b</p>\n  <p id="c">d</p>\n</div>', 'unterminated-quote', 'class'],
    ['<p ‸class="a id="b c">d</p>', 'unterminated-quote', 'class'],
    [`<p id=a ‸vg-if='c.a">b</p>`, 'unterminated-quote', 'vg-if'],
    ['<p ‸title="a {{ b }}', 'unterminated-quote', 'title'],
    ['<div>‸<p class="a" <b>c</b></p></div>', 'unterminated-tag', '<p is never closed. Add >'],
    ['<div>‸<p</div>', 'unterminated-tag', '<p is'],
    ['a ‸<p', 'unterminated-tag', '<p is'],
    ['‸<p id="a"', 'unterminated-tag', '<p is'],
    ['<p>a‸</p', 'unterminated-tag', '</p is'],
    ['<div><p>a‸</p\n</div>', 'unterminated-tag', '</p is'],
    ['<p>a</p>‸<!-- b', 'unterminated-tag', 'Add -->'],
    ['<div>‸<textarea>a</div>', 'unterminated-tag', 'Add </textarea>'],
    ['‸<style>p {}\n<p>a</p>', 'unterminated-tag', 'Add </style>'],
    ['‸<script>let a = 1\n<p>a</p>\n', 'unterminated-tag', 'Add </script>'],
    ['<p></p>‸<script>export default class {}</script', 'unterminated-tag', 'Add </script>'],
    ['<ul>‸<li vg-pre>{{ a }}<li>{{ 1 }}</ul>', 'unterminated-tag', 'Add </li>'],
    ['<p>‸{{ a </p>', 'unterminated-interpolation', 'Add }}'],
    ['<p>‸{{ a }</p><p>{{ b }}</p>', 'unterminated-interpolation', 'Add }}'],
    ['<p>‸{{ a </p>\n<style>@media print{p{top:0}}</style>', 'unterminated-interpolation', '}}'],
    ['<p ‸vg-else>a</p>', 'orphan-else', 'vg-else has no vg-if'],
    ['<p vg-if="1"></p>text<p ‸vg-else-if="1"></p>', 'orphan-else', 'vg-else-if has no'],
    ['<p vg-if="1"></p><br><p ‸vg-else></p>', 'orphan-else', 'vg-else'],
    ['<p vg-if="1"></p><p vg-else></p><p ‸vg-else></p>', 'orphan-else', 'vg-else'],
    ['<p vg-if="1"></p><p ‸vg-else="2"></p>', 'bad-expression', 'vg-else-if'],
    ['<p ‸vg-fi="1"></p>', 'unknown-directive', 'did you mean vg-if?'],
    ['<p ‸vg-banana></p>', 'unknown-directive', 'vg-banana is not known'],
    ['<p id="a"‸, title="b"></p>', 'unknown-directive', ', is not known'],
    ['‸<vg-templat></vg-templat>', 'unknown-directive', 'did you mean <vg-template>?'],
    ['<p ‸@click.prevnt="1"></p>', 'unknown-modifier', 'did you mean .prevent?'],
    ['<p ‸vg-if.once="1"></p>', 'unknown-modifier', '.once'],
    ['<p ‸v-if="1"></p>', 'vue-syntax', 'Write vg-if'],
    ['<p vg-for="2" ‸:key="key"></p>', 'vue-syntax', 'Write vg-key'],
    ['<vg-template ‸class="a"></vg-template>', 'misplaced-directive', 'on an element'],
    ['<p ‸vg-var="a"></p>', 'misplaced-directive', 'on a component'],
    ['<p>‸<vg-slot name="A"></vg-slot></p>', 'misplaced-directive', "component's tag"],
    ['‸<vg-comp></vg-comp>', 'missing-attribute', 'expr='],
    ['<p>‸<MyLine/></p>', 'unknown-component', '<main:MyLine>'],
    ['<p>‸<Link>Home</Link></p>', 'unknown-component', '<main:Link>'],
    ['‸<ui:Button/>', 'unknown-component', "import * as ui from './ui/'"],
    ['<p>‸<main:NoSuchThing/></p>', 'unknown-component', 'no-such-thing.vugu'],
    ['<script type="module">\nlet a = ‸;\n</script>', 'bad-script', 'Unexpected ;'],
  ])('%s', expectFault)
})

describe('a report', () => {
  test('has the message, the code, the file, the position and a frame', async () => {
    const source = '<div>\n  <h1>a</h1>\n  <h2>b</h2>\n\t<p>{{ a b }}</p>\n  <hr>\n</div>'
    const error = await compile(source, { url: 'https://app.test/a.vugu' }).catch((error) => error)
    expect(String(error).split('\n')).toEqual([
      'Unexpected b. Write valid JavaScript here. [bad-expression]',
      'https://app.test/a.vugu:4:10',
      '  2 |   <h1>a</h1>',
      '  3 |   <h2>b</h2>',
      '> 4 | \t<p>{{ a b }}</p>',
      '    | \t        ^',
      '  5 |   <hr>',
    ])
  })

  test('shows only the part of a long line that is at fault', async () => {
    const { frame } = await outcomeOf(`${'<br>'.repeat(500)}{{ a b }}${'<br>'.repeat(500)}`)
    const [line, caret] = frame.split('\n')
    expect(line.length).toBeLessThan(120)
    expect(line.slice(caret.indexOf('^'))).toMatch(/^b }}/)
  })

  test.each(['\n', '\r\n', '\r'])('counts lines that end in %j', (end) =>
    expectFault(`<p>${end}${end}  {{ [1,${end} 2 ‸3] }}</p>`, 'bad-expression', 'Unexpected 3'),
  )

  test('does not count a byte-order mark', async () => {
    expect(await outcomeOf('\uFEFF<p vg-else>')).toMatchObject({ line: 1, column: 4 })
  })
})
