import { SourceMap } from 'node:module'
import { expect, test } from 'vitest'
import { mainPackage, runGo } from '../support/go.js'

const generatorsIn = (translation) =>
  Array.from(translation.matchAll(/function\* (\w+\$\w+)/g), ([, name]) => name).sort()

test('only functions that can block are generators, also through interfaces and values', async () => {
  const { translation, stdout } = await runGo(
    mainPackage(
      ['fmt'],
      `type source chan int
      func (s source) take() int { return <-s }
      func (s source) size() int { return len(s) }
      func byInterface(s interface{ take() int }) int { return s.take() }
      func byOtherMethod(s interface{ size() int }) int { return s.size() }
      func byValue(f func() int) int { return f() }
      func byOtherType(f func(int) string) string { return f(1) }
      func starts(s source) { go func() { s <- 1; s <- 2 }() }
      func main() {
        s := make(source)
        starts(s)
        fmt.Println(byOtherMethod(s), byInterface(s), byValue(s.take), byOtherType(func(int) string { return "" }))
      }`,
    ),
  )
  expect(generatorsIn(translation)).toEqual([
    'main$byInterface',
    'main$byValue',
    'main$main',
    'main$take',
  ])
  expect(stdout).toBe('0 1 2 \n')
})

test('only what the program can reach is translated', async () => {
  const { translation } = await runGo(
    mainPackage(
      ['fmt', 'unicode'],
      `type thing struct{}
      func (thing) String() string { return "printed" }
      func (thing) Other() string { return "never called" }
      func unused() string { return "never called" }
      func main() { fmt.Println(thing{}, unicode.IsUpper('a')) }`,
    ),
  )
  expect(translation).toContain('printed')
  expect(translation).not.toMatch(/never called|Fscan|Greek/)
})

test('the source map leads from a statement to its Go', async () => {
  const program = mainPackage([], 'func main() {\n\tif true {\n\t\tprintln("é marked")\n\t}\n}')
  const { translation } = await runGo(program, { wantsSourceMap: true })
  const map = JSON.parse(Buffer.from(translation.split('base64,')[1], 'base64'))
  const lines = translation.split('\n')
  const line = lines.findIndex((text) => text.includes('marked'))
  expect(new SourceMap(map).findEntry(line, lines[line].indexOf('marked'))).toMatchObject({
    originalSource: '/app/main.go',
    originalLine: 4,
    originalColumn: 2,
  })
  expect(map.sourcesContent).toEqual([program])
})

test("names that are JavaScript's, and the longest chains, translate", async () => {
  const { stderr } = await runGo(
    mainPackage(
      [],
      `type T struct{ __proto__, constructor int; next *T }
      func (t *T) self() *T { return t }
      func main() {
        this, undefined, arguments, 世界 := &T{1, 2, nil}, 3, 4, 5
        { this := this${'.self()'.repeat(400)}; println(this.__proto__, this.constructor) }
        println(undefined${' + arguments'.repeat(900)}, 世界)
      }`,
    ),
  )
  expect(stderr).toBe('1 2\n3603 5\n')
})
