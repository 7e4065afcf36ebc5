// What happens around Go that waits: for the lock, or in the midst of a build.
import { expect, test } from 'vitest'
import { expectIn, expectText, openWith, PANEL, script } from '../../support/in-page.js'
import { go, openApp } from '../apps/app.js'

const listed = (files) => ({
  'vugu-files.json': JSON.stringify({ version: 1, files: Object.keys(files) }),
  ...files,
})

test('a handler that waits for the lock keeps the page, and one that Go sets off runs at once', async () => {
  const { page } = await openApp({
    'root.vugu': `<form @submit="event.PreventDefault(); c.Log += fmt.Sprint(<-c.gate)"><button>send</button></form>
      <a href="/away" @click='event.PreventDefault(); c.Log += "link "'>a</a>
      <i @click='js.Global().Get("document").Call("querySelector", "a").Call("click"); c.Log += "after "'>i</i>
      <p>{{ c.Log }}</p>
      ${go(`type Root struct{ Log string; gate chan int }
        func (c *Root) Init() {
          c.gate = make(chan int, 2)
          js.Global().Set("release", js.FuncOf(func(js.Value, []js.Value) any { c.gate <- 1; c.gate <- 2; return nil }))
        }`)}`,
  })
  await page.locator('i').click()
  await expectText(page, 'p').toBe('link after')
  for (const selector of ['button', 'button', 'a']) await page.click(selector)
  await page.evaluate('release()')
  await expectText(page, 'p').toBe('link after 12link')
})

test('a panic frees the read lock, and a row’s fault lets its iterator unlock', async () => {
  const { page, expectConsole } = await openApp({
    'root.vugu': `<b @click="go func() { event.EventEnv().RLock(); panic(1) }()">b</b><i @click="c.N++">i</i>
      <p vg-for="n := range c.all">{{ 6 / n }}</p>
      ${go(`import "sync"
        type Root struct{ N int; mutex sync.Mutex }
        func (c *Root) Init() { c.N = -1 }
        func (c *Root) all(yield func(int) bool) { c.mutex.Lock(); defer c.mutex.Unlock(); yield(c.N) }`)}`,
  })
  expectConsole('panic: 1', 'divide by zero')
  await page.locator('b').click()
  await page.click('i')
  await expectText(page, PANEL).toMatch(/divide by zero/)
  await page.click('i')
  await expectText(page, 'p').toBe('6')
})

test('unmounting while a build waits destroys what that build had removed', async () => {
  const { page } = await openWith(
    '<div id="app"></div>',
    listed({
      'root.vugu': `<main:Old vg-if="c.isOld"/><main:Slow vg-else/>${script('isOld = true')}`,
      'old.vugu': script('destroy() { window.wasDestroyed = true }'),
      'slow.vugu': go('func (*Slow) Init() { select {} }'),
    }),
  )
  await page.evaluate(`api.mount('root.vugu', '#app').then(async (app) => {
    app.root.isOld = false
    await new Promise((resolve) => setTimeout(resolve))
    app.unmount()
  })`)
  await expectIn(page, 'window.wasDestroyed').toBe(true)
})

test('a package that another imports starts once, whichever is mounted first', async () => {
  const { page } = await openWith(
    '<div vugu-mount="ui/kid.vugu"></div><div vugu-mount="root.vugu"></div>',
    {
      ...listed({
        'go.mod': 'module app',
        'root.vugu': `<ui:Kid/>${go('import "app/ui"')}`,
        'ui/kid.vugu': `<p>{{ c.N }}</p>${go('type Kid struct{ N int }\nvar count int\nfunc (c *Kid) Init() { count++; c.N = count }')}`,
      }),
      'ui/vugu-files.json': JSON.stringify({ version: 1, files: ['../go.mod', 'kid.vugu'] }),
    },
  )
  await expectText(page, 'p').toMatch(/^(1\|2|2\|1)$/)
  expect(await page.$$('p')).toHaveLength(2)
})

test('a handler that never goes on is told of, and one that has is not', async () => {
  const { page, expectConsole, logged } = await openApp({
    'root.vugu': `<b @click="time.Sleep(time.Millisecond); c.N++">{{ c.N }}</b>
        <i @click="select {}">i</i>${go('import "time"\ntype Root struct{ N int }')}`,
  })
  expectConsole(/go-stalled.*root.vugu:2:/s)
  await page.locator('b').click()
  await expectText(page, 'b').toBe('1')
  await page.click('i')
  await expect.poll(() => logged, { timeout: 20_000 }).toHaveLength(1)
})
