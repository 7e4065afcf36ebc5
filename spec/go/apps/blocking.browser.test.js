// Code that waits, in each place where apps have it. Nothing may run twice for having waited.
import { expect, test } from 'vitest'
import { fixture, go, goMod } from './app.js'
import { ENTERING, heldRoute, useApp } from './user.js'

const API = `package main

import (
  "encoding/json"
  "net/http"
)

func fetchWords() (words []string) {
  res, err := http.Get("/words")
  if err != nil {
    panic(err)
  }
  defer res.Body.Close()
  json.NewDecoder(res.Body).Decode(&words)
  return
}`

/** Opens an app that has `fetchWords`, whose requests the test answers through `words`. */
async function useWords(files) {
  const words = heldRoute()
  const app = await useApp(
    { 'go.mod': goMod('v0.3.4'), 'api.go': API, ...files },
    { served: { words: words.handler }, body: '<div id="vugu_mount_point">Starting</div>' },
  )
  return { ...app, words }
}

test('a handler’s goroutine fetches JSON between two turns at the lock', async () => {
  const birds = heldRoute()
  const { shows, click, prints, sees, requestsFor } = await useApp(fixture('birds'), {
    body: '<div id="aviary"></div>',
    served: { 'api/birds': birds.handler, 'bird.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>' },
  })
  await click('#aviary button')
  await shows({ '#busy': 'Looking...', figure: null })
  const request = await birds.answer([
    { name: 'Wren', picture_url: '/bird.svg', span: 15 },
    { name: 'Rook', picture_url: '/bird.svg', span: 90 },
  ])
  await shows({ '#busy': null, figure: 'Wren|Rook' })
  await sees(`[$('img').getAttribute('src'), $('img').width]`).toEqual(['/bird.svg', 15])
  expect([request.url, request.headers['x-hide']]).toEqual(['/api/birds?limit=2', 'north'])

  await click('button')
  await birds.answer({ closed: true })
  await prints(
    'Starting in "#aviary"',
    expect.stringContaining('Not birds: json: cannot unmarshal'),
  )
  expect(requestsFor('api/birds')).toBe(2)
})

test('a goroutine from Init loads, while Compute and Rendered follow each render', async () => {
  const { shows, prints, words, requestsFor } = await useWords({
    'root.vugu': '<div><main:WordList></main:WordList></div>',
    'word-list.vugu': `<div>
      <p id="loading" vg-if="c.Loading">Loading</p>
      <ul vg-for='_, word := range c.Words'><li vg-content="word"></li></ul>
      <p id="long" vg-content='c.long'></p>
    </div>${go(`
      type WordList struct {
        Loading bool
        Words   []string
        long    int
      }

      func (c *WordList) Init(ctx vugu.InitCtx) {
        c.Loading = true
        go func() {
          words := fetchWords()
          ctx.EventEnv().Lock()
          c.Loading, c.Words = false, words
          ctx.EventEnv().UnlockRender()
        }()
      }

      func (c *WordList) Compute() {
        c.long = 0
        for _, word := range c.Words {
          if len(word) > 3 {
            c.long++
          }
        }
        fmt.Println("compute")
      }

      func (c *WordList) Rendered(ctx vugu.RenderedCtx) { fmt.Println("rendered", ctx.First()) }`)}`,
  })
  await shows({ '#loading': 'Loading', '#long': '0' })
  await prints(ENTERING, 'compute', 'rendered true')
  await words.answer(['elm', 'birch', 'alder'])
  await shows({ '#loading': null, li: 'elm|birch|alder', '#long': '2' })
  await prints('compute', 'rendered false')
  expect(requestsFor('words')).toBe(1)
})

test('HTTP in Init holds the build up, and the last output stays meanwhile', async () => {
  const { shows, prints, click, words, requestsFor } = await useWords({
    'root.vugu': `<div>
      <button @click="c.Extra++" vg-content="c.Extra"></button>
      <main:Loader vg-for="i := 0; i <= c.Extra; i++" :Number="i"></main:Loader>
    </div>${go(`
      type Root struct{ Extra int }
      func (c *Root) Compute() { fmt.Println("root compute") }`)}`,
    'loader.vugu': `<p vg-content="c.words"></p>${go(`
      type Loader struct {
        Number int
        words  []string
      }
      func (c *Loader) Init() {
        fmt.Println("init", c.Number)
        c.words = fetchWords()
        fmt.Println("loaded", c.Number)
      }
      func (c *Loader) Compute() { fmt.Println("compute", c.Number) }`)}`,
  })
  await prints(ENTERING, 'root compute', 'init 0')
  await shows({ '#vugu_mount_point': 'Starting' })
  await words.answer(['ash'])
  await prints('loaded 0', 'compute 0')
  await shows({ '#vugu_mount_point': '0 [ash]' })

  await click('button')
  await prints('root compute', 'compute 0', 'init 1')
  await shows({ button: '0', p: '[ash]' })
  await words.answer(['yew'])
  await prints('loaded 1', 'compute 1')
  await shows({ button: '1', p: '[ash]|[yew]' })
  expect(requestsFor('words')).toBe(2)
})

