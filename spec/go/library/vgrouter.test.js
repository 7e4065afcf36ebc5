// What needs a real history is in spec/go/apps/vgrouter.browser.test.js.
import { JSDOM } from 'jsdom'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { runGo } from '../support/go.js'

afterEach(() => vi.unstubAllGlobals())

const program = (body) => `package main

import ("fmt"; "net/http"; "net/url"; "syscall/js"; "github.com/vugu/vgrouter")

var _, _, _ = http.Get, url.Parse, js.Global

type env struct{}

func (env) Lock()         { fmt.Println("Lock") }
func (env) UnlockOnly()   { fmt.Println("UnlockOnly") }
func (env) UnlockRender() { fmt.Println("UnlockRender") }

func tell(name string) vgrouter.RouteHandlerFunc {
  return func(m *vgrouter.RouteMatch) { fmt.Println(name, m.Path, m.RoutePath, m.Exact, m.Params) }
}

func popState() {
  window := js.Global().Get("window")
  window.Call("dispatchEvent", window.Get("Event").New("popstate"))
}

func main() {
  r := vgrouter.New(env{})
  ${body}
}`

/** The lines that `body` prints. */
async function run(body) {
  const { output, code } = await runGo(program(body))
  expect(code, output).toBe(0)
  return output.split('\n').slice(0, -1)
}

function windowAt(address) {
  const { window } = new JSDOM('<base href="/elsewhere/">', { url: `http://localhost${address}` })
  vi.stubGlobal('window', window)
  return window
}

const addressOf = ({ location }) => location.href.replace(location.origin, '')

describe('matching', () => {
  test.each([
    ['/', '/', '/ true map[]'],
    ['/', '', '/ true map[]'],
    ['/', '/a/b', '/ false map[]'],
    ['a/', '/a', '/a true map[]'],
    ['/a', 'a//', '/a true map[]'],
    ['/a', '/b/../a/.', '/a true map[]'],
    ['/a/:x/:y', '/a/1/2', '/a/:x/:y true map[x:[1] y:[2]]'],
    ['/:x', '/é/2', '/:x false map[x:[é]]'],
    ['/:x', '/a?b=c', '/:x true map[x:[a?b=c]]'],
    ['/a', '/ab', undefined],
    ['/a', '/A', undefined],
    ['/a/:x', '/a/', undefined],
    ['/*', '/a', undefined],
  ])('the pattern "%s" and the path "%s"', async (pattern, path, match) => {
    const lines = await run(`r.AddRoute("${pattern}", tell("route")); r.Navigate("${path}", nil)`)
    expect(lines).toEqual(match ? [`route ${path} ${match}`] : [])
  })

  test('each handler has parameters of its own, in which the path wins', async () => {
    const lines = await run(`
      r.MustAddRoute("/:id", vgrouter.RouteHandlerFunc(func(m *vgrouter.RouteMatch) { m.Params.Del("q") }))
      r.MustAddRoute("/:id", tell("second"))
      query := url.Values{"id": {"query"}, "q": {"a", "b"}}
      r.MustNavigate("/7", query)
      fmt.Println(query)`)
    expect(lines).toEqual(['second /7 /:id true map[id:[7] q:[a b]]', 'map[id:[query] q:[a b]]'])
  })

  test('a handler that navigates to an unknown path does not make its own path unknown', async () => {
    const lines = await run(`
      r.MustAddRouteExact("/old", vgrouter.RouteHandlerFunc(func(*vgrouter.RouteMatch) { r.Navigate("/new", nil) }))
      r.SetNotFound(tell("lost"))
      r.Navigate("/old", nil)`)
    expect(lines).toEqual(['lost /new  false map[]'])
  })
})

describe('without a browser', () => {
  test('the usual setup has no error, and shows the front page', async () => {
    const lines = await run(`
      r.MustAddRouteExact("/", tell("front"))
      fmt.Println(r.BrowserAvail(), r.ListenForPopState(), r.Pull(), r.Push(), r.UnlistenForPopState())`)
    expect(lines).toEqual(['front / / true map[]', 'false <nil> <nil> <nil> <nil>'])
  })

  test('a request reaches the routes and the not-found handler, also at a later Pull', async () => {
    const lines = await run(`
      request, _ := http.NewRequest("GET", "http://localhost/shop/a?q=1", nil)
      handler := vgrouter.RouteHandlerFunc(func(m *vgrouter.RouteMatch) {
        fmt.Println(m.Path, m.Params, m.Request == request)
      })
      r.SetPathPrefix("/shop")
      r.MustAddRoute("/", handler)
      r.SetNotFound(handler)
      r.ProcessRequest(request)
      r.Pull()`)
    const once = ['/a map[q:[1]] true', '/a map[] true']
    expect(lines).toEqual([...once, ...once])
  })
})

describe('reading the URL', () => {
  test.each([
    ['/caf%C3%A9?q=a+b#part', false, '/café / false map[q:[a b]]'],
    ['/100%?a=%zz&b=1', false, '/100% / false map[b:[1]]'],
    ['/page?outer=1#/a%20b?q=1#part', true, '/a b / false map[q:[1]]'],
    ['/page#//a', true, '//a / false map[]'],
    ['/page', true, ' / true map[]'],
  ])('%s', async (address, usesFragment, match) => {
    windowAt(address)
    const lines = await run(
      `r.SetUseFragment(${usesFragment}); r.MustAddRoute("/", tell("route")); fmt.Println(r.Pull())`,
    )
    expect(lines).toEqual([`route ${match}`, '<nil>'])
  })

  test('popstate runs the routes inside the lock, until the router stops listening', async () => {
    windowAt('/')
    const lines = await run(`
      r.MustAddRoute("/", tell("route"))
      r.ListenForPopState(); popState(); r.UnlistenForPopState(); popState()`)
    expect(lines).toEqual(['Lock', 'route / / true map[]', 'UnlockRender'])
  })
})

describe('writing the URL', () => {
  test('a fragment belongs to the page, whatever its <base> is', async () => {
    const window = windowAt('/page?outer=1#/old')
    await run(
      `r.SetUseFragment(true); r.SetPathPrefix("/p"); r.Navigate("/a", url.Values{"q": {"&"}}, nil)`,
    )
    expect(addressOf(window)).toBe('/page?outer=1#/p/a?q=%26')
  })

  test.each([
    ['escapes a value in the path', '/a/:x', '/a/b%3Fc%20d'],
    ['fills a name wherever it stands', '/:x/:x', '/b%3Fc%20d/b%3Fc%20d'],
    ['keeps the path if no route was exact', '/', '/a/1?x=b%3Fc+d'],
  ])('Push %s', async (_, pattern, address) => {
    const window = windowAt('/a/1')
    await run(`
      x := vgrouter.StringParam("b?c d")
      r.MustAddRoute("${pattern}", vgrouter.RouteHandlerFunc(func(m *vgrouter.RouteMatch) { m.Bind("x", &x) }))
      r.Pull()
      r.Push()`)
    expect(addressOf(window)).toBe(address)
  })
})

test('a StringParam takes the first value, or none', async () => {
  const lines = await run(`
    _ = r
    var param vgrouter.StringParam
    for _, values := range [][]string{{"a", "b"}, nil} {
      param.BindParamWrite(values)
      fmt.Printf("%q\\n", param.BindParamRead())
    }`)
  expect(lines).toEqual(['["a"]', '[""]'])
})
