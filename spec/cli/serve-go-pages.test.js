import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderWith, writeFiles } from './folder.js'
import { follow } from './follow.js'
import { clientMain, GO_MOD, GO_ROOT, importing, SERVER_MAIN, wasmPage } from './go-sources.js'
import { vuguServe } from './vugu.js'

const JS_SCRIPT = '<script type="module">export default class {}</script>'

const serve = (files) => vuguServe(folderWith(files))
const pageOf = async (files, path = '/') => (await (await serve(files)).get(path)).text
const runs = (folder) => `<link rel="vugu-main" href="${folder}">`

describe('the library', () => {
  test('has go.js and its packages, with their maps', async () => {
    const { get } = await serve({ 'go/main.go': '' })
    for (const name of ['go.js', 'go.js.map', 'go/sort.js', 'go/sort.js.map']) {
      const text = readFileSync(`dist/${name}`, 'utf8')
      for (const path of [`/${name}`, `/@vugu/${name}`]) expect((await get(path)).text).toBe(text)
    }
    expect((await get('/go/missing.js')).status).toBe(404)
    expect((await get('/vugu.js')).status).toBe(200)
  })

  test.each(['go.js', 'go/sort.js'])("moves away from an app's own %s", async (name) => {
    const { get } = await serve({ [name]: 'mine' })
    expect((await get(`/${name}`)).text).toBe('mine')
    expect((await get('/vugu.js')).headers.location).toBe('/@vugu/vugu.js')
  })
})

describe('the app of a folder', () => {
  test.each([
    ['a root with a Go script', '/', { 'root.vugu': GO_ROOT }],
    ['a root that does not parse', '/', { 'root.vugu': `${GO_ROOT}<p class="` }],
    ['a root beside a .go file', '/', { 'root.vugu': '<p></p>', 'root.go': 'package main' }],
    ['a root beside a Go component', '/', { 'root.vugu': '<p></p>', 'card.vugu': GO_ROOT }],
    ['a main with no root', '/', { 'main.go': clientMain() }],
    ['a main with a fault', '/', { 'main.go': clientMain('(') }],
    [
      'a main of 0.1',
      '/ui/',
      { 'ui/main.go': 'package main\nfunc main() { vugu.NewJSEnv("#a") }' },
    ],
    ['a root below a server', '/my%20ui/', { 'main.go': SERVER_MAIN, 'my ui/root.vugu': GO_ROOT }],
    ['the shallower main', '/b/', { 'a/a/main.go': clientMain(), 'b/main.go': clientMain() }],
    [
      'a main beside a server, with the root elsewhere',
      '/cmd/web/',
      {
        'cmd/server/main.go': SERVER_MAIN,
        'cmd/web/main.go': clientMain(),
        'root.vugu': '<p></p>',
        'ui.go': 'package ui',
      },
    ],
    [
      'a main that leaves rendering to another package',
      '/web/',
      {
        'go.mod': GO_MOD,
        'web/main.go': `${importing('main', 'example.com/app/ui')}func main() {}`,
        'ui/ui.go': importing('ui', 'github.com/vugu/vugu/v2/domrender'),
      },
    ],
  ])('can be %s', async (_, folder, files) => {
    expect(await pageOf(files)).toContain(runs(folder))
  })

  test.each([
    ['has a JavaScript script', { 'root.vugu': GO_ROOT + JS_SCRIPT, 'main.go': clientMain() }],
    ['has one and a fault', { 'root.vugu': `${GO_ROOT + JS_SCRIPT}<p class="` }],
    ['has no script', { 'root.vugu': '<p></p>', 'go.mod': GO_MOD, 'old/root.vugu': GO_ROOT }],
    ['lies beside a ported component', { 'root.vugu': '', 'card.vugu': GO_ROOT + JS_SCRIPT }],
    ['lies beside a tool', { 'root.vugu': '', 'tool.go': '//go:build ignore\n\npackage main' }],
    ['lies beside a server', { 'root.vugu': '', 'server.go': SERVER_MAIN }],
    ['is of a package with no main', { 'root.vugu': GO_ROOT, 'ui.go': 'package ui' }],
  ])('is a mounted root.vugu if that %s', async (_, files) => {
    const page = await pageOf(files)
    expect(page).toContain('vugu-mount="/root.vugu"')
    expect(page).not.toContain('vugu-main')
  })

  test('is never a server, or what is vendored', async () => {
    const { get } = await serve({
      'main.go': SERVER_MAIN,
      'vendor/a.org/demo/main.go': clientMain(),
      'testdata/root.vugu': GO_ROOT,
    })
    expect((await get('/')).status).toBe(404)
  })

  test('answers for deep links, also those that begin as a package does', async () => {
    const { get } = await serve({
      'cmd/web/main.go': clientMain(),
      'users/root.vugu': GO_ROOT,
      'users/users.go': 'package users',
    })
    for (const path of ['/users', '/users/7', '/a/b/?c=d']) {
      expect((await get(path)).text, path).toContain(runs('/cmd/web/'))
    }
    expect((await get('/users/missing.go')).status).toBe(404)
  })

  test('is for the user to choose, if several are as likely', async () => {
    const { get } = await serve({ 'a & b/root.vugu': GO_ROOT, 'c/main.go': clientMain() })
    const { text } = await get('/')
    expect(text).toContain('<a href="/a%20%26%20b/">a &#38; b</a>')
    expect(text).toContain('<a href="/c/">c</a>')
    expect((await get('/c/users/7')).text).toContain(runs('/c/'))
  })
})

