// The finer points of patterns and URLs are in spec/go/library/vgrouter.test.js.
import { describe, expect, test } from 'vitest'
import { expectIn, expectText } from '../../support/in-page.js'
import { fixture, goMod, openApp } from './app.js'

const ROOT = `<div>
  <ol><li vg-for="_, note := range notes" vg-content="note"></li></ol>
  <button vg-for="_, action := range actions" @click="notes = nil; action()">Act</button>
</div>`

const setupWith = (routes, actions) => `package main

import ("fmt"; "net/http"; "net/url"; "github.com/vugu/vgrouter"; "github.com/vugu/vugu")

var _, _ = http.Get, url.Parse

var notes []string
var actions []func()
var id, tab vgrouter.StringParam = "7", "posts"

func note(values ...interface{}) { notes = append(notes, fmt.Sprintln(values...)) }

func tell(name string) vgrouter.RouteHandler {
  return vgrouter.RouteHandlerFunc(func(m *vgrouter.RouteMatch) {
    note(name, m.Path, m.RoutePath, m.Exact, m.Params)
  })
}

type binder map[string]vgrouter.BindParam

func (b binder) RouteHandle(m *vgrouter.RouteMatch) {
  note("bound")
  for name, param := range b { m.Bind(name, param) }
}

func vuguSetup(buildEnv *vugu.BuildEnv, eventEnv vugu.EventEnv) vugu.Builder {
  r := vgrouter.New(eventEnv)
  ${routes}
  actions = []func(){${actions.map((action) => `func() { ${action} }`).join(', ')}}
  if err := r.ListenForPopState(); err != nil { panic(err) }
  if err := r.Pull(); err != nil { note(err) }
  return &Root{}
}`

/**
 * Opens an app at `path`, whose router `r` has been set up by the statements `routes`.
 * `act(n)` clears the notes, and runs the statements `actions[n]` in the handler of a click.
 * `hold(name)` promises the response to a request for that path, for the test to end.
 */