test.each(['BeforeBuild', 'Compute'])(
  'HTTP in %s is sent once a build, and a click meanwhile brings one more',
  async (hook) => {
    const { shows, prints, click, words, requestsFor } = await useWords({
      'root.vugu': `<div>
        <p vg-content="c.words"></p><button @click='c.clicks++; fmt.Println("click")' vg-content="c.clicks"></button>
      </div>${go(`
        type Root struct {
          words  []string
          clicks int
        }
        func (c *Root) ${hook}() {
          fmt.Println("hook")
          c.words = fetchWords()
        }`)}`,
    })
    await words.answer(['one'])
    await click('button')
    await prints(ENTERING, 'hook', 'click', 'hook')
    await click('button')
    await click('button')
    await prints('click', 'click')
    await shows({ p: '[one]', button: '0' })

    await words.answer(['two'])
    await shows({ p: '[two]', button: '3' })
    await words.answer(['three'])
    await shows({ p: '[three]' })
    await prints('hook')
    expect(requestsFor('words')).toBe(3)
  },
)

test('HTTP in a function that vg-for calls is sent once a build, in the markup’s order', async () => {
  const { shows, prints, click, words, requestsFor } = await useWords({
    'root.vugu': `<div>
      <h1 vg-content='say("before")'></h1>
      <main:Word vg-for="_, word := range fetchWords()" :Text="say(word)"></main:Word>
      <button @click="" vg-content='say("after")'></button>
    </div>${go(`
      func say(text string) string { fmt.Println(text); return text }
      func (c *Root) Init()    { say("init") }
      func (c *Root) Compute() { say("compute") }`)}`,
    'word.vugu': `<p vg-content="c.Text"></p>${go(`
      type Word struct{ Text string }
      func (c *Word) Init()    { say("init " + c.Text) }
      func (c *Word) Destroy() { say("destroy " + c.Text) }`)}`,
  })
  await prints(ENTERING, 'init', 'compute', 'before')
  await words.answer(['fir', 'oak'])
  await prints('fir', 'oak', 'after', 'init fir', 'init oak')

  await click('button')
  await prints('compute', 'before')
  await shows({ p: 'fir|oak' })
  await words.answer(['box'])
  await prints('box', 'after', 'destroy oak')
  await shows({ p: 'box' })
  expect(requestsFor('words')).toBe(2)
})

test('a condition, an attribute, a field and a slot may each wait, also through an interface', async () => {
  const { shows, prints, sees } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <p vg-if='slow("if") != ""' :title='slow("attribute")' vg-content='lazy("stringer")'></p>
      <main:Box :Label='slow("field")'><b vg-content='slow("slot")'></b></main:Box>
    </div>${go(`
      import "time"

      func slow(text string) string {
        time.Sleep(time.Millisecond)
        fmt.Println(text)
        return text
      }

      type lazy string

      func (l lazy) String() string { return slow(string(l)) }`)}`,
    'box.vugu': `<section><i vg-content="c.Label"></i><vg-comp expr="c.DefaultSlot"></vg-comp></section>
      ${go('type Box struct { Label string; DefaultSlot vugu.Builder }')}`,
  })
  await shows({ p: 'stringer', 'section > *': 'field|slot' })
  await sees(`$('p').title`).toBe('attribute')
  await prints(ENTERING, 'if', 'attribute', 'stringer', 'field', 'slot')
})

test('Init may take the lock itself, and its UnlockRender brings one more build', async () => {
  const { shows, prints } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<p vg-content="c.Text"></p>${go(`
      type Root struct{ Text string }
      func (c *Root) Init(ctx vugu.InitCtx) {
        ctx.EventEnv().Lock()
        defer ctx.EventEnv().UnlockRender()
        c.Text = "ready"
      }
      func (c *Root) Compute() { fmt.Println("compute") }`)}`,
  })
  await shows({ p: 'ready' })
  await prints(ENTERING, 'compute', 'compute')
})

