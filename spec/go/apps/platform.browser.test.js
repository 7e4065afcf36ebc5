// Apps that reach the browser's own API, through syscall/js and Vugu's wrapper of it.
import { expect, test } from 'vitest'
import { fixture, go, goMod } from './app.js'
import { socketServer } from './socket-server.js'
import { ENTERING, NEWEST, useApp } from './user.js'

test('a client in a subfolder chats over a WebSocket, keeps a name, and needs no server code', async () => {
  const socket = await socketServer()
  const { page, server, shows, click, sees } = await useApp(fixture('chat'), {
    main: 'web/client',
    preload: (path) => path === 'go.mod' || path.startsWith('web/'),
    before: (page) => page.evaluateOnNewDocument(`window.chatAddress = '${socket.url}'`),
  })
  await shows({ '#status': 'online' })
  await sees(`$('#nick').value`).toBe('guest')
  await click('#nick')
  await page.keyboard.press('End')
  await page.keyboard.type('-2')
  await click('#draft')
  await page.keyboard.type('héllo\n')
  await expect.poll(() => socket.received).toEqual(['{"from":"guest-2","text":"héllo"}'])
  await sees(`$('#draft').value`).toBe('')

  socket.send(socket.received[0])
  socket.send('{"from":"bot","text":"<b>welcome</b>"}')
  await shows({ li: 'guest-2: héllo|bot: <b>welcome</b>' })
  socket.send('{')
  await shows({ '#status': 'unexpected end of JSON input' })
  socket.hangUp()
  await shows({ '#status': 'offline' })

  await page.reload()
  await shows({ '#status': 'online', li: null })
  await sees(`$('#nick').value`).toBe('guest-2')
  expect(server.requests.filter((path) => /^app\/(main\.go|server\/)/.test(path))).toEqual([])
})

test('callbacks serve timers, promises and calls from the page, and bytes cross both ways', async () => {
  const { page, shows, click } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <p id="timer" vg-content="c.Timer"></p><p id="bytes" vg-content="c.Bytes"></p><p id="sum" vg-content="c.Sum"></p>
      <button id="start" @click="c.Start()">Start</button>
      <button id="call" @click='c.Sum = js.Global().Get("twice").Invoke(4).Int()'>Call</button>
    </div>${go(`
      type Root struct {
        env          vugu.EventEnv
        Timer, Bytes string
        Sum          int
      }

      func (c *Root) Init(ctx vugu.InitCtx) {
        c.env = ctx.EventEnv()
        js.Global().Set("twice", js.FuncOf(func(_ js.Value, args []js.Value) interface{} { return 2 * args[0].Int() }))
        js.Global().Set("add", js.FuncOf(func(_ js.Value, args []js.Value) interface{} {
          c.env.Lock()
          defer c.env.UnlockRender()
          c.Sum += args[0].Int()
          return map[string]interface{}{"sum": c.Sum}
        }))
      }

      func (c *Root) once(change func(args []js.Value)) (callback js.Func) {
        callback = js.FuncOf(func(_ js.Value, args []js.Value) interface{} {
          defer callback.Release()
          c.env.Lock()
          change(args)
          c.env.UnlockRender()
          return nil
        })
        return
      }

      func (c *Root) Start() {
        window, bytes := js.Global(), js.Global().Get("Uint8Array")
        window.Call("setTimeout", c.once(func(args []js.Value) { c.Timer = args[0].String() }), 1, "rang")

        sent := bytes.New(3)
        js.CopyBytesToJS(sent, []byte{1, 2, 255})
        blob := window.Get("Blob").New([]interface{}{sent, "A"})
        blob.Call("arrayBuffer").Call("then", c.once(func(args []js.Value) {
          got := make([]byte, args[0].Get("byteLength").Int())
          js.CopyBytesToGo(got, bytes.New(args[0]))
          c.Bytes = fmt.Sprintf("%x", got)
        }))
      }`)}`,
  })
  await click('#start')
  await shows({ '#timer': 'rang', '#bytes': '0102ff41' })
  await click('#call')
  await shows({ '#sum': '8' })
  expect(await page.evaluate('add(2)')).toEqual({ sum: 10 })
  await shows({ '#sum': '10' })
})

test('a handler may set off another element’s handler', async () => {
  const { shows, click } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <input @focus="c.Focused++"><p vg-content="c.Focused"></p>
      <button @click='js.Global().Get("document").Call("querySelector", "input").Call("focus")'>Edit</button>
    </div>${go('type Root struct{ Focused int }')}`,
  })
  await click('button')
  await shows({ p: '1' })
})

test.each([
  [
    'v0.3.4',
    `type element struct{ value js.Value }
    func (e element) JSValue() js.Value { return e.value }
    func probe(object js.Value) {
      var wrapper js.Wrapper = element{object}
      object.Set("self", wrapper)
      fmt.Println(object.JSValue().Get("self").Get("n").Int())
    }`,
    '1',
  ],
  [
    NEWEST,
    `func probe(object js.Value) {
      object.Delete("n")
      fmt.Println(object.Get("n").Equal(js.Undefined()), js.Global().Get("NaN").IsNaN())
    }`,
    'true true',
  ],
])(
  'vugu/js has the names of %s, and its types are those of syscall/js',
  async (version, source, line) => {
    const { prints } = await useApp({
      'go.mod': goMod(version),
      'root.vugu': `<p></p>${go(source)}`,
      'root.go': `package main

      import (
        "fmt"
        sys "syscall/js"

        "github.com/vugu/vugu/js"
      )

      func (c *Root) Init() {
        object := sys.ValueOf(map[string]interface{}{"n": 1})
        var same js.Value = object
        fmt.Println(sys.Value(same).Type() == sys.TypeObject, same.Get("n").Type() == js.TypeNumber, js.Null().IsNull())
        probe(js.Value(object))
      }`,
    })
    await prints(ENTERING, 'true true true', line)
  },
)
