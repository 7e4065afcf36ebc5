// What `vugu dist` writes, on a plain static server under a sub-path.
import { setTimeout as delay } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { writeFiles } from '../cli/folder.js'
import { GO_MOD, goScript, wasmPage } from '../cli/go-sources.js'
import { open } from '../support/browser.js'
import { GO_SHOP, SHOP } from './apps.js'
import { hintsOf, page as pageWith, project, script } from './dist.js'
import { BASE, staticHost } from './static-host.js'

const policy = (text) => ({ 'content-security-policy': text })
const WITH_NONCE = policy("default-src 'self'; script-src 'nonce-n0'; style-src 'self' 'nonce-n0'")
const WITHOUT_INLINE = policy("default-src 'self'; script-src 'self' blob:")

/** Runs in the page, before its scripts. */
function noteFirstHeading() {
  document.addEventListener('readystatechange', () => {
    window.firstHeading ??= document.querySelector('h1')
  })
}

async function visit(files, { prerender = [], path = '', before, ...host } = {}) {
  const shipped = project(files)
  const output = await shipped.ship(...prerender.map((each) => `--prerender=${each}`))
  const { url, requests } = await staticHost(shipped.out, host)
  const opened = await open(
    {},
    {
      path: url + path,
      async before(page) {
        await page.evaluateOnNewDocument(noteFirstHeading)
        await before?.(page)
      },
    },
  )
  const { page } = opened
  const textOf = (selector) => page.$eval(selector, (each) => each.textContent).catch(() => null)
  return {
    ...opened,
    ...shipped,
    ...output,
    url,
    requests,
    shows: (selector, text) => expect.poll(() => textOf(selector)).toBe(text),
    /** A pre-rendered button does nothing until the app runs. */
    clickUntil: (selector, isDone) =>
      expect.poll(async () => (await isDone()) || void (await page.click(selector))).toBe(true),
    textOf,
  }
}

const keepsHeading = (page) => page.evaluate(() => window.firstHeading?.isConnected)

describe('hints', () => {
  const CHAIN = {
    'root.vugu': `<main:Second />${script(`import './first.js'`)}`,
    'first.js': `import data from './data.json' with { type: 'json' }`,
    'data.json': '1',
    'second.vugu': '<main:Third />',
    'third.vugu': '<h1>One</h1>',
  }

  test('have every file asked for once, before the library has come, and none is unused', async () => {
    const wanted = ['root.vugu', 'first.js', 'second.vugu', 'data.json', 'third.vugu']
    const asked = new Set()
    let release
    const allAsked = new Promise((resolve) => (release = resolve))
    const { shows, requests, files, logged } = await visit(CHAIN, {
      headers: WITHOUT_INLINE,
      hold(path) {
        asked.add(path)
        if (wanted.every((each) => asked.has(each))) release()
        return path === 'vugu.js' && allAsked
      },
    })
    await shows('h1', 'One')
    expect(hintsOf(files['index.html'])).toEqual(wanted.map((path) => `./${path}`))
    expect(requests.toSorted()).toEqual(['', 'vugu.js', ...wanted].sort())
    // Chromium tells of an unused hint three seconds after the page has loaded.
    await delay(3500)
    expect(logged).toEqual([])
  })

  test('let no cached component shadow a new deployment', async () => {
    const headers = { 'cache-control': 'max-age=3600' }
    const { page, app, url, ship, shows, requests } = await visit(CHAIN, { headers })
    await shows('h1', 'One')
    writeFiles(app, { 'third.vugu': '<h1>Two</h1>' })
    await ship()
    requests.length = 0
    await page.goto(`${url}?again`)
    await shows('h1', 'Two')
    expect(requests).toEqual(['', 'third.vugu'])
  })
})

