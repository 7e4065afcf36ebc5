// How an app that hydrates starts, and where it can.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { folderWith } from '../cli/folder.js'
import { go } from '../go/apps/app.js'
import { open } from '../support/browser.js'
import { expectIn, expectText, pageWith, PANEL, rejection, script } from '../support/in-page.js'
import { inApp, preRendered } from './pre-rendered.js'

const BUTTON = '<button @click="c.count++">{{ c.label }} {{ c.count }}</button>'
const COUNTER = BUTTON + script(`count = 0; label = 'Count'`)
const later = (value) => `await new Promise((resolve) => setTimeout(resolve, 30, ${value}))`

async function expectLive(page, selector = 'button') {
  await page.click(selector)
  await expect.poll(() => page.$eval(selector, (button) => button.textContent)).toBe('Count 1')
}

test('it waits for each async init, also one that awaits update, and runs the hooks once', async () => {
  const log = (what) => `(globalThis.log ??= []).push(${what})`
  const { page, hydrate } = await preRendered({
    'root.vugu': `<main:Child vg-if="c.isReady"/><i vg-else>Loading</i>
      ${script(`isReady = false; async init() { await vugu.update(this); this.isReady = ${later(true)} }`)}`,
    'child.vugu': `<p vg-ref="c.box" vg-js-create="${log('`create`')}" vg-js-populate="${log('`populate`')}">${BUTTON}</p>
      ${script(`count = 0; label = 'Loading'; box
        async init() { ${log('"init"')}; this.label = ${later('"Count"')} }
        rendered(ctx) { ${log('`rendered ${ctx.first} ${this.box.textContent}`')} }`)}`,
  })
  expect(await hydrate()).toEqual([])
  expect(await page.evaluate('log')).toEqual([
    'init',
    'create',
    'populate',
    'rendered true Count 0',
  ])
  await expectLive(page)
  expect(
    await page.evaluate(
      `vugu.update(Object.assign(c, { isReady: false })).then(() => $('#app').textContent)`,
    ),
  ).toBe('Loading')
})

test('a fault in the first build rejects, and leaves the HTML', async () => {
  const { page } = await preRendered(
    { 'root.vugu': `<p>{{ c.user.name }}</p>${script('user')}` },
    { props: { user: { name: 'Ada' } } },
  )
  const mounting = `import('/vugu.js').then(({ mount }) => mount('root.vugu', '#app', { hydrate: true }))`
  expect(await rejection(page, mounting)).toMatchObject({ code: 'expression-threw', line: 1 })
  await expectText(page, '#app').toBe('Ada')
})

test('so does a fault in a declared app, which is shown', async () => {
  const { page, expectConsole } = await open({
    'root.vugu': `<p>{{ c.user.name }}</p>${script('user')}`,
    'index.html': pageWith('<div id="app" vugu-mount="root.vugu" vugu-hydrate><p>Ada</p></div>'),
  })
  expectConsole('expression-threw')
  await page.waitForSelector(PANEL)
  await expectText(page, '#app').toBe('Ada')
})

test('an init that fails is reported, and the app goes on', async () => {
  const { page, hydrate, expectConsole } = await preRendered({
    'root.vugu':
      BUTTON +
      script(
        `count = 0; label = 'Count'; async init() { if (globalThis.document) throw new Error('offline') }`,
      ),
  })
  expectConsole('offline')
  await hydrate()
  await page.evaluate(`$('[data-vugu-errors]').remove()`)
  await expectLive(page)
})

test('an app that is displaced while it waits is destroyed, and touches nothing', async () => {
  const { page } = await preRendered({
    'root.vugu': `<p>old</p>${script(`init() { return globalThis.gate?.() } destroy() { globalThis.isDestroyed = true }`)}`,
    'new.vugu': '<p>new</p>',
  })
  await page.evaluate(`(async () => {
    const { mount } = await import('/vugu.js')
    window.gate = () => mount('new.vugu', '#app')
    await mount('root.vugu', '#app', { hydrate: true })
  })()`)
  expect(await page.evaluate(`[$('#app').textContent, isDestroyed]`)).toEqual(['new', true])
})

test('what is in sight already does not appear, and takes no focus', async () => {
  const { page, hydrate } = await preRendered({
    'root.vugu': `<input autofocus><button vg-transition.appear>a</button>`,
  })
  await page.click('button')
  await hydrate()
  expect(
    await page.evaluate('[document.getAnimations().length, document.activeElement.localName]'),
  ).toEqual([0, 'button'])
})

const ASSETS = `<link rel="stylesheet" href="look.css"><style scoped>button { height: 50px }</style>
<script>window.runs = (window.runs ?? 0) + 1</script>`
const LOOK = { 'look.css': 'button { width: 120px }' }
const sizeOf = (button) => `[${button}.offsetWidth, ${button}.offsetHeight]`

test('styles are kept, and scripts do not run again', async () => {
  const { page, hydrate } = await preRendered({ 'root.vugu': COUNTER + ASSETS, ...LOOK })
  expect(await hydrate()).toEqual([])
  expect(await page.evaluate(`[runs, ${sizeOf(`$('button')`)}]`)).toEqual([1, [120, 50]])
  await page.evaluate('app.unmount()')
  expect(await page.evaluate(`[$('#app').innerHTML, document.styleSheets.length]`)).toEqual(['', 0])
})

