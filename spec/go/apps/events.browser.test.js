// DOM events, and the lock that handlers, goroutines and renders share.
import { expect, test } from 'vitest'
import { go, goMod } from './app.js'
import { ENTERING, heldRoute, useApp } from './user.js'

const app = (markup, source, others) => ({
  'go.mod': goMod('v0.3.4'),
  'root.vugu': `<div>${markup}</div>${go(source)}`,
  ...others,
})

test('an event’s summary is a snapshot of its own and its target’s plain values', async () => {
  const { page, prints, type, click } = await useApp(
    app(
      `<input id="age" data-unit="years" maxlength="3" @keyup="c.Keep(event)">
      <input id="agree" type="checkbox" @change='fmt.Println(event.PropBool("target", "checked"))'>
      <button @click="c.Describe()">Describe</button>`,
      `type Root struct{ kept vugu.DOMEvent }

      func (c *Root) Keep(event vugu.DOMEvent) {
        c.kept = event
        event.JSEventTarget().Set("value", "changed")
      }

      func (c *Root) Describe() {
        e := c.kept
        fmt.Println(e.PropString("type"), e.PropString("key"), e.PropFloat64("keyCode"), e.PropBool("bubbles"))
        fmt.Println(e.PropString("target", "value"), e.PropFloat64("target", "maxLength"), e.Prop("target", "id"))
        fmt.Printf("%T %T %T\\n", e.Prop("keyCode"), e.Prop("shiftKey"), e.Prop("target"))
        fmt.Printf("%v %q %v\\n", e.PropFloat64("target", "value"), e.PropString("keyCode"), e.PropBool("key"))
        fmt.Println(e.Prop("absent"), e.Prop("view"), e.Prop("target", "dataset", "unit"), e.Prop("key", "length"))
        summary := e.EventSummary()
        fmt.Println(summary["key"], summary["target"].(map[string]interface{})["tagName"])

        made := vugu.NewDOMEvent(e.EventEnv(), map[string]interface{}{
          "target": map[string]interface{}{"value": "made up"},
        })
        fmt.Println(made.PropString("target", "value"), made.EventEnv() == e.EventEnv())
      }`,
    ),
  )
  await type('#age', '7')
  await click('button')
  await prints(
    ENTERING,
    'keyup 7 55 true',
    '7 3 age',
    'float64 bool map[string]interface {}',
    '0 "" false',
    '<nil> <nil> <nil> <nil>',
    '7 INPUT',
    'made up true',
  )
  await click('#agree')
  await page.keyboard.press('Space')
  await prints('true', 'false')
})

test('a handler reaches the browser’s event, and evaluates its arguments when it fires', async () => {
  const { page, prints, type, click, sees } = await useApp(
    app(
      `<section id="outer" @click="c.Describe(event)">
        <b id="loud">Loud</b> <b id="quiet" @click='event.StopPropagation(); fmt.Println("quiet")'>Quiet</b>
      </section>
      <form action="/sent" @submit='event.PreventDefault(); fmt.Println("submit")'><input></form>
      <button id="next" @click="fmt.Println(c.Next())">Next</button>`,
      `type Root struct{ n int }

      func (c *Root) Next() int { c.n++; return c.n }

      func (c *Root) Describe(event vugu.DOMEvent) {
        var target js.Value = event.JSEventTarget()
        fmt.Println(event.JSEvent().Get("isTrusted").Bool(), target.Get("id"), event.JSEventCurrentTarget().Get("id"))
      }`,
    ),
  )
  await click('#loud')
  await click('#quiet')
  await type('input', 'x')
  await page.keyboard.press('Enter')
  await click('#next')
  await click('#next')
  await prints(ENTERING, 'true loud outer', 'quiet', 'submit', '1', '2')
  await sees('location.pathname').toBe('/')
})