async function openRouter(path, routes, ...actions) {
  const files = {
    'go.mod': goMod('v0.3.4'),
    'root.vugu': ROOT,
    'setup.go': setupWith(routes, actions),
  }
  const pages = [decodeURIComponent(path.slice(1).split(/[?#]/)[0])].filter(Boolean)
  const opened = await openApp(files, { path, pages })
  const { page, server } = opened
  await page.waitForSelector('ol')
  return {
    ...opened,
    act: (index = 0) => page.click(`button:nth-of-type(${index + 1})`),
    expectNotes: (...notes) => expectText(page, 'li').toBe(notes.join('|')),
    expectAddress: (address) => expectAddress(page, address),
    hold: (name) =>
      new Promise((resolve) => (server.files[name] = (_, response) => resolve(response))),
    entries: () => page.evaluate('history.length'),
  }
}

const expectAddress = (page, address) =>
  expectIn(page, 'location.href.slice(location.origin.length)').toBe(address)

const EVERYTHING = 'r.MustAddRoute("/", tell("all"))'

describe('a deep link', () => {
  const routes = `
    r.MustAddRouteExact("/users/:id", tell("first"))
    r.AddRoute("/", tell("top"))
    r.MustAddRoute("users/", tell("users"))
    r.AddRouteExact("/users/new", tell("new"))
    r.SetNotFound(tell("lost"))`

  test.each([
    ['/', ['top / / true map[]']],
    ['/users/', ['top /users/ / false map[]', 'users /users/ /users true map[]']],
    [
      '/users/%C3%A9?id=0&tab=a&tab=b',
      [
        'first /users/é /users/:id true map[id:[é] tab:[a b]]',
        'top /users/é / false map[id:[0] tab:[a b]]',
        'users /users/é /users false map[id:[0] tab:[a b]]',
      ],
    ],
    [
      '/users/new',
      [
        'first /users/new /users/:id true map[id:[new]]',
        'top /users/new / false map[]',
        'users /users/new /users false map[]',
        'new /users/new /users/new true map[]',
      ],
    ],
    ['/usersx?q=1', ['top /usersx / false map[q:[1]]', 'lost /usersx false map[]']],
  ])('to %s runs every route that matches, in order', async (path, notes) => {
    const { expectNotes } = await openRouter(path, routes)
    await expectNotes(...notes)
  })
})

test('the router tells of the browser and its not-found handler, and adds routes without error', async () => {
  const { expectNotes } = await openRouter(
    '/',
    `note(r.BrowserAvail(), r.GetNotFound() == nil)
    r.SetNotFound(binder{})
    _, isKept := r.GetNotFound().(binder)
    note(isKept, r.AddRoute("/a", binder{}), r.AddRouteExact("/b", binder{}))`,
  )
  await expectNotes('true true', 'true <nil> <nil>', 'bound')
})

describe('Navigate', () => {
  test('runs the routes and adds an entry, which Back and Forward visit', async () => {
    const { page, act, expectNotes, expectAddress } = await openRouter(
      '/a',
      EVERYTHING,
      'note(r.Navigate("/b", url.Values{"q": {"x y"}}))',
    )
    const atB = 'all /b / false map[q:[x y]]'
    await act()
    await expectNotes(atB, '<nil>')
    await expectAddress('/b?q=x+y')
    await page.evaluate('history.back()')
    await expectNotes(atB, '<nil>', 'all /a / false map[]')
    await page.evaluate('history.forward()')
    await expectNotes(atB, '<nil>', 'all /a / false map[]', atB)
  })

  test('writes the URL after the routes have run', async () => {
    const { act, expectNotes } = await openRouter(
      '/a',
      `r.MustAddRoute("/b", vgrouter.RouteHandlerFunc(func(*vgrouter.RouteMatch) { r.Pull() }))
      r.MustAddRoute("/a", tell("still"))`,
      'r.MustNavigate("/b", nil)',
    )
    await act()
    await expectNotes('still /a /a true map[]')
  })

  test.each([
    ['vgrouter.NavReplace', 0],
    ['vgrouter.NavSkipRender', 1],
    ['vgrouter.NavSkipRender, vgrouter.NavReplace', 0],
  ])('with %s adds %i entries', async (options, added) => {
    const app = await openRouter('/a', EVERYTHING, `r.MustNavigate("/b", nil, ${options})`)
    const before = await app.entries()
    await app.act()
    await app.expectNotes('all /b / false map[]')
    await app.expectAddress('/b')
    expect(await app.entries()).toBe(before + added)
  })

  test('does not parse a ? in the path', async () => {
    const app = await openRouter('/', EVERYTHING, 'r.Navigate("/b?q=1", nil)')
    await app.act()
    await app.expectNotes('all /b?q=1 / false map[]')
    await app.expectAddress('/b?q=1')
  })

  test('asks for no render', async () => {
    const app = await openRouter(
      '/',
      EVERYTHING,
      'note("clicked"); go func() { http.Get("/held"); r.Navigate("/b", nil) }()',
    )
    const held = app.hold('held')
    await app.act()
    await app.expectNotes('clicked')
    ;(await held).end()
    await app.expectAddress('/b')
    await app.page.evaluate('new Promise(requestAnimationFrame)')
    await app.expectNotes('clicked')
  })
})

describe('popstate', () => {
  test('listening twice is an error, and so is stopping twice', async () => {
    const { page, act, expectNotes, expectAddress } = await openRouter(
      '/a',
      EVERYTHING,
      `r.Navigate("/b", nil); notes = nil
      note(r.ListenForPopState() != nil, r.UnlistenForPopState(), r.UnlistenForPopState() != nil)`,
      'note(r.ListenForPopState())',
    )
    await act(0)
    await expectNotes('true <nil> true')
    await page.evaluate('history.back()')
    await expectAddress('/a')
    await expectNotes('true <nil> true')
    await act(1)
    await page.evaluate('history.forward()')
    await expectNotes('<nil>', 'all /b / false map[]')
  })

  test('waits for the lock', async () => {
    const app = await openRouter(
      '/a',
      EVERYTHING,
      `r.Navigate("/b", nil); notes = nil
      go func() { eventEnv.Lock(); http.Get("/held"); note("unlocking"); eventEnv.UnlockOnly() }()`,
    )
    const held = app.hold('held')
    await app.act()
    const response = await held
    await app.page.evaluate('history.back()')
    await app.expectAddress('/a')
    response.end()
    await app.expectNotes('unlocking', 'all /a / false map[]')
  })
})

test('a link is left to the browser', async () => {
  const { page, server } = await openRouter('/a', EVERYTHING)
  server.files.b = server.files.a
  await page.$eval('ol', (list) => list.insertAdjacentHTML('beforebegin', '<a href="/b">B</a>'))
  await Promise.all([page.waitForNavigation(), page.click('a')])
  await expectText(page, 'li').toBe('all /b / false map[]')
  expect(server.requests).toContain('b')
})

describe('with SetUseFragment', () => {
  const routes = `r.SetUseFragment(true); r.MustAddRouteExact("/", tell("front")); r.MustAddRoute("/:id", tell("id"))`

  test('an empty fragment is /, and the path and query are written after the #', async () => {
    const app = await openRouter('/page?q=0', routes, 'r.Navigate("/7", url.Values{"q": {"1"}})')
    await app.expectNotes('front / true map[]')
    await app.act()
    await app.expectAddress('/page?q=0#/7?q=1')
    await app.page.evaluate('history.back()')
    await app.expectNotes('id /7 /:id true map[id:[7] q:[1]]', 'front / true map[]')
  })

  test('a deep link and a change of the fragment run the routes', async () => {
    const { page, expectNotes } = await openRouter('/#/7?q=1', routes)
    await page.evaluate('location.hash = "/8"')
    await expectNotes('id /7 /:id true map[id:[7] q:[1]]', 'id /8 /:id true map[id:[8]]')
  })
})

describe('with SetPathPrefix', () => {
  const routes = `r.SetPathPrefix("/shop"); ${EVERYTHING}`

  test('the prefix is cut as plain text, and put before what is written', async () => {
    const app = await openRouter('/shopping', routes, 'r.Navigate("/tea", nil)')
    await app.expectNotes('all ping / false map[]')
    await app.act()
    await app.expectNotes('all /tea / false map[]')
    await app.expectAddress('/shop/tea')
  })

  test('a URL without it runs no route: Pull gives ErrMissingPrefix, and Back a warning', async () => {
    const { page, act, expectNotes, expectConsole } = await openRouter(
      '/other',
      routes,
      'err := r.Pull().(vgrouter.ErrMissingPrefix); note(err.Path, err.Message == err.Error())',
      'r.Navigate("/tea", nil)',
    )
    const message = 'vgrouter: the path "/other" lacks the prefix "/shop"'
    await expectNotes(message)
    await act(0)
    await expectNotes('/other true')
    await act(1)
    expectConsole(message)
    await page.evaluate('history.back()')
    await expectAddress(page, '/other')
    await expectNotes('all /tea / false map[]')
  })
})

describe('Push', () => {
  const routes = `
    r.MustAddRoute("/", binder{"tab": &tab})
    r.MustAddRouteExact("/users/:id", binder{"id": &id})
    r.MustAddRouteExact("/:kind/:id", binder{})`

  test('fills the first exact pattern, makes a query of the rest, and runs no handler', async () => {
    const app = await openRouter(
      '/users/1?tab=likes&other=1',
      routes,
      'note(id, tab, r.Push())',
      'id = "8"; note(r.Push(vgrouter.NavReplace))',
    )
    const before = await app.entries()
    await app.act(0)
    await app.expectNotes('7 posts <nil>')
    await app.expectAddress('/users/7?tab=posts')
    await app.act(1)
    await app.expectAddress('/users/8?tab=posts')
    expect(await app.entries()).toBe(before + 1)
  })

  test.each([
    ['UnbindParams', 'r.UnbindParams()', '/users/1'],
    ['another run of the routes', 'r.Navigate("/teams/2", nil); notes = nil', '/teams/2'],
  ])('lacks a parameter after %s', async (_, action, address) => {
    const app = await openRouter('/users/1', routes, `${action}; note(r.Push())`)
    await app.act()
    await app.expectNotes('missing param')
    await app.expectAddress(address)
  })
})

test('ProcessRequest runs the routes for a request, and leaves the URL', async () => {
  const app = await openRouter(
    '/',
    `request, _ := http.NewRequest("GET", "/a/b?q=1", nil)
    handler := vgrouter.RouteHandlerFunc(func(m *vgrouter.RouteMatch) { note(m.Path, m.Params, m.Request == request) })
    r.MustAddRoute("/a", handler)
    r.SetNotFound(handler)`,
    'r.ProcessRequest(request)',
  )
  await app.expectNotes('/ map[] false')
  await app.act()
  await app.expectNotes('/a/b map[q:[1]] true', '/a/b map[] true')
  await app.expectAddress('/')
})

test('an app with generated routes shows its pages, which navigate through a NavigatorRef', async () => {
  const { page } = await openApp(fixture('generated-routes'), {
    path: 'teas/sencha',
    pages: ['teas/sencha'],
  })
  await expectText(page, 'h1').toBe('Sencha: 0 cups')
  await page.click('#pour')
  await page.click('#up')
  await expectText(page, 'h1').toBe('Teas')
  await expectAddress(page, '/teas')
  await page.click('#up')
  await expectText(page, 'h1').toBe('Home')
  await page.evaluate('history.go(-2)')
  // The map has one instance of each page.
  await expectText(page, 'h1').toBe('Sencha: 1 cups')
})