describe('an app with a router', () => {
  const prerender = ['/', '/teas/sencha']

  test('hydrates a deep link under a strict policy, and goes on from there', async () => {
    const { page, url, shows, clickUntil, textOf, requests } = await visit(SHOP, {
      prerender,
      path: 'teas/sencha',
      headers: WITH_NONCE,
    })
    await clickUntil('button', async () => (await textOf('button')) !== '0 cups')
    expect(await keepsHeading(page)).toBe(true)
    expect(await page.$$eval('style', (all) => all.length)).toBe(1)
    expect(await page.$eval('#sencha', (link) => link.getAttribute('href'))).toBe(
      `${BASE}teas/sencha`,
    )
    await page.click('#home')
    await shows('h1', 'Welcome')
    expect(page.url()).toBe(url)
    await page.click('#assam')
    await shows('h1', 'Tea: assam')
    expect(page.url()).toBe(`${url}teas/assam`)
    await page.click('#home')
    await shows('#visits', '/teas/sencha,/,/teas/assam,/')
    expect(requests).toEqual([...new Set(requests)])
  })

  test('reads, and its links work, with scripts turned off', async () => {
    const before = (page) => page.setJavaScriptEnabled(false)
    const { page, url, shows, requests } = await visit(SHOP, { prerender, before })
    await shows('h1', 'Welcome')
    await Promise.all([page.waitForNavigation(), page.click('#sencha')])
    await shows('h1', 'Tea: sencha')
    expect(await page.$eval('h1', (each) => getComputedStyle(each).color)).toBe('rgb(1, 2, 3)')
    expect(await page.$eval('#assam', (link) => link.href)).toBe(`${url}teas/assam`)
    await expect.poll(() => requests).toContain('pages/leaf.svg')
  })

  test('opens a path that is not pre-rendered by way of 404.html, and one with a final slash', async () => {
    const path = 'teas/oolong?cups=2#top'
    const { page, url, shows, allowConsole, clickUntil, textOf } = await visit(SHOP, {
      prerender,
      path,
      headers: WITH_NONCE,
    })
    allowConsole(/404/, /preloaded/)
    await shows('h1', 'Tea: oolong')
    expect(page.url()).toBe(url + path)
    await page.click('#home')
    await shows('h1', 'Welcome')

    await page.goto(`${url}teas/sencha/`)
    await expect.poll(() => page.url()).toBe(`${url}teas/sencha`)
    await page.waitForSelector('link[rel=vugu-base][href^=http]')
    await clickUntil('button', async () => (await textOf('button')) !== '0 cups')
  })

  test('and a base finds its files from every path, in Go too', async () => {
    const files = {
      ...GO_SHOP,
      'index.html': pageWith(
        '<link rel="vugu-main" href="/"><div id="shop"></div>',
        '<base href="/">',
      ),
      'leaf.svg': SHOP['pages/leaf.svg'],
      'stock.txt': '12 tins',
      'root.vugu': `<div><h1>{{ c.Title }}</h1><img src="leaf.svg"><p>{{ c.Stock }}</p></div>
        ${goScript(`import ("io"; "net/http"; "github.com/vugu/vgrouter")
          type Root struct { Title, Stock string; Router *vgrouter.Router }
          func (c *Root) Init() {
            response, _ := http.Get("stock.txt")
            body, _ := io.ReadAll(response.Body)
            c.Stock = string(body)
          }`)}`,
    }
    const { page, url, shows, stderr, requests, allowConsole } = await visit(files, {
      prerender: ['/teas/sencha'],
      path: 'teas/sencha',
    })
    expect(stderr).toBe('')
    await expect.poll(() => requests).toEqual(expect.arrayContaining(['leaf.svg', 'stock.txt']))
    allowConsole(/404/)
    await page.goto(`${url}teas/oolong`)
    await shows('#shop', 'Tea: OOLONG12 tins')
    await expect.poll(() => page.$eval('img', (image) => image.naturalWidth)).toBe(30)
  })

  test('in Go hydrates what its own main renders, with each file asked for once', async () => {
    const { page, url, clickUntil, textOf, requests, files } = await visit(GO_SHOP, {
      prerender: ['/teas/sencha'],
      path: 'teas/sencha',
      headers: WITHOUT_INLINE,
    })
    expect(files['teas/sencha.html']).toMatch(/<div id="shop"><div>\s*<h1>Tea: SENCHA/)
    await clickUntil('button', async () => (await textOf('h1')) === 'Tea: ASSAM')
    expect(await keepsHeading(page)).toBe(true)
    expect(page.url()).toBe(`${url}teas/assam`)
    const hinted = hintsOf(files['teas/sencha.html']).map((each) => each.slice('../'.length))
    const source = ['go.mod', 'main_wasm.go', 'names/names.go', 'root.vugu']
    expect(hinted).toEqual(expect.arrayContaining(source))
    expect(requests.toSorted()).toEqual(['teas/sencha', 'vugu.js', ...hinted].sort())
  })
})

