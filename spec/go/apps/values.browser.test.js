// How a Go value becomes an element's content or an attribute.
import { expect, test } from 'vitest'
import { go, goMod } from './app.js'
import { NEWEST, useApp } from './user.js'

/** The content that stays when a value sets none. */
const WRITTEN = '<i>written</i>'

/** An expression, the HTML that it gives as content, and the attribute `title` that it gives. */
const VALUES = [
  ['nil', WRITTEN, null],
  ['error(nil)', WRITTEN, null],
  ['"<b>salt & pepper</b>"', '&lt;b&gt;salt &amp; pepper&lt;/b&gt;', '<b>salt & pepper</b>'],
  ['""', '', ''],
  ['"żółć"', 'żółć', 'żółć'],
  ['-7', '-7', '-7'],
  ['int8(-128)', '-128', '-128'],
  ['int16(300)', '300', '300'],
  ['rune(65)', '65', '65'],
  ['int64(-1 << 63)', '-9223372036854775808', '-9223372036854775808'],
  ['uint(7)', '7', '7'],
  ['"A"[0]', '65', '65'],
  ['uint16(65535)', '65535', '65535'],
  ['uint32(1 << 31)', '2147483648', '2147483648'],
  ['uint64(1<<64 - 1)', '18446744073709551615', '18446744073709551615'],
  ['1.5', '1.500000', '1.500000'],
  ['2.0', '2.000000', '2.000000'],
  ['1e21', '1000000000000000000000.000000', '1000000000000000000000.000000'],
  ['float32(0.1)', '0.100000', '0.100000'],
  ['true', 'true', 'title'],
  ['1 > 2', 'false', null],
  ['vugu.HTML("<b>raw</b>")', '<b>raw</b>', '<b>raw</b>'],
  ['bold{"own"}', '<b>own</b>', '{own}'],
  ['both{}', '<u>markup</u>', 'plain'],
  ['&tag{"x"}', '&lt;x&gt;', '<x>'],
  ['tag{"x"}', '{x}', '{x}'],
  ['(*tag)(nil)', WRITTEN, null],
  ['1500 * time.Millisecond', '1.5s', '1.5s'],
  ['time.March', 'March', 'March'],
  ['(*int)(nil)', WRITTEN, null],
  ['&[]int{1, 2}', '[1 2]', '[1 2]'],
  ['&map[string]int{"a": 1}', 'map[a:1]', 'map[a:1]'],
  ['celsius(1.5)', '1.5', '1.5'],
  ['toggle(false)', 'false', 'false'],
  ['toggle(true)', 'true', 'true'],
  ['word("<w>")', '&lt;w&gt;', '<w>'],
  ['[]string{"<a>", "b"}', '[&lt;a&gt; b]', '[<a> b]'],
  ['[]byte("hi")', '[104 105]', '[104 105]'],
  ['[]int(nil)', '[]', '[]'],
  ['[2]float64{1.5, 2}', '[1.5 2]', '[1.5 2]'],
  ['map[string]int{"b": 2, "a": 1}', 'map[a:1 b:2]', 'map[a:1 b:2]'],
  ['point{1, 2}', '{1 2}', '{1 2}'],
  ['refusal{}', 'refused', 'refused'],
  // As content, these are the end of the program in Vugu from 0.3.5 on.
  ['&text', '&lt;p&gt;', '<p>'],
  ['&ratio', '0.250000', '0.250000'],
  ['&off', 'false', null],
  ['&point{1, 2}', '{1 2}', '{1 2}'],
]

const DECLARATIONS = go(`
import ("errors"; "time")

type celsius float64
type toggle bool
type word string
type point struct{ X, Y int }

type bold struct{ text string }
func (b bold) HTML() string { return "<b>" + b.text + "</b>" }

type both struct{}
func (both) HTML() string { return "<u>markup</u>" }
func (both) String() string { return "plain" }

type tag struct{ name string }
func (t *tag) String() string { return "<" + t.name + ">" }

type refusal struct{}
func (refusal) Error() string { return "refused" }

var text, ratio, off = "<p>", 0.25, false

func boxed(value interface{}) interface{} { return value }`)

/** Each value is written twice: with its static type, and inside an interface. */
const rowOf = ([value]) => `<li>
  <p vg-content='${value}' :title='${value}'>${WRITTEN}</p>
  <p vg-html='boxed(${value})' :title='boxed(${value})'>${WRITTEN}</p>
  <p vg-html='${value}' vg-attr='vugu.AttrMap{"title": ${value}}'>${WRITTEN}</p>
</li>`

/** Runs in the page. */
function readRows() {
  const htmlOf = (element) => element.innerHTML.replace(/<!--.*?-->/g, '')
  return [...document.querySelectorAll('li')].map((row) =>
    [...row.children].map((cell) => [htmlOf(cell), cell.getAttribute('title')]),
  )
}

// An error is a pointer and no Stringer. Where Vugu would die of that, its message is of more use.
test.each([
  ['v0.3.4', '{boom}'],
  [NEWEST, 'boom'],
])('the dynamic type decides the text in Vugu %s', async (version, errorContent) => {
  const values = [...VALUES, ['errors.New("boom")', errorContent, '{boom}']]
  const { page, sees } = await useApp({
    'go.mod': goMod(version),
    'root.vugu': `<ul>${values.map(rowOf).join('').replaceAll('&', '&amp;')}</ul>${DECLARATIONS}`,
  })
  await sees(`$('ul')?.children.length`).toBe(values.length)
  const rows = await page.evaluate(readRows)
  expect(Object.fromEntries(values.map(([value], index) => [value, rows[index]]))).toEqual(
    Object.fromEntries(values.map(([value, ...texts]) => [value, [texts, texts, texts]])),
  )
})

test('content and attributes follow a value from type to type', async () => {
  const { page, click } = await useApp({
    'root.vugu': `<div>
      <ul><li><p vg-content="steps[c.At]" :title="steps[c.At]">${WRITTEN}</p></li></ul>
      <button @click="c.At++">Next</button>
    </div>${go(`
      type Root struct{ At int }
      var steps = []interface{}{nil, "<b>x</b>", vugu.HTML("<b>x</b>"), true, nil, 0.5, false}`)}`,
  })
  for (const texts of [
    ['&lt;b&gt;x&lt;/b&gt;', '<b>x</b>'],
    ['<b>x</b>', '<b>x</b>'],
    ['true', 'title'],
    [WRITTEN, null],
    ['0.500000', '0.500000'],
    ['false', null],
  ]) {
    await click('button')
    await expect.poll(() => page.evaluate(readRows)).toEqual([[texts]])
  }
})
