// Go components in a page, by each of the ways that JavaScript components get there.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { open } from '../../support/browser.js'
import { expectIn, expectText, openWith, PANEL, pageWith } from '../../support/in-page.js'
import { go } from '../apps/app.js'

const listing = (...files) => JSON.stringify({ version: 1, files, preload: files })

const COUNTER = `<template vugu="go-counter">
  <button @click="c.Count++">Clicked {{ c.Count }} times</button>
  ${go('type GoCounter struct{ Count int }')}
</template>`

test('an inline template runs as a tag, takes attributes and properties, and fetches no source', async () => {
  const { page, server } = await openWith(`${COUNTER}<go-counter count="3"></go-counter>`)
  await expectText(page, 'button').toBe('Clicked 3 times')
  await page.click('button')
  await expectText(page, 'button').toBe('Clicked 4 times')
  expect(await page.$eval('go-counter', (tag) => [tag.count, tag.Count])).toEqual([4, 4])
  await page.$eval('go-counter', (tag) => (tag.count = 10))
  await expectText(page, 'button').toBe('Clicked 10 times')
  await page.$eval('go-counter', (tag) => tag.setAttribute('count', '20'))
  await expectText(page, 'button').toBe('Clicked 20 times')
  expect(server.requests.filter((path) => path !== 'favicon.ico')).toEqual([
    'index.html',
    'vugu.js',
    'go.js',
  ])
})

test('the inline templates of a page are one package, whose tags are typed', async () => {
  const { page } = await openWith(`
    <template vugu="tea-list">
      <tea-row vg-for="i := range teas" :tea="&teas[i]" cups="2" is-hot @picked="c.Last = event.Name"></tea-row>
      <main:TeaRow :Tea="&teas[0]"></main:TeaRow>
      <p>{{ c.Last }} {{ teas[1].Picks }}</p>
      ${go('type TeaList struct{ Last string }\nvar teas = []Tea{{Name: "Assam"}, {Name: "Sencha"}}')}
    </template>
    <template vugu="tea-row">
      <button @click="c.pick()">{{ c.Tea.Name }} {{ c.Cups + 1 }} {{ c.IsHot }}</button>
      ${go(`type Tea struct{ Name string; Picks int }
        //vugugen:event Picked
        type PickedEvent struct{ Name string }
        type TeaRow struct{ Tea *Tea; Cups int; IsHot bool; Picked PickedHandler }
        func (c *TeaRow) pick() { c.Tea.Picks++; c.Picked.PickedHandle(PickedEvent{c.Tea.Name}) }`)}
    </template>
    <tea-list></tea-list>`)
  await expectText(page, 'button').toBe('Assam 3 true|Sencha 3 true|Assam 1 false')
  await page.click('button:nth-child(2)')
  await expectText(page, 'p').toBe('Sencha 1')
})

