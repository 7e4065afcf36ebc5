// A site of tall pages, whose slow ones arrive when the test says so.
import { expect } from 'vitest'
import { open } from '../support/browser.js'

export const MODES = [
  ['paths', false],
  ['the fragment', true],
]

export const rootWith = (options) => `<nav style="position: fixed; top: 0">
  <a id="first" :href="c.router.href('/')">Home</a>
  <input id="search" @input="c.router.navigate('/guide', { q: event.target.value })">
  <a id="go" :href="c.link">Go</a>
  <a id="after" href="#footer">Footer</a>
</nav>
<main vg-key="c.page" :data-page="c.page" style="min-height: 90vh">
  <input vg-if="c.page === 'form'" id="name" autofocus style="margin-top: 50px">
  <div vg-if="c.isFull">
    <div style="height: 1500px"></div>
    <h2 id="care">Care</h2><a id="in-care" href="#top">Top</a>
    <div style="height: 1500px"></div>
    <a name="old">Old</a>
    <div style="height: 1500px"></div>
    <h2 id="süß 50%">Sweet</h2>
    <details><summary>More</summary><p id="folded">Folded</p></details>
    <div style="height: 1500px"></div>
  </div>
  <div vg-if="c.page === 'early'" style="height: 4000px"></div>
</main>
<footer id="footer">End</footer>
<script type="module">
  import { Router } from 'vugu-js/router'
  export default class {
    page = ''
    link = ''
    isFull = false
    init({ eventEnv }) {
      Object.assign(window, { c: this, eventEnv })
      window.visits = []
      const router = (window.router = this.router = new Router(eventEnv, ${JSON.stringify(options)}))
      const show = (page, isFull = true) => Object.assign(this, { page, isFull })
      const released = () => new Promise((resolve) => (window.release = resolve))
      router.addRoute('/', ({ path }) => void visits.push(path))
      router.addRouteExact('/', () => show('home'))
      router.addRouteExact('/guide', () => show('guide'))
      router.addRouteExact('/short', () => show('short', false))
      router.addRouteExact('/form', () => show('form'))
      router.addRouteExact('/slow', () => released().then(() => show('slow')))
      router.addRouteExact('/early', async () => {
        show('early', false)
        await released()
        this.isFull = true
      })
      router.addRouteExact('/lazy', () => {
        show('lazy', false)
        released().then(() => (this.isFull = true))
      })
      router.addRouteExact('/moved', () => router.navigate('/guide', null, { replace: true }))
      router.setNotFound(() => show('not found'))
      router.start()
    }
  }
</script>`

export const html = (text) => (_, response) =>
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(text)

/** Acts on the site in a tab or a frame. `scope` is the expression for the tree that it is in. */
export function drive(page, scope = 'document') {
  const run = (code) => page.evaluate(code)
  const sees = (code) => expect.poll(() => run(code))
  const find = (selector) => `${scope}.querySelector(${JSON.stringify(selector)})`
  const frames = () =>
    run(`(async () => { for (let n = 0; n < 4; n++) await new Promise(requestAnimationFrame) })()`)
  const click = async (selector) => (await page.evaluateHandle(find(selector))).click()
  return {
    page,
    run,
    sees,
    frames,
    click,
    shows: (name) => sees(`${find('main')}?.dataset.page`).toBe(name),
    isAt: (top) => sees('Math.round(scrollY)').toBe(top),
    isAtElement: (selector) =>
      sees(`Math.abs(${find(selector)}?.getBoundingClientRect().top) < 1`).toBe(true),
    hasFocus: (id) => sees(`${scope}.activeElement?.id`).toBe(id),
    hasTarget: (id) => sees(`${find(':target')}?.id ?? null`).toBe(id),
    /** Clicks a link to a path of the site, or to a bare hash. */
    async follow(to) {
      const href = await run(
        `c.link = ${to.startsWith('#') ? '' : 'router.href'}(${JSON.stringify(to)})`,
      )
      await sees(`${find('#go')}.getAttribute('href')`).toBe(href)
      await click('#go')
    },
    async release() {
      await sees('typeof release').toBe('function')
      await run('release(), (release = undefined)')
    },
    /** Turns the wheel, and gives the position at which the page comes to rest. */
    async wheel(deltaY) {
      await frames()
      const goal = (await run('scrollY')) + deltaY
      await page.mouse.move(400, 300)
      await page.mouse.wheel({ deltaY })
      await sees('scrollY').toBe(goal)
      await frames()
      return goal
    },
  }
}

export async function openSite(useFragment, path = '/', { head = '', before } = {}) {
  const index = html(`<!doctype html>${head}
    <script type="module" src="/vugu.js"></script><div vugu-mount="/root.vugu"></div>`)
  const paths = ['index.html', 'guide', 'short', 'slow', 'early', 'lazy']
  const files = {
    ...Object.fromEntries(paths.map((name) => [name, index])),
    'other.html': html('<!doctype html><p>Elsewhere</p>'),
    'root.vugu': rootWith({ useFragment }),
  }
  const { page, server } = await open(files, { path: useFragment ? `#${path}` : path, before })
  await page.waitForSelector('main')
  const site = drive(page)
  const hasAddress = (address) =>
    site.sees('location.href').toBe(server.url + (useFragment ? `#${address}` : address.slice(1)))
  return { ...site, server, hasAddress }
}
