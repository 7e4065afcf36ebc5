// The generated main, and the renderers that an app's own main drives.
import { expect, test } from 'vitest'
import { go, goMod } from './app.js'
import { ENTERING, useApp } from './user.js'

const COUNTER = `<button @click="c.N++" vg-content="c.N"></button>${go('type Root struct{ N int }')}`

const withMain = (body, imports = '') => `// +build wasm

package main

import (
  ${imports}
  "github.com/vugu/vugu"
  "github.com/vugu/vugu/domrender"
)

func main() {${body}
}`

test('the generated main runs after init, parses flags, and keeps the root inside the mount point', async () => {
  const { prints, shows, click } = await useApp(
    {
      'root.vugu': `${COUNTER}${go(`
        import "flag"
        func init() { fmt.Println("init") }
        func (c *Root) Init() { fmt.Println(flag.Parsed(), flag.Lookup("mount-point").Value) }`)}`,
    },
    { body: '<h1>Around</h1><div id="vugu_mount_point"><i>Loading</i></div>' },
  )
  await click('button')
  await shows({ h1: 'Around', '#vugu_mount_point > *': '1', i: null })
  await prints('init', ENTERING, 'true #vugu_mount_point')
})

test('a main in TinyGo’s form has no flag, and may change the selector before it renders', async () => {
  const { prints, shows, click } = await useApp(
    {
      'go.mod': goMod('v0.3.4'),
      'root.vugu': COUNTER,
      'main_wasm.go': withMain(`
        renderer, err := domrender.New("#first")
        if err != nil {
          panic(err)
        }
        println(renderer.MountPointSelector)
        renderer.MountPointSelector = "main > .second"
        buildEnv, _ := vugu.NewBuildEnv(renderer.EventEnv())
        root := &Root{N: 5}
        renderer.Release()
        for ok := true; ok; ok = renderer.EventWait() {
          if err := renderer.Render(buildEnv.RunBuild(root)); err != nil {
            panic(err)
          }
          println("rendered", root.N)
        }`),
    },
    { body: '<div id="first"></div><main><div class="second"></div></main>' },
  )
  await prints('#first', 'rendered 5')
  await click('button')
  await prints('rendered 6')
  await shows({ '#first': '', '.second > button': '6' })
})

test('one program drives two renderers, and Render has changed the DOM when it returns', async () => {
  const { prints, shows, click } = await useApp(
    {
      'go.mod': goMod('v0.3.4'),
      'root.vugu': COUNTER,
      'client.go': withMain(
        `
        run := func(selector string, root vugu.Builder) {
          renderer, _ := domrender.NewJSRenderer(selector)
          buildEnv, _ := vugu.NewBuildEnv(renderer.EventEnv())
          for ok := true; ok; ok = renderer.EventWait() {
            renderer.Render(buildEnv.RunBuild(root))
            println(selector, js.Global().Get("document").Call("querySelector", selector).Get("textContent").String())
          }
        }
        go run("#right", &Root{N: 10})
        run("#left", &Root{})`,
        '"syscall/js"',
      ),
    },
    { body: '<div id="left"></div><div id="right"></div>' },
  )
  await prints('#left 0', '#right 10')
  await click('#right button')
  await prints('#right 11')
  await shows({ button: '0|11' })
})

test('a main that renders once and returns runs its defers, and leaves its output', async () => {
  const { prints, shows } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': COUNTER,
    'main_wasm.go': withMain(`
      defer println("leaving")
      renderer, _ := domrender.New("#vugu_mount_point")
      defer renderer.Release()
      buildEnv, _ := vugu.NewBuildEnv()
      renderer.Render(buildEnv.RunBuild(&Root{N: 3}))`),
  })
  await prints('leaving')
  await shows({ button: '3' })
})

const WHOLE_PAGE = `<html lang="en">
  <head>
    <title vg-content='fmt.Sprint(c.N, " visits")'></title>
    <meta name="description" :content='fmt.Sprint("Seen ", c.N)'>
    <link rel="stylesheet" href="/page.css">
    <script src="/library.js"></script>
  </head>
  <body class="site">
    <div id="content"><button @click="c.N++" vg-content="c.N"></button></div>
    <style>#content { padding-top: 2px }</style>
    ${go('type Root struct{ N int }')}
  </body>
</html>`

test('a root that starts with html is the whole page', async () => {
  const { shows, click, sees } = await useApp(
    { 'go.mod': goMod('v0.3.4'), 'root.vugu': WHOLE_PAGE },
    {
      served: {
        'page.css': '.site { margin: 7px }',
        'library.js': 'window.libraryRuns = (window.libraryRuns ?? 0) + 1',
      },
    },
  )
  await click('button')
  await shows({ 'body > #content': '1', title: '1 visits' })
  await sees(`[
    document.documentElement.lang, $('meta[name=description]').content, window.libraryRuns,
    getComputedStyle(document.body).margin, getComputedStyle($('#content')).paddingTop,
  ]`).toEqual(['en', 'Seen 1', 1, '7px', '2px'])
})

test('staticrender writes HTML without handlers and properties, and a page’s CSS and JS last', async () => {
  const { printed } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'card.vugu': `<p :title="c.Title" :data-b="true" :data-a="1.5" lang="en" .secret="1" @click="c.Init()"
        vg-attr='vugu.AttrMap{"dir": "ltr"}'><b vg-for="i := 0; i < 2; i++" vg-content="i"></b><i vg-content="c.Title"></i><vg-comp expr="c.DefaultSlot"></vg-comp></p>
      ${go(`
        type Card struct { Title string; DefaultSlot vugu.Builder }
        func (c *Card) Init() { c.Title += "&" }`)}`,
    'page.vugu':
      '<html><head><style>p{color:red}</style><title>Page</title></head>' +
      '<body><script>let ready</script><main><main:Card Title="t"><u>slot</u></main:Card></main></body></html>',
    'main.go': `package main

      import (
        "bytes"
        "fmt"
        "os"

        "github.com/vugu/vugu"
        "github.com/vugu/vugu/staticrender"
      )

      func main() {
        var buffer bytes.Buffer
        renderer := staticrender.New(&buffer)
        var env *staticrender.RWMutexEventEnv = renderer.EventEnv()
        env.Lock()
        env.UnlockRender()
        buildEnv, _ := vugu.NewBuildEnv(env)
        err := renderer.Render(buildEnv.RunBuild(&Card{Title: "a"}))
        fmt.Println(buffer.String(), err)

        renderer.SetWriter(os.Stdout)
        renderer.Render(buildEnv.RunBuild(&Page{}))
        fmt.Println()
      }`,
  })
  const card = (title, slot) =>
    `<p lang="en" data-a="1.500000" data-b="data-b" title="${title}" dir="ltr">` +
    `<b>0</b><b>1</b><i>${title}</i>${slot}</p>`
  await expect
    .poll(() => printed)
    .toEqual([
      `${card('a&amp;', '')} <nil>`,
      '<html><head><title>Page</title><style>p{color:red}</style></head>' +
        `<body><main>${card('t&amp;', '<u>slot</u>')}</main><script>let ready</script></body></html>`,
    ])
})