test('a handler holds the write lock, and hooks and vg-js-populate hold none', async () => {
  const { prints, click } = await useApp(
    app(
      `<button id="handler" @click='c.race("handler")'>Handler</button>
      <button id="build" @click='c.next = "compute"'>Build</button>
      <button id="populate" @click='c.next = "populate"' vg-js-populate='c.raceIf("populate")'>Populate</button>
      <button id="rendered" @click='c.next = "rendered"'>Rendered</button>
      <main:Child :Root="c"></main:Child>`,
      `import "runtime"

      type Root struct {
        env  vugu.EventEnv
        next string
      }

      func (c *Root) Init(ctx vugu.InitCtx) { c.env = ctx.EventEnv() }
      func (c *Root) Compute()              { c.raceIf("compute") }

      func (c *Root) raceIf(place string) {
        if c.next == place {
          c.next = ""
          c.race(place)
        }
      }

      // race lets a reader and then a writer try for the lock before the caller is done.
      func (c *Root) race(place string) {
        go func() { c.env.RLock(); fmt.Println("reader"); c.env.RUnlock() }()
        runtime.Gosched()
        go func() { c.env.Lock(); fmt.Println("writer"); c.env.UnlockOnly() }()
        runtime.Gosched()
        fmt.Println(place, "ends")
      }

      type Child struct{ Root *Root }

      func (c *Child) Rendered() { c.Root.raceIf("rendered") }`,
      { 'child.vugu': '<p></p>' },
    ),
  )
  await click('#handler')
  await prints(ENTERING, 'handler ends', 'reader', 'writer')
  await click('#build')
  await prints('reader', 'writer', 'compute ends')
  // Vugu holds the read lock through these two. Here the render is over by the time one waits.
  await click('#populate')
  await prints('reader', 'writer', 'populate ends')
  await click('#rendered')
  await prints('reader', 'writer', 'rendered ends')
})

test('a goroutine’s changes show at UnlockRender, and requests for a render are merged', async () => {
  const step = heldRoute()
  const { prints, shows, click } = await useApp(
    app(
      `<p vg-content="c.N"></p><button @click="go c.Work(event.EventEnv())">Work</button>`,
      `import "net/http"

      type Root struct{ N int }

      func (c *Root) Compute() { fmt.Println("build", c.N) }

      func (c *Root) Work(env vugu.EventEnv) {
        http.Get("/step")
        c.N = 1
        env.Lock()
        c.N = 2
        env.UnlockOnly()
        fmt.Println("unlocked")

        http.Get("/step")
        for i := 0; i < 100; i++ {
          env.Lock()
          c.N++
          env.UnlockRender()
        }
        fmt.Println("not blocked")
      }`,
    ),
    { served: { step: step.handler } },
  )
  await click('button')
  await prints(ENTERING, 'build 0', 'build 0')
  await step.answer(null)
  await prints('unlocked')
  await shows({ p: '0' })
  await step.answer(null)
  await prints('not blocked', 'build 102')
  await shows({ p: '102' })
})

test('while a goroutine holds the lock, the page and its handlers wait', async () => {
  const step = heldRoute()
  const { shows, click, rest } = await useApp(
    app(
      `<p vg-content="c.Steps"></p>
      <button id="hold" @click="go c.Hold(event.EventEnv())">Hold</button>
      <button id="add" @click='c.Steps += " clicked"'>Add</button>`,
      `import "net/http"

      type Root struct{ Steps string }

      func (c *Root) Hold(env vugu.EventEnv) {
        http.Get("/step")
        env.Lock()
        defer env.UnlockRender()
        c.Steps += "locked"
        http.Get("/step")
        c.Steps += " done"
      }`,
    ),
    { served: { step: step.handler } },
  )
  await click('#hold')
  await step.answer(null)
  await step.isAsked()
  await click('#add')
  await rest()
  await shows({ p: '' })
  await step.answer(null)
  await shows({ p: 'locked done clicked' })
})

test('a panic in a handler is reported, frees the lock, and the app goes on', async () => {
  const { shows, click, reports } = await useApp(
    app(
      `<p vg-content="c.N"></p>
      <button id="fail" @click='c.N++; c.Stock["tea"] = 1'>Fail</button>
      <button id="add" @click="env := event.EventEnv(); go func() { env.Lock(); c.N += 10; env.UnlockRender() }()">Add</button>`,
      'type Root struct { N int; Stock map[string]int }',
    ),
  )
  await click('#fail')
  await reports(/assignment to entry in nil map/)
  await click('#add')
  await shows({ p: '11' })
})

test('Lock in a handler, which hangs Vugu, does not hang the app', async () => {
  const { shows, click, logged } = await useApp(
    app(
      `<p vg-content="c.N"></p>
      <button @click="event.EventEnv().Lock(); c.N++; event.EventEnv().UnlockRender()">Add</button>`,
      'type Root struct{ N int }',
    ),
  )
  await click('button')
  await shows({ p: '1' })
  await click('button')
  await shows({ p: '2' })
  expect(logged).toEqual([])
})
