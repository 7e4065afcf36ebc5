import { describe, expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { drive, MODES, openSite } from './site.js'

describe.each(MODES)('routing by %s', (_, useFragment) => {
  const start = (path, options) => openSite(useFragment, path, options)

  /** Leaves a page that arrives late at 2000, for a short one. */
  async function leave(path, options) {
    const site = await start(path, options)
    await site.release()
    await site.page.waitForSelector('#care')
    await site.frames()
    await site.run(`scrollTo({ top: 2000, behavior: 'instant' })`)
    await site.follow('/short')
    await site.shows('short')
    return site
  }

  test.each(['/slow', '/early', '/lazy', '/slow#care'])(
    'Back to %s ends where the user was',
    async (path) => {
      const { run, frames, release, isAt } = await leave(path)
      await run('history.back()')
      await frames()
      await release()
      await isAt(2000)
    },
  )

  test('Back ends where the user was under smooth scrolling', async () => {
    const head = '<style>html { scroll-behavior: smooth }</style>'
    const { run, release, isAt } = await leave('/slow', { head })
    await run('history.back()')
    await release()
    await isAt(2000)
  })

  test.each([
    ['with', undefined],
    ['without', (page) => page.evaluateOnNewDocument('window.navigation = undefined')],
  ])('each entry has its own position, %s the Navigation API', async (_, before) => {
    const { run, frames, follow, shows, isAt } = await start('/guide', { before })
    for (const [top, path, name] of [
      [700, '/short', 'short'],
      [0, '/guide', 'guide'],
    ]) {
      await run(`scrollTo(0, ${top})`)
      await follow(path)
      await shows(name)
      await isAt(0)
    }
    await run('scrollTo(0, 1900)')
    await frames()
    for (const [steps, name, top] of [
      [-1, 'short', 0],
      [-1, 'guide', 700],
      [1, 'short', 0],
      [1, 'guide', 1900],
    ]) {
      await run(`history.go(${steps})`)
      await shows(name)
      await isAt(top)
    }
  })

  test('passing through a page that has not arrived keeps its position', async () => {
    const { run, sees, frames, release, shows, isAt } = await leave('/slow')
    await run('history.back()')
    await sees('router.path').toBe('/slow')
    await frames()
    await run('history.forward()')
    await sees('router.path').toBe('/short')
    await run('history.back()')
    await sees('router.path').toBe('/slow')
    await release()
    await shows('slow')
    await isAt(2000)
  })

  test('a reload ends where the user was', async () => {
    const { page, run, release, shows, frames, isAt, isAtElement } = await start('/slow#care')
    await release()
    await isAtElement('#care')
    await run('scrollTo(0, 2500)')
    await page.reload()
    await shows('')
    await frames()
    await release()
    await isAt(2500)
  })

  test('a router that starts again after a reload leaves the position alone', async () => {
    const { page, run, frames, isAt } = await start('/guide')
    await run('scrollTo(0, 2500)')
    await page.reload()
    await isAt(2500)
    await frames()
    await run('scrollTo(0, 700), new router.constructor(eventEnv).start()')
    await frames()
    expect(await run('scrollY')).toBe(700)
  })

  test('Back from another document ends where the user was', async () => {
    const { page, server, run, sees, release, shows } = await start('/slow')
    await release()
    await shows('slow')
    await run('scrollTo(0, 2500)')
    // A held lock asks the browser to load the page anew, and not from its back-forward cache.
    await run(
      `new Promise((held) => navigator.locks.request('a', () => new Promise(() => held())))`,
    )
    await page.goto(`${server.url}other.html`)
    await page.goBack()
    await sees('window.release?.(), scrollY').toBe(2500)
  })

  test('an app that turns restoration off is left to do its own', async () => {
    const head = `<script>history.scrollRestoration = 'manual'</script>`
    const { run, release, shows, frames } = await leave('/slow', { head })
    await run('history.back()')
    await release()
    await shows('slow')
    await frames()
    expect(await run('scrollY')).toBe(0)
  })

  test('the old page stays put until the new one comes, however it is scrolled', async () => {
    const { run, follow, frames, wheel, release, shows, isAt } = await start()
    await run('scrollTo(0, 900)')
    await follow('/slow')
    await frames()
    expect(await run('scrollY')).toBe(900)
    await wheel(200)
    await release()
    await shows('slow')
    await isAt(0)
  })

  test.each(['/early', '/early#care'])('%s stays where the user has scrolled it', async (path) => {
    const { page, run, follow, shows, wheel, release, frames, isAt } = await start()
    await run('scrollTo(0, 900)')
    await run(`document.documentElement.style.overflowAnchor = 'none'`)
    await follow(path)
    await shows('early')
    await isAt(0)
    const top = await wheel(300)
    await release()
    await page.waitForSelector('#care')
    await frames()
    expect(await run('scrollY')).toBe(top)
  })

  test('scrolling after Back ends the restoration', async () => {
    const { page, run, shows, wheel, release, frames, isAt } = await leave('/early')
    await run(`document.documentElement.style.overflowAnchor = 'none'`)
    await run('history.back()')
    await shows('early')
    await isAt(2000)
    const top = await wheel(-300)
    await release()
    await page.waitForSelector('#care')
    await frames()
    expect(await run('scrollY')).toBe(top)
  })

  test('a link that redirects starts at the top, and a plain replace stays put', async () => {
    const { run, follow, shows, isAt } = await start()
    await run('scrollTo(0, 900)')
    await follow('/moved')
    await shows('guide')
    await isAt(0)
    await run('scrollTo(0, 900)')
    await run(`router.navigate('/guide', { sort: 'name' }, { replace: true })`)
    expect(await run('scrollY')).toBe(900)
  })

  test('the page has scrolled when navigate settles', async () => {
    const { run } = await start()
    await run('scrollTo(0, 900)')
    expect(await run(`router.navigate('/guide').then(() => scrollY)`)).toBe(0)
  })
})

test('a route that is typed into the fragment starts at the top, or at its hash', async () => {
  const { run, shows, isAt, isAtElement, hasTarget } = await openSite(true, '/guide')
  await run(`scrollTo(0, 900), (location.hash = '/')`)
  await shows('home')
  await isAt(0)
  await run(`location.hash = '/#care'`)
  await isAtElement('#care')
  await hasTarget('care')
})

test('Back to a page of a folder ends where the user was', async () => {
  const { page } = await open({
    'root.vugu': `<vg-comp expr="c.page"></vg-comp>
      <script type="module">
        import { Router } from 'vugu-js/router'
        export default class {
          page = null
          init({ eventEnv }) {
            window.router = new Router(eventEnv, { useFragment: true })
            router.addFolder('pages', ({ component }) => (this.page = component))
            router.start()
          }
        }
      </script>`,
    'pages/index.vugu': '<main data-page="home" style="height: 5000px"></main>',
    'pages/short.vugu': '<main data-page="short"></main>',
  })
  const { run, shows, isAt } = drive(page)
  await shows('home')
  await run(`scrollTo(0, 2000), router.navigate('/short')`)
  await shows('short')
  await run('history.back()')
  await isAt(2000)
})