test('attributes and props become the types of the fields, and children become slots', async () => {
  const { page } = await openWith(
    `<link rel="vugu" href="info-card.vugu">
    <info-card user-id="9007199254740993" price="1.5" open tags='["é", "b"]' class="wide"><b>inside</b><i slot="footer">end</i></info-card>
    <div id="app"></div>`,
    {
      'vugu-files.json': listing('info-card.vugu'),
      'info-card.vugu': `<p vg-attr="c.AttrMap">{{ c.UserID }} {{ c.Price }} {{ c.Open }} {{ c.Tags }} {{ c.Owner.Name }} {{ c.Since.Year() }}
        <vg-comp expr="c.DefaultSlot"></vg-comp> <vg-comp expr="c.Footer"></vg-comp></p>
        ${go(`import "time"
          type InfoCard struct {
            UserID int64; Price float32; Open bool; Tags []string; Since time.Time
            Owner struct{ Name string \`json:"title"\` }
            DefaultSlot, Footer vugu.Builder; AttrMap vugu.AttrMap
          }`)}`,
    },
  )
  await expectText(page, 'p.wide').toBe('9007199254740993 1.500000 true [é b] 1 inside end')
  await page.evaluate(`api.mount('info-card.vugu', '#app', {
    props: { userId: 7, Tags: ['x'], owner: { title: 'Café' }, since: new Date('2020-06-01') },
  }).then((app) => (window.app = app) && 0)`)
  await expectText(page, '#app p').toBe('7 0.000000 false [x] Café 2020')
  expect(await page.evaluate('[app.root.tags, app.root.owner]')).toEqual([['x'], { title: 'Café' }])
})

test('vugu-mount runs init and vuguSetup, but not main, and two files share their package', async () => {
  const { page } = await openWith(
    '<div vugu-mount="root.vugu"></div><div vugu-mount="side.vugu"></div>',
    {
      'vugu-files.json': listing('root.vugu', 'side.vugu', 'setup.go'),
      'root.vugu': `<h1>{{ c.Name }} {{ starts }}</h1>${go('type Root struct{ Name string }')}`,
      'side.vugu': `<h2>{{ c.Name }} {{ starts }}</h2>${go('type Side struct{ Name string }')}`,
      'setup.go': `package main
      import "github.com/vugu/vugu"
      var starts int
      func init() { starts++ }
      func main() { panic("main") }
      func vuguSetup(env *vugu.BuildEnv, _ vugu.EventEnv) vugu.Builder {
        env.SetWireFunc(func(b vugu.Builder) { if side, ok := b.(*Side); ok { side.Name = "wired" } })
        return &Root{Name: "set up"}
      }`,
    },
  )
  await expectText(page, 'h1, h2').toBe('set up 1|wired 1')
})

test('a mounted component waits for an Init that blocks, and shows a goroutine’s work', async () => {
  const { page } = await openWith('<div id="app">loading</div>', {
    'vugu-files.json': listing('root.vugu'),
    'root.vugu': `<p>{{ c.First }} {{ c.Later }}</p>${go(`import "time"
      type Root struct{ First, Later string }
      func (c *Root) Init(ctx vugu.InitCtx) {
        time.Sleep(time.Millisecond)
        c.First = "first"
        go func() { <-release; ctx.EventEnv().Lock(); defer ctx.EventEnv().UnlockRender(); c.Later = "later" }()
      }
      var release = make(chan bool)
      func init() { js.Global().Set("release", js.FuncOf(func(js.Value, []js.Value) any { close(release); return nil })) }`)}`,
  })
  expect(await page.evaluate(`api.mount('root.vugu', '#app').then(() => app.textContent)`)).toBe(
    'first ',
  )
  await page.evaluate('release()')
  await expectText(page, 'p').toBe('first later')
})

test('without a listing, a package is the file, its .go file and the components that these name', async () => {
  const { page, allowConsole } = await open({
    'root.vugu': `<main:MyLine :Text="greeting"></main:MyLine><vg-comp expr="page"></vg-comp>${go('')}`,
    'root.go': 'package main\nvar greeting, page = "hello", &AboutPage{}',
    'my-line.vugu': '<p vg-content="c.Text"></p>',
    'my-line.go': 'package main\ntype MyLine struct{ Text string }',
    'about-page.vugu': '<p>about</p>',
  })
  allowConsole('404')
  await expectText(page, 'p').toBe('hello|about')
})

test('a listing of version 1 loads what the package needs, and nothing else', async () => {
  const { page, server } = await openWith(
    '<link rel="vugu-main" href="ui/"><div id="vugu_mount_point"></div>',
    {
      'ui/vugu-files.json': readFileSync(new URL('fixtures/vugu-files-1.json', import.meta.url)),
      'go.mod': 'module example.com/app',
      'teapot/brew.go': 'package teapot\nconst Name = "Assam"',
      'ui/root.vugu': '<p vg-content="name"></p>',
      'ui/name #1.go': 'package main\nimport "example.com/app/teapot"\nvar name = teapot.Name',
    },
  )
  await expectText(page, 'p').toBe('Assam')
  expect(server.requests).not.toContain('unused/server.go')
})

test('Go runs where the policy forbids eval', async () => {
  const { page, allowConsole } = await open(
    {
      'index.html': `<script type="module" src="vugu.js"></script>${COUNTER}<go-counter></go-counter>`,
    },
    { headers: { 'content-security-policy': "default-src 'self'; script-src 'self' blob:" } },
  )
  allowConsole(/eval/)
  await expectText(page, 'button').toBe('Clicked 0 times')
})

const MAIN = '<link rel="vugu-main" href="./"><div id="vugu_mount_point"></div>'
const notFound = (_, response) => response.writeHead(404).end()

test.for([
  [
    'go.js',
    { 'go.js': notFound, 'root.vugu': go('') },
    /Copy dist\/go\.js and the folder dist\/go\//,
  ],
  [
    'a file of dist/go/',
    { 'go/strings.js': notFound, 'root.vugu': go('import _ "strings"') },
    /"strings" could not be loaded.*dist\/go\/.*root\.vugu:2:8/s,
  ],
  ['the app', {}, /neither root\.vugu nor main_wasm\.go.*vugu serve/],
  [
    'a listing',
    { 'root.vugu': '<p vg-content="elsewhere"></p>' },
    /elsewhere is not defined.*a listing would help/,
  ],
  [
    'a module',
    { 'vugu-files.json': listing('root.vugu'), 'root.vugu': go('import _ "example.org/uuid"') },
    /run go mod vendor/,
  ],
  [
    'a standard package',
    { 'vugu-files.json': listing('root.vugu'), 'root.vugu': go('import _ "image/png"') },
    /"image\/png" is not supported/,
  ],
  [
    'a listed file',
    { 'vugu-files.json': listing('root.vugu') },
    /root\.vugu was not found, though vugu-files\.json names it/,
  ],
  ['a known version of the listing', { 'vugu-files.json': '{"version":2}' }, /its version is 2/],
  [
    'the mount point',
    { 'index.html': pageWith('<link rel="vugu-main" href="./">'), 'root.vugu': '<p></p>' },
    /no #vugu_mount_point to mount in/,
  ],
])('the lack of %s says what to do', async ([, files, advice]) => {
  const { page, allowConsole } = await openWith(MAIN, files)
  allowConsole('404', '[vugu]')
  await expectText(page, PANEL).toMatch(advice)
})

test('a type error shows with its line before anything runs', async () => {
  const { page, expectConsole } = await openWith(MAIN, {
    'vugu-files.json': listing('root.vugu', 'root.go'),
    'root.vugu': '<div>\n  <p vg-if="false" @click="c.Count = `one`"></p>\n</div>',
    'root.go': `package main
      import "syscall/js"
      type Root struct{ Count int }
      func init() { js.Global().Set("hasRun", true) }`,
  })
  expectConsole('go-not-assignable')
  await expectText(page, PANEL).toMatch(/as int in the assignment.* root\.vugu:2:38/)
  await expectIn(page, 'window.hasRun').toBe(undefined)
})

test('a panic in a goroutine is shown with its Go stack, and the app goes on until it exits', async () => {
  const { page, expectConsole } = await openWith(MAIN, {
    'vugu-files.json': listing('root.vugu', 'work.go'),
    'root.vugu': `<button id="fail" @click="go work(event.EventEnv())">a</button>
      <button id="count" @click="count++">{{ count }}</button>
      <button id="exit" @click='go log.Fatal("no more tea")'>c</button>`,
    'work.go': `package main
import "github.com/vugu/vugu"
var count int
func work(env vugu.EventEnv) {
	env.Lock()
	pick(nil)
}
func pick(items []int) int { return items[3] }`,
  })
  expectConsole('go-panic', 'go-exited')
  await page.locator('#fail').click()
  await expectText(page, PANEL).toMatch(
    /index out of range \[3\].* work\.go:8:42.*main\.pick.*main\.work\(\.\.\.\) \S+work\.go:6/,
  )
  await page.click('#count')
  await expectText(page, '#count').toBe('1')
  await page.click('#exit')
  await expectText(page, PANEL).toMatch(/exit code 1: .*no more tea/)
})

test('a lock that its goroutine has forgotten is released, with a warning at its line', async () => {
  const { page, expectConsole } = await openWith(MAIN, {
    'vugu-files.json': listing('root.vugu'),
    'root.vugu': `<button @click="go c.forget(event.EventEnv())">{{ c.Text }}</button>
      ${go('type Root struct{ Text string }\nfunc (c *Root) forget(env vugu.EventEnv) { env.Lock(); c.Text = "late" }')}`,
  })
  expectConsole(/go-lost-lock.*root\.vugu:4:/s)
  await page.locator('button').click()
  await expectText(page, 'button').toBe('late')
})