test.each([
  ['<div id="app"></div>', 'm := flag.String("mount-point", "#app", ""); domrender.New(*m)'],
  ['<div id="app"></div>', 'flag.StringVar(&at, "at", "#app", ""); domrender.New(at)'],
  ['<div id="app"></div>', 'start(flag.String("mount-point", "#app", ""))'],
  ['<div id="app"></div>', '// domrender.New("#old")\nerrors.New("#no"); domrender.New(`#app`)'],
  ['<div id="é"></div>', 'domrender.NewJSRenderer("#" + id)', 'const id = "é"'],
  ['<div class="a b"></div>', 'vugu.NewJSEnv(at, nil, nil)', 'var at = ".a.b"'],
  ['<main><p id="a" data-b="c d"></p></main>', `domrender.New("main > p#a[data-b='c d']")`],
  ['<body></body>', 'domrender.New("body")'],
  ['<div id="vugu_mount_point"></div>\n<div id="root_mount_parent">', 'a = a; domrender.New(a)'],
])('the mount point is %s for %s', async (markup, body, rest) => {
  expect(await pageOf({ 'main.go': clientMain(body, rest) })).toContain(markup)
})

test("the stylesheets that an app's development server names are linked", async () => {
  const page = await pageOf(
    {
      'shop/ui/root.vugu': GO_ROOT,
      'shop/devserver.go': `//go:build ignore

package main

import "github.com/vugu/vugu/devutil"

func main() {
	// Replace("<!-- styles -->", "<link rel=stylesheet href=old.css>")
	devutil.DefaultAutoReloadIndex.Replace("<!-- styles -->", \`
		<link href="https://example.com/a.css?b&amp;c" rel="stylesheet" integrity="x">
		<link rel="icon" href="icon.png"><link rel="stylesheet" href="{{.}}">\`)
	simplehttp.DefaultStaticData["CSSFiles"] = []string{"/b.css", "css/c.css"}
}`,
    },
    '/shop/',
  )
  expect([...page.matchAll(/"stylesheet" href="(.*)"/g)].map(([, url]) => url)).toEqual([
    'https://example.com/a.css?b&#38;c',
    '/b.css',
    '/shop/css/c.css',
  ])
})

