import { describe, expect, test } from 'vitest'
import { LineCounter, parse } from 'vugu-js'

/** A tree in short: `p(a b())` is a `p` that holds the text "a" and an empty `b`. */
function outline({ children }) {
  const show = (node) => {
    if (node.type === 'element') return `${node.name}(${outline(node)})`
    return node.type === 'text' ? node.value : `${node.type}[${node.value}]`
  }
  return children.map(show).join(' ')
}

describe('parse', () => {
  test('gives each node and attribute its offsets and its original case', () => {
    const text = `<main:MyLine :FileName='a &amp; b' Open n=1>Hi {{ c.x }}<!--n--></main:MyLine>`
    const [element] = parse(text).children
    const written = ({ start, end }) => text.slice(start, end)
    expect(element).toMatchObject({ name: 'main:MyLine', start: 0, end: text.length })
    expect(element.children.map(written)).toEqual(['Hi ', '{{ c.x }}', '<!--n-->'])
    expect(element.attributes.map(written)).toEqual([`:FileName='a &amp; b'`, 'Open', 'n=1'])
    expect(element.attributes).toMatchObject([
      { name: ':FileName', value: 'a &amp; b', valueStart: text.indexOf('a &') },
      { name: 'Open', value: '' },
      { name: 'n', value: '1', valueStart: text.indexOf('1') },
    ])
  })

  test('counts offsets in the text as given, with its mark and its line ends', () => {
    const text = '\uFEFF<p>\r\n😀\r<b>x</b></p>'
    const bold = parse(text).children[1].children[1]
    expect(text.slice(bold.start, bold.end)).toBe('<b>x</b>')
  })

  test('ends an unclosed element where the next one starts', () => {
    const { children } = parse('<ul><li>a<li>b</ul>').children[0]
    expect(children).toMatchObject([
      { start: 4, end: 9 },
      { start: 9, end: 14 },
    ])
  })

  test('takes a file with Go in it', () => {
    const go = 'func f() { if a<b { m := [][]int{{1}}; _ = "<p>" } }'
    const text = `<p @click='go f(&x)'></p><script type="application/x-go">${go}</script>`
    expect(outline(parse(text))).toBe(`p() script(${go})`)
  })

  test('names the file in a fault', () => {
    const fault = { code: 'unterminated-tag', file: 'a.vugu', line: 2, column: 2 }
    expect(() => parse('\n <p', { url: 'a.vugu' })).toThrow(expect.objectContaining(fault))
  })
})

