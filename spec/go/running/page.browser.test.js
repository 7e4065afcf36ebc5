import { expect, test } from 'vitest'
import { open } from '../../support/browser.js'
import { expectText } from '../../support/in-page.js'

const PAGE = {
  'index.html': '<!doctype html><button>start</button><script type="module" src="run.js"></script>',
  // As a module, which is the library's own route where `eval` is forbidden.
  'run.js': `import { runMain } from './go.js'
    const source = await (await fetch('main.go')).bytes()
    const asModule = (code) => URL.createObjectURL(new Blob(['export default' + code], { type: 'text/javascript' }))
    let output = ''
    runMain('/main.go', {
      files: { read: async (path) => (path === '/main.go' ? source : undefined), list: async () => undefined },
      evaluate: async (code) => (await import(asModule(code))).default,
      write: (stream, bytes) => (output += new TextDecoder().decode(bytes)),
      fetch: (url, options) => fetch(url, options),
    }).then((code) => (document.querySelector('button').value = code + ' ' + output))`,
  'data.json': '{"Word": "fetched"}',
  'main.go': `package main
    import ("encoding/json"; "net/http"; "syscall/js")
    func main() {
      button, clicks := js.Global().Get("document").Call("querySelector", "button"), make(chan bool, 1)
      button.Set("onclick", js.FuncOf(func(js.Value, []js.Value) any { clicks <- true; return nil }))
      var data *struct{ Word string }
      response, _ := http.Get("data.json")
      json.NewDecoder(response.Body).Decode(&data)
      button.Set("textContent", data.Word)
      <-clicks
      data = nil
      println(data.Word)
    }`,
}

test('Go runs in a page that forbids eval, and a panic names its line', async () => {
  const { page } = await open(PAGE, {
    headers: { 'content-security-policy': "script-src 'self' blob:" },
  })
  await expectText(page, 'button').toBe('fetched')
  await page.click('button')
  await expect
    .poll(() => page.$eval('button', ({ value }) => value))
    .toMatch(/^2 panic: runtime error: invalid memory address[^]*\/main\.go:12\n$/)
})
