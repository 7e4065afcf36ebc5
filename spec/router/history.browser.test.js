import { describe, expect, test } from 'vitest'
import { open } from '../support/browser.js'

const INDEX = `<!doctype html>
<script type="module" src="/vugu.js"></script>
<div vugu-mount="/root.vugu"></div>`

const root = (options) => `<h1>{{ c.text }}</h1>
<a id="user" :href="c.router.href('/users/7', { tab: 'posts' })"><b>User</b></a>
<a id="plain" href="/app/users/8">Plain</a>
<a id="jump" href="#end">Jump</a>
<div style="height: 300vh"></div>
<a id="end" :href="c.router.href('/')">Home</a>
<script type="module">
  import { Router } from 'vugu-js/router'
  export default class {
    text = ''
    init({ eventEnv }) {
      const router = (window.router = this.router = new Router(eventEnv, ${JSON.stringify(options)}))
      window.visits = []
      router.addRoute('/', ({ path }) => visits.push(path))
      router.addRouteExact('/', () => (this.text = 'home'))
      router.addRouteExact('/users/:id', ({ params, query }) => {
        this.text = ['user', params.id, ...query.values()].join(' ')
      })
      router.setNotFound(() => (this.text = 'not found'))
      router.start()
    }
  }
</script>`

const page = (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(INDEX)

describe.each([
  ['paths', false, 'app'],
  ['the fragment', true, '#/app'],
])('routing by %s', (_, useFragment, base) => {
  async function start(path = '/') {
    const files = {
      'index.html': INDEX,
      'app/': page,
      'app/users/3': page,
      'root.vugu': root({ useFragment, pathPrefix: '/app' }),
    }
    const { page: tab, server } = await open(files, { path: base + path })
    await tab.waitForSelector('h1')
    return {
      tab,
      shows: (text) => expect.poll(() => tab.$eval('h1', (h1) => h1.textContent)).toBe(text),
      url: () => tab.evaluate((origin) => location.href.replace(origin, ''), server.url),
      visits: () => tab.evaluate(() => window.visits),
    }
  }

  /** Clicks a new link, and tells whether the router took it. The browser never follows it. */
  const isTaken = (tab, markup, init = {}) =>
    tab.evaluate(
      (markup, init) => {
        const holder = document.body.appendChild(document.createElement('div'))
        holder.innerHTML = markup.replace('USER', window.router.href('/users/9'))
        const before = window.visits.length
        addEventListener('click', (event) => event.preventDefault(), { once: true })
        const click = new MouseEvent('click', { bubbles: true, cancelable: true, ...init })
        holder.querySelector('a').dispatchEvent(click)
        return window.visits.length > before
      },
      markup,
      init,
    )

  test('a deep link opens its page', async () => {
    const { shows, visits } = await start('/users/3?tab=likes')
    await shows('user 3 likes')
    expect(await visits()).toEqual(['/users/3'])
  })

  test('links, back and forward work without loading the page again', async () => {
    const { tab, shows, url, visits } = await start()
    await tab.click('#user b')
    await shows('user 7 posts')
    expect(await url()).toBe(`${base}/users/7?tab=posts`)
    await tab.click('#plain')
    await shows('user 8')
    expect(await url()).toBe(`${base}/users/8`)
    await tab.evaluate(() => history.go(-2))
    await shows('home')
    await tab.evaluate(() => history.forward())
    await shows('user 7 posts')
    expect(await visits()).toEqual(['/', '/users/7', '/users/8', '/', '/users/7'])
  })

  test('replace, and a link to the page that shows, add nothing to the history', async () => {
    const { tab, shows } = await start()
    await tab.click('#plain')
    await tab.click('#plain')
    await tab.evaluate(() => window.router.navigate('/users/1', null, { replace: true }))
    await shows('user 1')
    await tab.evaluate(() => history.back())
    await shows('home')
  })

  test('an anchor scrolls without navigating, and a new page starts at the top', async () => {
    const { tab, shows, visits } = await start('/users/3')
    await tab.click('#jump')
    await tab.waitForFunction(() => scrollY > 0)
    await tab.click('#end')
    await shows('home')
    await tab.waitForFunction(() => scrollY === 0)
    await tab.evaluate(() => window.router.navigate('/users/4#end'))
    await tab.waitForFunction(() => scrollY > 0)
    expect(await visits()).toEqual(['/users/3', '/', '/users/4'])
  })

  test('modified clicks and outside links are left to the browser', async () => {
    const { tab } = await start()
    expect(await isTaken(tab, '<a href="USER">')).toBe(true)
    expect(await isTaken(tab, '<a href="USER" target="_self">')).toBe(true)
    expect(await isTaken(tab, '<svg><a href="USER"/></svg>')).toBe(true)
    expect(await isTaken(tab, '<a href="/app/users/j.doe">')).toBe(true)
    for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button']) {
      expect(await isTaken(tab, '<a href="USER">', { [key]: 1 }), key).toBe(false)
    }
    for (const markup of [
      '<a href="USER" target="_blank">',
      '<a href="USER" download>',
      '<a href="USER" rel="noopener external">',
      '<a href="USER" onclick="return false">',
      '<a href="https://example.com/app/users/9">',
      '<a href="mailto:someone@example.com">',
      '<a href="/application">',
      '<a href="/app/report.pdf">',
      '<a href="http://">',
      '<a>',
    ]) {
      expect(await isTaken(tab, markup), markup).toBe(false)
    }
  })

  test('a stopped router follows neither links nor the history', async () => {
    const { tab, visits } = await start()
    await tab.click('#plain')
    await tab.evaluate(() => {
      window.router.stop()
      history.back()
      return new Promise((resolve) => addEventListener('popstate', () => resolve()))
    })
    expect(await isTaken(tab, '<a href="USER">')).toBe(false)
    expect(await visits()).toEqual(['/', '/users/8'])
  })
})

test('a fragment typed into the address bar navigates once', async () => {
  const { page } = await open({ 'root.vugu': root({ useFragment: true }) })
  await page.waitForSelector('h1')
  await page.evaluate(() => {
    location.hash = '/users/5'
    return new Promise((resolve) => addEventListener('hashchange', () => resolve()))
  })
  expect(await page.evaluate(() => window.visits)).toEqual(['/', '/users/5'])
})

test('fragment links work in a sandboxed srcdoc frame', async () => {
  const files = {
    'index.html': `<iframe sandbox="allow-scripts" srcdoc='${INDEX}'></iframe>`,
    'root.vugu': root({ useFragment: true }),
  }
  const { page } = await open(files, { headers: { 'access-control-allow-origin': '*' } })
  const frame = await (await page.$('iframe')).contentFrame()
  await frame.waitForSelector('#user')
  await frame.$eval('#user', (link) => link.click())
  await expect.poll(() => frame.$eval('h1', (h1) => h1.textContent)).toBe('user 7 posts')
})
