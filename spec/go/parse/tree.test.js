import { describe, expect, test } from 'vitest'
import { Code } from '../../../interpreter/1-read/code.ts'
import { SourceFile } from '../../../interpreter/errors/source-file.ts'
import { forEachChild } from '../../../interpreter/go/1-parse/nodes.ts'
import {
  parseExpressionSnippet,
  parseIfHeadSnippet,
  parseLoopHeadSnippet,
  parseScript,
  parseStatementsSnippet,
  snippetOf,
  snippetOfCode,
} from '../../../interpreter/go/1-parse/parse.ts'

const snippet = (text) => snippetOf(new SourceFile('a.go', text))

function outline(node) {
  const children = []
  forEachChild(node, (child) => children.push(outline(child)))
  const label = node.operator ?? node.direction ?? node.kind
  return children.length ? `${label}(${children.join(' ')})` : (node.name ?? node.text ?? label)
}

test.each([
  ['a || b && c == d + e * -f', '||(a &&(b ==(c +(d *(e -(f))))))'],
  ['a - b - c', '-(-(a b) c)'],
  ['0x1e+2', '+(0x1e 2)'],
  ['1e+2 + .5', '+(1e+2 .5)'],
  ['a.b[c](d...).(e)', 'TypeAssertion(Call(Index(Selector(a b) c) d) e)'],
  ['<-chan<- chan int(nil)', '<-(Call(send(both(int)) nil))'],
  ['(<-chan <-chan int)(nil)', 'Call(Parenthesized(receive(receive(int))) nil)'],
  ['größe /* a comment */ + 1', '+(größe 1)'],
])('the expression %s', (text, expected) => {
  expect(outline(parseExpressionSnippet(snippet(text)))).toBe(expected)
})

test.each([
  ['type T [N]int', 0],
  ['type T [N * 2]int', 0],
  ['type T [P *C]int', 0],
  ['type T [len([2]int{})]int', 0],
  ['type T[P any] int', 1],
  ['type T[P *C,] int', 1],
  ['type T[P *[]int] int', 1],
  ['type T[P *C | ~int] int', 1],
  ['type T[S ~[]E, E any] int', 2],
])('%s has %d type parameters', (text, count) => {
  expect(parseScript(snippet(text)).declarations[0].typeParameters).toHaveLength(count)
})

test.each([
  ['func(a, b int, c [2]T)', 'FunctionType(FieldGroup(a b int) FieldGroup(c ArrayType(2 T)))'],
  ['func(a, b[T])', 'FunctionType(FieldGroup(a) FieldGroup(Index(b T)))'],
  ['struct{ a[T]; b [N]T }', 'StructType(FieldGroup(Index(a T)) FieldGroup(b ArrayType(N T)))'],
])('the type %s', (text, expected) => {
  expect(outline(parseExpressionSnippet(snippet(text)))).toBe(expected)
})

test.each([
  ['if a == b {}', ['If(==(a b) Block)']],
  ['if a == (T{}) {}', ['If(==(a Parenthesized(CompositeLiteral(T))) Block)']],
  ['for range []int{} {}', ['Range(CompositeLiteral(SliceType(int)) Block)']],
  ['a++ /*\n*/ b-- // c\r\nd = 1 +\n2', ['++(a)', '--(b)', 'Assignment(d +(1 2))']],
])('the statements %j', (text, expected) => {
  expect(parseStatementsSnippet(snippet(text)).map(outline)).toEqual(expected)
})

describe('code inside another file', () => {
  const source = new SourceFile(
    'a.vugu',
    '<p vg-if="a &amp;&amp; b">\n<script>\n//go:embed a.txt\nvar text string\n</script>',
  )
  const written = (node) => source.text.slice(node.start, node.end)

  test('a script has the offsets of its file, and its directives', () => {
    const { declarations, directives } = parseScript(
      snippetOf(source, source.text.indexOf('\n//'), source.text.indexOf('</script>')),
    )
    expect(declarations.map(written)).toEqual(['text string'])
    expect(directives.map(written)).toEqual(['//go:embed a.txt'])
  })

  test('an attribute has them too, past its character references', () => {
    const { condition } = parseIfHeadSnippet(
      snippetOfCode(Code.written(source, 'a &amp;&amp; b', 10)),
    )
    expect([condition.operator, written(condition), written(condition.right)]).toEqual([
      '&&',
      'a &amp;&amp; b',
      'b',
    ])
  })

  test.each([
    [parseIfHeadSnippet, 'v, ok := m[k]; ok', 'If(Assignment(v ok Index(m k)) ok)'],
    [parseLoopHeadSnippet, '_, item := range c.Items', 'Range(_ item Selector(c Items))'],
    [parseLoopHeadSnippet, 'i := 0; i < n; i++', 'For(Assignment(i 0) <(i n) ++(i))'],
    [parseLoopHeadSnippet, 'c.Items', 'For(Selector(c Items))'],
  ])('a head parses by itself: %#', (parse, text, expected) => {
    expect(outline(parse(snippet(text)))).toBe(expected)
  })

  test('text after the end of an expression is refused', () => {
    expect(() => parseExpressionSnippet(snippet('a; b'))).toThrow('Expected the end of the code')
  })
})