test('goroutines start in markup and in each other, and use timers, channels and a WaitGroup', async () => {
  const { shows, click, words, requestsFor } = await useWords({
    'root.vugu': `<div>
      <p id="total" vg-content="c.Total()"></p>
      <main:Clock vg-if="!c.Stopped" :Done="&c.Done"></main:Clock>
      <button @click="c.Stopped = true">Stop</button>
      <p id="done" vg-content="c.Done"></p>
    </div>${go(`
      import "sync"

      type Root struct {
        env           vugu.EventEnv
        once          sync.Once
        total         int
        Stopped, Done bool
      }

      func (c *Root) Init(ctx vugu.InitCtx) { c.env = ctx.EventEnv() }

      func (c *Root) Total() int {
        c.once.Do(func() { go c.count() })
        return c.total
      }

      func (c *Root) count() {
        var wg sync.WaitGroup
        lengths := make(chan int)
        for i := 0; i < 2; i++ {
          wg.Add(1)
          go func() { defer wg.Done(); lengths <- len(fetchWords()) }()
        }
        go func() { wg.Wait(); close(lengths) }()
        sum := 0
        for n := range lengths {
          sum += n
        }
        c.env.Lock()
        c.total = sum
        c.env.UnlockRender()
      }`)}`,
    'clock.vugu': `<time vg-content="c.ticks"></time>${go(`
      import "time"

      type Clock struct {
        Done  *bool
        ticks int
        stop  chan struct{}
      }

      func (c *Clock) Init(ctx vugu.InitCtx) {
        c.stop = make(chan struct{})
        env := ctx.EventEnv()
        go func() {
          ticker := time.NewTicker(5 * time.Millisecond)
          defer ticker.Stop()
          ticks := ticker.C
          for {
            select {
            case <-ticks:
              env.Lock()
              if c.ticks++; c.ticks == 3 {
                ticks = nil
              }
              env.UnlockRender()
            case <-c.stop:
              time.Sleep(time.Millisecond)
              env.Lock()
              *c.Done = true
              env.UnlockRender()
              return
            }
          }
        }()
      }

      func (c *Clock) Destroy() { close(c.stop) }`)}`,
  })
  await shows({ '#total': '0', time: '3', '#done': 'false' })
  await words.answer(['a', 'b'])
  await words.answer(['c'])
  await click('button')
  await shows({ '#total': '3', time: null, '#done': 'true' })
  expect(requestsFor('words')).toBe(2)
})

test('main may fetch before its first render, and leave the rendering to a goroutine', async () => {
  const { shows, click, words, requestsFor } = await useWords({
    'root.vugu': `<button @click="c.Words = c.Words[1:]" vg-content="c.Words"></button>
      ${go('type Root struct{ Words []string }')}`,
    'main_wasm.go': `package main

      import (
        "github.com/vugu/vugu"
        "github.com/vugu/vugu/domrender"
      )

      func main() {
        root := &Root{Words: fetchWords()}
        renderer, _ := domrender.New("#vugu_mount_point")
        buildEnv, _ := vugu.NewBuildEnv(renderer.EventEnv())
        due := make(chan bool)
        go func() {
          for range due {
            renderer.Render(buildEnv.RunBuild(root))
          }
        }()
        for ok := true; ok; ok = renderer.EventWait() {
          due <- true
        }
      }`,
  })
  await words.isAsked()
  await shows({ '#vugu_mount_point': 'Starting' })
  await words.answer(['a', 'b', 'c'])
  await shows({ button: '[a b c]' })
  await click('button')
  await shows({ button: '[b c]' })
  expect(requestsFor('words')).toBe(1)
})

test('a callback from JavaScript and a component event’s handler may sleep and lock', async () => {
  const { page, shows, click } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <p vg-content="c.Last"></p>
      <main:Saver @Saved='c.Later("saved")'></main:Saver>
    </div>${go(`
      import "time"

      type Root struct {
        env  vugu.EventEnv
        Last string
      }

      func (c *Root) Init(ctx vugu.InitCtx) {
        c.env = ctx.EventEnv()
        js.Global().Call("addEventListener", "keydown", js.FuncOf(func(this js.Value, args []js.Value) interface{} {
          c.Later(args[0].Get("key").String())
          return nil
        }))
      }

      func (c *Root) Later(text string) {
        time.Sleep(5 * time.Millisecond)
        c.env.Lock()
        c.Last = text
        c.env.UnlockRender()
      }`)}`,
    'saver.vugu': `<button @click="go c.Saved.SavedHandle(SavedEvent{event})">Save</button>
      ${go('//vugugen:event Saved\ntype Saver struct{ Saved SavedHandler }')}`,
  })
  await click('button')
  await shows({ p: 'saved' })
  await page.keyboard.press('k')
  await shows({ p: 'k' })
})

test('a DOM handler may wait for HTTP, which never ends in Vugu', async () => {
  const { shows, click, sees, words, requestsFor } = await useWords({
    'root.vugu': `<a href="/elsewhere" @click="event.PreventDefault(); c.Words = fetchWords()" vg-content="c.Words"></a>
      ${go('type Root struct{ Words []string }')}`,
  })
  await click('a')
  await words.answer(['late'])
  await shows({ a: '[late]' })
  await sees('location.pathname').toBe('/')
  expect(requestsFor('words')).toBe(1)
})
