import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { mainPackage, runGo } from '../support/go.js'

const server = createServer(async (request, response) => {
  const { url, method, headers } = request
  if (url === '/broken') request.destroy()
  else if (url === '/moved') response.writeHead(302, { location: '/echo' }).end()
  else if (url !== '/never') {
    const echo = { method, type: headers['content-type'], body: await text(request) }
    response
      .writeHead(url === '/echo' ? 200 : 404, { 'x-served-by': 'test' })
      .end(JSON.stringify(echo))
  }
})

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => server.close().closeAllConnections())

async function outputOf(body) {
  const imports = ['context', 'encoding/json', 'errors', 'fmt', 'net/http', 'strings', 'time']
  const site = `const site = "http://127.0.0.1:${server.address().port}"`
  return (await runGo(mainPackage(imports, `${site}\nfunc main() {\n${body}\n}`), { fetch })).output
}

test('a request carries its body and headers, and the response streams back', async () => {
  const output = await outputOf(`
    response, err := http.Post(site+"/echo", "text/plain", strings.NewReader("é"))
    defer response.Body.Close()
    var echo struct{ Method, Type, Body string }
    fmt.Println(err, json.NewDecoder(response.Body).Decode(&echo))
    fmt.Println(response.Status, response.Header.Get("X-SERVED-BY"), echo)`)
  expect(output).toBe('<nil> <nil>\n200 OK test {POST text/plain é}\n')
})

test('a status is no error, and a redirect is followed', async () => {
  const output = await outputOf(`
    missing, err := http.Get(site + "/missing")
    moved, _ := http.Get(site + "/moved")
    fmt.Println(err, missing.StatusCode == http.StatusNotFound, moved.Request.URL.Path)`)
  expect(output).toBe('<nil> true /echo\n')
})

test('a broken connection and a time limit are errors', async () => {
  const output = await outputOf(`
    _, err := http.Get(site + "/broken")
    fmt.Println(err)
    _, err = (&http.Client{Timeout: time.Millisecond}).Get(site + "/never")
    fmt.Println(errors.Is(err, context.DeadlineExceeded))`)
  expect(output).toMatch(/^Get ".*\/broken": net\/http: fetch\(\) failed: .*\ntrue\n$/)
})