test('a full-HTML root gives the whole page, and hydrates', async () => {
  const { page, files, clickUntil, textOf } = await visit(
    {
      'index.html': pageWith('<body vugu-mount="ui/root.vugu">', '<title>Host</title>'),
      'ui/root.vugu': `<html lang="de"><head><title>Grüße</title></head>
        <body><h1>Grüße</h1><button @click="c.count++">{{ c.count }}</button></body></html>
        ${script('export default class { count = 0 }')}`,
    },
    { prerender: ['/'] },
  )
  expect(files['index.html']).toMatch(
    /^<!doctype html><html lang="de"><head><title>Grüße<\/title><meta charset[^]*vugu\.js.*<template vugu-mount="ui\/root.vugu" vugu-hydrate=""><\/template><\/head>/,
  )
  await clickUntil('button', async () => (await textOf('button')) !== '0')
  expect(await keepsHeading(page)).toBe(true)
  expect(await page.$$eval('title', (all) => all.map((each) => each.text))).toEqual(['Grüße'])
})

test('a page that loads WebAssembly runs the source, with the assets of its own server', async () => {
  const { page, clickUntil, textOf } = await visit(
    {
      'go.mod': GO_MOD,
      'root.vugu': `<div><button @click="c.Count++">{{ c.Count }}</button><img src="dot.svg"></div>
        ${goScript('type Root struct{ Count int }')}`,
      'static/index.html': `${wasmPage('/main.wasm', '/wasm_exec.js')}<link rel="stylesheet" href="/app.css">`,
      'static/app.css': 'h1 { color: rgb(1, 2, 3) }',
      'static/dot.svg': SHOP['pages/leaf.svg'],
    },
    {
      prerender: ['/'],
      before: (page) =>
        page.evaluateOnNewDocument(() =>
          addEventListener(
            'DOMContentLoaded',
            () => (window.first = document.querySelector('button')),
          ),
        ),
    },
  )
  await clickUntil('button', async () => (await textOf('button')) !== '0')
  expect(await page.evaluate(() => window.first.isConnected)).toBe(true)
  expect(await page.$eval('h1', (each) => getComputedStyle(each).color)).toBe('rgb(1, 2, 3)')
  expect(await page.$eval('img', (image) => image.naturalWidth)).toBe(30)
})

test('URLs from the root, packages, TypeScript and Go tags work beside a router.js of the app', async () => {
  const { shows, stderr, requests } = await visit(
    {
      'docs/index.html': pageWith(
        `<template vugu="go-tag"><b>{{ strings.Repeat("go", 2) }}</b>${goScript('import "strings"\ntype GoTag struct{}')}</template>
       <go-tag></go-tag><div id="app"></div>
       ${script(`import { mount } from 'vugu-js'; mount('/ui/root.vugu', '#app')`)}`,
        `<script type="importmap">{ "imports": { "vugu-js": "/vugu.js", "words/": "/node_modules/words/" } }</script>`,
      ),
      'ui/root.vugu': `<h1>{{ words }}</h1><script lang="ts">
      import { word } from '/router.js'
      const words: string = word + '!'
      export default class {}
    </script>`,
      'router.js': `import '/vugu.js'\nexport { word } from 'words/tea.js'`,
      'node_modules/words/tea.js': `export const word = 'tea'`,
    },
    { path: 'docs/' },
  )
  await shows('h1', 'tea!')
  await shows('b', 'gogo')
  expect(stderr).toBe('')
  expect(requests).toEqual([...new Set(requests)])
})