describe('nesting', () => {
  test.each([
    ['<p><div>a</div></p>', 'p(div(a))'],
    ['<table><div>a</div><tr><td>b</td></tr></table>', 'table(div(a) tr(td(b)))'],
    ['<a>1<a>2</a></a>', 'a(1 a(2))'],
    ['<select><b>a</b></select>', 'select(b(a))'],
    ['<DIV>a</div>b', 'DIV(a) b'],
    ['<Link>a</Link>', 'Link(a)'],
    ['<Title><b>a</b></Title>', 'Title(b(a))'],
    ['<iframe><b>a</b></iframe>', 'iframe(b(a))'],
  ])('is as written in %s', (text, tree) => expect(outline(parse(text))).toBe(tree))

  test.each([
    ['<p>a<p>b<div>c</div>', 'p(a) p(b) div(c)'],
    ['<p>a<b>b<p>c', 'p(a b(b)) p(c)'],
    ['<ul><li>a<ul><li>b<li>c</ul><li>d</ul>', 'ul(li(a ul(li(b) li(c))) li(d))'],
    ['<dl><dt>a<dd>b<dt>c</dl>', 'dl(dt(a) dd(b) dt(c))'],
    ['<table><tr><td>a<th>b<tr><td>c</table>', 'table(tr(td(a) th(b)) tr(td(c)))'],
    ['<table><thead><tr><tfoot><tr><tbody></table>', 'table(thead(tr()) tfoot(tr()) tbody())'],
    ['<select><optgroup><option>a<optgroup></select>', 'select(optgroup(option(a)) optgroup())'],
    ['<select><option>a<hr><option>b</select>', 'select(option(a) hr() option(b))'],
    ['<select><optgroup><option>a<hr></select>', 'select(optgroup(option(a)) hr())'],
    ['<ruby><rb>a<rb>b<rt>c<rtc><rt>d<rtc>e</ruby>', 'ruby(rb(a) rb(b) rt(c) rtc(rt(d)) rtc(e))'],
    ['<table><caption>a<col><tr></table>', 'table(caption(a) col() tr())'],
    ['<html><head><meta><p>a', 'html(head(meta()) p(a))'],
    ['<html><head><meta>a', 'html(head(meta()) a)'],
    ['<html><head><main:Tags/><my-tags/><body>', 'html(head(main:Tags() my-tags()) body())'],
    ['<h1>a<h2>b</h2>', 'h1(a) h2(b)'],
    ['<div><span>a</div>b', 'div(span(a)) b'],
    ['<div><p>a<script>b</script><style>c</style>', 'div(p(a)) script(b) style(c)'],
    ['<p>a</p><script>b < c', 'p(a) script(b < c)'],
  ])('implies the end tags of %s', (text, tree) => expect(outline(parse(text))).toBe(tree))

  test.each([
    ['<div/>a<main:X />b<script/>c<textarea/>d', 'div() a main:X() b script() c textarea() d'],
    ['a<BR>b<Br>c<br/>d', 'a BR() b Br() c br() d'],
    ['<p><img>a</img>b</span>c</p></p>', 'p(img() a b c)'],
    ['<b><i>a</b>c</i>', 'b(i(a)) c'],
    ['a < b <3 <', 'a < b <3 <'],
    ['<!DOCTYPE html><!-- <p> -->', 'doctype[DOCTYPE html] comment[ <p> ]'],
    ['<TEXTAREA><b></TEXTAREA>', 'TEXTAREA(<b>)'],
    ['</><xmp><b>a</b></xmp>', 'xmp(b(a))'],
  ])('reads %s', (text, tree) => expect(outline(parse(text))).toBe(tree))
})

describe('{{ }}', () => {
  test.each([
    ' a<b ',
    ' a&&notes ',
    ' "</p>" ',
    ` '}}' `,
    ' `${a}}}` ',
    ' {a:{b:1}} ',
    '{a:1}',
    ' /}}/.test(a) ',
    ' a /* }} */ ',
    ' a / b ',
    ' a // note ',
    ` [{a:{b:1}}, ${'0, '.repeat(2000)}] `,
  ])('holds the code %#', (code) => {
    const { children } = parse(`<p>{{${code}}}|{{ '}}' }}</p>`).children[0]
    expect(children.map(({ value }) => value)).toEqual([code, '|', ` '}}' `])
  })

  test.each([
    ['<p title="{{ a }}"></p>', 'p()'],
    ['<!-- {{ -->a', 'comment[ {{ ] a'],
    ['<script>{{ a }}</script>', 'script({{ a }})'],
    ['<i vg-pre><i>{{</i>{{ a }}</i>{{b}}', 'i(i({{) {{ a }}) interpolation[b]'],
  ])('is not looked for in %s', (text, tree) => expect(outline(parse(text))).toBe(tree))
})

describe('LineCounter', () => {
  const lines = new LineCounter('ab\nc\r\n\td\r\re')

  test.each([
    [0, 1, 1],
    [2, 1, 3],
    [3, 2, 1],
    [7, 3, 2],
    [9, 4, 1],
    [11, 5, 2],
  ])('puts offset %i on line %i, column %i, and back', (offset, line, column) => {
    expect(lines.position(offset)).toEqual({ line, column })
    expect(lines.offset(line, column)).toBe(offset)
  })

  test('has one line for an empty text', () => {
    expect(new LineCounter('').position(0)).toEqual({ line: 1, column: 1 })
  })
})
