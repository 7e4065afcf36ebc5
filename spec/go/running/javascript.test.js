import { afterEach, expect, test, vi } from 'vitest'
import { mainPackage, runGo } from '../support/go.js'

afterEach(() => vi.unstubAllGlobals())

const runWithJs = (body) => runGo(mainPackage(['fmt', 'syscall/js'], `func main() {\n${body}\n}`))

test('values cross in both directions', async () => {
  const page = { title: 'é😀', none: null, bytes: Uint8Array.of(1, 2, 3) }
  vi.stubGlobal('page', page)
  const { output } = await runWithJs(`
    page := js.Global().Get("page")
    page.Set("made", map[string]any{"list": []any{1, "ü", true, nil, js.Undefined()}})
    data := make([]byte, 2)
    fmt.Println(len(page.Get("title").String()), page.Get("none").IsNull(), page.Get("other").Equal(js.Value{}))
    fmt.Println(js.CopyBytesToGo(data, page.Get("bytes")), data, page.Get("bytes").Length(), page.Type())
    fmt.Println(js.Global().Get("Date").New(5).Call("getTime"), js.ValueOf(0).Truthy())`)
  expect(output).toBe('6 true true\n2 [1 2] 3 object\n<number: 5> false\n')
  expect(page.made).toEqual({ list: [1, 'ü', true, null, undefined] })
})

test.each([
  ['js.Global().Get("JSON").Call("parse", "{")', 'js.Error JavaScript error: '],
  ['js.Undefined().Get("a")', '*js.ValueError syscall/js: call of Value.Get on undefined'],
  ['js.Global().Call("missing")', 'property missing is not a function, got undefined'],
])('%s panics', async (statement, text) => {
  const catcher = 'defer func() { e := recover(); fmt.Printf("%T %v", e, e) }()'
  expect((await runWithJs(`${catcher}\n${statement}`)).output).toContain(text)
})

test('JavaScript calls Go at once, and a callback that blocks goes on as a goroutine', async () => {
  let answer
  vi.stubGlobal('later', (callback) => setTimeout(() => (answer = [callback('é')])))
  const { code, output } = await runWithJs(`
    double := js.FuncOf(func(this js.Value, args []js.Value) any { return 2 * args[0].Int() })
    fmt.Println(js.ValueOf([]any{1, 2}).Call("map", double).Call("join"))
    events := make(chan string)
    js.Global().Call("later", js.FuncOf(func(this js.Value, args []js.Value) any {
      events <- args[0].String()
      events <- "second"
      return 1
    }))
    fmt.Println(<-events, <-events)`)
  expect([code, output, answer]).toEqual([0, '2,4\né second\n', [undefined]])
})

test('a program whose callbacks are all released can deadlock', async () => {
  const { stderr } = await runWithJs('js.FuncOf(nil).Release(); fmt.Print(); select {}')
  expect(stderr).toContain('deadlock')
})
