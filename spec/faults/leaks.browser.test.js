import { expect, test } from 'vitest'
import { open } from '../support/browser.js'

const FILES = {
  'app.vugu': `<div @resize.window="c.n++" @click.outside="c.n++">
      <input vg-model="c.text"><input :value="c.n"><canvas vg-js-populate="c.canvas = value"></canvas>
      <main:Row vg-for="i of 3" @Pick="c.n = i" @keydown.window="c.n++" @click="c.n++">{{ i }}</main:Row>
      <main:Everyday vg-model.debounce.999s="c.text" vg-ref="c.child" vg-show="store.on" @click.throttle.999s="c.n++">
        <vg-slot name="Row" vg-var="{ n }">{{ n }}</vg-slot>
      </main:Everyday>
    </div>
    <style scoped>div { color: red }</style>
    <script type="module">
      export default class { n = 0; text = ''; init(ctx) { track(this); ctx.eventEnv.lock(); ctx.eventEnv.unlockOnly() } }
    </script>`,
  'everyday.vugu': `<b vg-transition.appear vg-ref="c.box"><vg-comp expr="c.Row" :n="store.n"/></b>
    <vg-teleport to="body"><aside vg-js-create="track(value)" vg-transition.appear="fade"></aside></vg-teleport>
    <style>aside { transition: opacity 999s } .fade-enter-from { opacity: 0 }</style>
    <script type="module">
      export default class {
        compute() { this.n = store.n }
        init(ctx) { track(this); ctx.provide('me', this); ctx.watch(() => store, () => {}, { deep: true }) }
        rendered(ctx) { if (ctx.first) { this.value = 'pending'; this.box.click(); this.box.click() } }
      }
    </script>`,
  'row.vugu': `<p @click="c.Pick" vg-js-create="track(value)"><vg-comp expr="c.DefaultSlot"/></p>
    <style>p { margin: 0 }</style>
    <script type="module">export default class { static data = []; init() { track(this) } }</script>`,
}

/** Each runs in the page, and starts and ends one app. */
const LIVES = {
  async mount(vugu, holder) {
    const app = await vugu.mount('app.vugu', holder)
    holder.querySelector('p').click()
    await vugu.update(app.root)
    app.unmount()
  },
  async 'a custom element'(vugu, holder) {
    const element = holder.appendChild(document.createElement('an-app'))
    await vugu.scan(holder)
    window.track(element)
    element.remove()
    await undefined
  },
}

test.each(Object.entries(LIVES))('nothing is left of 1,000 apps started by %s', async (_, live) => {
  const { page } = await open(FILES)
  const devtools = await page.createCDPSession()
  async function listeners() {
    const counts = []
    for (const expression of ['window', 'document']) {
      const { objectId } = (await devtools.send('Runtime.evaluate', { expression })).result
      counts.push(
        (await devtools.send('DOMDebugger.getEventListeners', { objectId })).listeners.length,
      )
    }
    return counts
  }

  await page.evaluate(async () => {
    window.refs = []
    window.track = (object) => window.refs.push(new WeakRef(object))
    window.vugu = await new Function("return import('/vugu.js')")()
    window.store = window.vugu.reactive({ on: true, n: 0 })
    await window.vugu.register('an-app', 'app.vugu')
  })
  const before = await listeners()
  await page.evaluate(`(async () => {
    const holder = document.body.appendChild(document.createElement('main'))
    const live = Object.values({ ${live} })[0]
    for (let count = 0; count < 1000; count++) await live(window.vugu, holder)
  })()`)

  expect(await listeners()).toEqual(before)
  expect(await page.$$eval('style, aside, main > *', (left) => left.length)).toBe(0)
  expect(await page.evaluate(() => window.refs.length)).toBeGreaterThanOrEqual(9000)
  await expect
    .poll(async () => {
      await devtools.send('HeapProfiler.collectGarbage')
      return page.evaluate(() => window.refs.filter((ref) => ref.deref()).length)
    })
    .toBe(0)
})