test('a declarative shadow root keeps its nodes and its sheets', async () => {
  const { page } = await preRendered(
    {
      'root.vugu': `<vg-template vg-if="c.count < 2">${BUTTON}</vg-template>${script(`count = 0; label = 'Count'`)}${ASSETS}`,
      ...LOOK,
    },
    { toPage: (html) => inApp(`<template shadowrootmode="open">${html}</template>`) },
  )
  await page.evaluate(`(async () => {
    const { shadowRoot } = $('#app')
    window.button = shadowRoot.querySelector('button')
    await (await import('/vugu.js')).mount('root.vugu', shadowRoot, { hydrate: true })
  })()`)
  expect(await page.evaluate(sizeOf('button'))).toEqual([120, 50])
  await expectLive(page, '#app >>> button')
  await page.click('#app >>> button')
  await expectIn(page, `[...$('#app').shadowRoot.children].map((one) => one.localName)`).toEqual([
    'link',
    'style',
  ])
})

test('a whole page keeps its head and its body, and what the host has added to the head', async () => {
  const { page, hydrate } = await preRendered(
    {
      'root.vugu': `<html lang="en"><head><meta charset="utf-8"><title>{{ c.count }}</title><link rel="icon" href="data:,"></head>
        <body>${BUTTON}</body></html>${script(`count = 0; label = 'Count'`)}${ASSETS}`,
      ...LOOK,
    },
    { toPage: (html) => html.replace('<title', '<link rel="help" href="help"><title') },
  )
  expect(await hydrate()).toEqual([])
  await expectLive(page)
  expect(await page.title()).toBe('1')
  await page.evaluate('app.unmount()')
  expect(await page.evaluate('document.head.innerHTML')).toBe('<link rel="help" href="help">')
})

test('styles that a policy kept the parser from applying are applied', async () => {
  const policy = `default-src 'self'; script-src 'self' 'unsafe-eval'; require-trusted-types-for 'script'`
  const { page, hydrate, allowConsole } = await preRendered(
    {
      'root.vugu': `<p vg-show="false">a</p><button style="width: 120px" :style="{ height: '50px' }">{{ vugu.HTML('<b>b</b>') }}</button>`,
    },
    { headers: { 'content-security-policy': policy } },
  )
  allowConsole('inline style')
  expect(await hydrate()).toEqual([])
  expect(await page.evaluate(`[$('p').offsetHeight, ${sizeOf(`$('button')`)}]`)).toEqual([
    0,
    [120, 50],
  ])
})

test('components that nest deeply hydrate', async () => {
  const { page, hydrate } = await preRendered({
    'root.vugu': `<main:Level :depth="490"/>`,
    'level.vugu': `.<main:Level vg-if="c.depth" :depth="c.depth - 1"/><vg-template vg-else>${BUTTON}</vg-template>${script(`depth; count = 0; label = 'Count'`)}`,
  })
  expect(await hydrate()).toEqual([])
  await expectLive(page)
})

/** Opens a page that declares its app, and marks the button before any app can have started. */
async function openDeclared(files, declare, { props, path = 'index.html' } = {}) {
  const html = await renderToString(join(folderWith(files), 'root.vugu'), { props })
  const content = `<!doctype html><script type="module" src="/vugu.js"></script>${declare(html)}
    <script>window.first = document.querySelector('button')</script>`
  const opened = await open({ ...files, [path]: content }, { path })
  // Only a live app has markers.
  await expectIn(opened.page, `document.body.innerHTML`).toContain('<!---->')
  return opened
}

const mountPoint = (html) => `<div vugu-mount="/root.vugu" vugu-hydrate>${html}</div>`

test('a routed page hydrates at its own URL, and then navigates', async () => {
  const files = {
    'root.vugu': `<a href="/">Home</a><vg-comp expr="c.page"/>
    <script type="module">
      import { Router } from 'vugu-js/router'
      import Counter from './counter.vugu'
      import Home from './home.vugu'
      export default class {
        url = null
        page = null
        init({ eventEnv }) {
          const router = new Router(eventEnv)
          router.addRouteExact('/', () => (this.page = Home))
          router.addRouteExact('/count.html', async () => (this.page = ${later('Counter')}))
          return router.start(this.url)
        }
      }
    </script>`,
    'counter.vugu': COUNTER,
    'home.vugu': '<h1>Home</h1>',
  }
  const { page } = await openDeclared(files, mountPoint, {
    props: { url: '/count.html' },
    path: 'count.html',
  })
  await expectLive(page)
  await page.click('a')
  await expectText(page, 'h1, button').toBe('Home')
  expect(await page.evaluate('first.isConnected')).toBe(false)
})

const GO_COUNTER = {
  'root.vugu': `<div><button @click="c.Count++">{{ c.Label }} {{ c.Count }}</button><hr vg-if="c.Count > 1"></div>${go(`
    import "time"
    type Root struct { Label string; Count int }
    func (c *Root) Init() { time.Sleep(20 * time.Millisecond); c.Label = "Count" }`)}`,
  'vugu-files.json': JSON.stringify({ version: 1, files: ['root.vugu'], preload: ['root.vugu'] }),
}

test.for([
  ['component', mountPoint],
  [
    'main',
    (html) =>
      `<link rel="vugu-main" href="/" vugu-hydrate><div id="vugu_mount_point">${html}</div>`,
  ],
])('a Go %s hydrates', async ([, declare]) => {
  const { page } = await openDeclared(GO_COUNTER, declare)
  await expectLive(page)
  expect(await page.evaluate('first.textContent')).toBe('Count 1')
})

test('a Go main whose first build fails leaves the HTML', async () => {
  const { page, expectConsole } = await open({
    ...GO_COUNTER,
    'root.vugu': `<p>{{ c.User.Name }}</p>${go('type Root struct { User *struct{ Name string } }')}`,
    'index.html': pageWith(
      '<link rel="vugu-main" href="/" vugu-hydrate><div id="vugu_mount_point"><p>Ada</p></div>',
    ),
  })
  expectConsole(/nil pointer dereference.*root.vugu:1:/s)
  await page.waitForSelector(PANEL)
  await expectText(page, '#vugu_mount_point').toBe('Ada')
})