describe('a URL that names no file', () => {
  test("is tried in the app's folder, and followed there", async () => {
    const folder = folderWith({
      'both.txt': 'outer',
      'client/both.txt': 'inner',
      'client/root.vugu': GO_ROOT,
      'client/css/app.css': 'one',
      'client/.env': '',
    })
    const { get, hears } = await follow(folder)
    expect((await get('/both.txt')).text).toBe('outer')
    expect((await get('/css/app.css')).text).toBe('one')
    for (const path of ['/root.vugu', '/.env']) expect((await get(path)).status, path).toBe(404)
    writeFiles(folder, { 'client/css/app.css': 'two' })
    await hears('/css/app.css')
  })

  test('is tried in the folder of the app that asks, among several', async () => {
    const { get, url } = await serve({
      'a/root.vugu': GO_ROOT,
      'a/data.json': 'a',
      'b/root.vugu': GO_ROOT,
      'b/data.json': 'b',
    })
    expect((await get('/data.json', { referer: `${url}b/users/7` })).text).toBe('b')
    expect((await get('/data.json')).status).toBe(404)
  })
})

describe('a page that loads WebAssembly', () => {
  const standIn = (app) => `<script src="/@vugu/wasm_exec.js?main=${encodeURIComponent(app)}">`

  test('gets a stand-in and an empty module, if its own was never built', async () => {
    const { get } = await serve({
      'index.html': Buffer.from(`${wasmPage('/bin/app.wasm?v=2')}café`, 'latin1'),
      'wasm_exec.js': 'committed',
      'root.vugu': GO_ROOT,
    })
    for (const path of ['/', '/index.html', '/users/7']) {
      const page = (await get(path)).bytes.toString('latin1')
      expect(page).toContain(`${standIn('')}</script>\n<h1>Own page</h1>`)
      expect(page).toContain('café')
    }
    const { bytes, headers } = await get('/bin/app.wasm?v=2')
    expect([WebAssembly.validate(bytes), headers['content-type']]).toEqual([
      true,
      'application/wasm',
    ])
    expect((await get('/other.wasm')).status).toBe(404)
  })

  test.each([
    ['above the app', '/', '/ui', { 'index.html': wasmPage(), 'ui/root.vugu': GO_ROOT }],
    ['above a deep link', '/ui/7', '/ui', { 'index.html': wasmPage(), 'ui/root.vugu': GO_ROOT }],
    ['with the app', '/', '/ui', { 'ui/index.html': wasmPage(), 'ui/root.vugu': GO_ROOT }],
    ['in static/', '/', '', { 'static/index.html': wasmPage(), 'root.vugu': GO_ROOT }],
    ['under any name', '/a/b.html', '', { 'a/b.html': wasmPage(), 'root.vugu': GO_ROOT }],
    ['beside a root with no script', '/', '', { 'index.html': wasmPage(), 'root.vugu': '' }],
    [
      'above several apps',
      '/',
      '/b',
      { 'index.html': wasmPage('b.wasm'), 'a/root.vugu': GO_ROOT, 'b/root.vugu': GO_ROOT },
    ],
  ])('may lie %s', async (_, path, app, files) => {
    expect(await pageOf(files, path)).toContain(standIn(app))
  })

  test('is not taken from another folder if it is a template', async () => {
    const files = { 'static/index.html': `${wasmPage()}{{.Title}}`, 'root.vugu': GO_ROOT }
    expect(await pageOf(files)).toContain(runs('/'))
  })

  const LOADER_APART = '<script src="wasm_exec.js"></script><script src="load.js"></script>'

  test.each([
    ['its module is there', wasmPage(), { 'main.wasm': 'built' }],
    ['a script names one that is', LOADER_APART, { 'load.js': 'f("a/b.wasm")', 'a/b.wasm': '' }],
    ['its name is computed', LOADER_APART, { 'load.js': 'f(`${name}.wasm`)', 'b.wasm': '' }],
    ['its loader is commented out', `<!-- ${wasmPage()} -->`, {}],
    ['the app is JavaScript', wasmPage(), { 'root.vugu': JS_SCRIPT }],
  ])('is left alone if %s', async (_, page, files) => {
    const { get } = await serve({ 'index.html': page, 'root.vugu': GO_ROOT, ...files })
    expect((await get('/')).text).toContain(page)
    expect((await get('/missing/main.wasm')).status).toBe(404)
  })

  test('is left alone if its program does not use Vugu', async () => {
    const files = { 'a/index.html': wasmPage(), 'a/main.go': SERVER_MAIN, 'b/root.vugu': GO_ROOT }
    expect(await pageOf(files, '/a/')).toContain(wasmPage())
  })
})
