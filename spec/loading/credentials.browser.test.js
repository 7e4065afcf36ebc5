// Pages that are opened as http://user:password@host/.
import { describe, expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { expectIn, expectText, otherOrigin, pageWith, rejection } from '../support/in-page.js'

const module = (code) => `<script type="module">${code}</script>`
const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' }

const FILES = {
  'index.html': `<script type="importmap">{ "imports": { "card": "./card.vugu" } }</script>
    ${pageWith(`<div id="app" vugu-mount="root.vugu"></div><link rel="vugu" href="x-linked.vugu">
      <x-linked></x-linked><x-inline></x-inline><div id="other"></div>
      ${module(`import { store } from './store.js'; window.store = store`)}
      <template vugu="x-inline">{{ store === window.store }} {{ import.meta.url }}
        ${module(`import { store } from './store.js'`)}</template>`)}`,
  'root.vugu': `<p>{{ word }} {{ text }} {{ import.meta.url }} <Card/> <main:Typed/></p>
    <link rel="stylesheet" href="a.css"><style>@import 'b.css';</style>
    ${module(`import { word } from './word.js'; import Card from 'card'
      const text = await (await fetch(new URL('text.txt', import.meta.url))).text()`)}`,
  'card.vugu': 'card',
  'typed.vugu': 'typed<script lang="ts"></script>',
  'x-linked.vugu': 'linked',
  'word.js': `export const word = 'word'`,
  'store.js': 'export const store = {}',
  'text.txt': 'text',
  'a.css': 'p { order: 1 }',
  'b.css': 'p { z-index: 2 }',
}

const guarded = ([name, body]) => [
  name,
  (request, response) => {
    if (request.headers.authorization === `Basic ${btoa('demo:sesame')}`)
      response.setHeader('content-type', TYPES[name.split('.')[1]] ?? 'text/plain').end(body)
    else response.writeHead(401, { 'www-authenticate': 'Basic realm="demo"' }).end()
  },
]

describe.for([
  ['ignores them', FILES],
  ['demands them', Object.fromEntries(Object.entries(FILES).map(guarded))],
])('with credentials in the address, on a server that %s', ([, files]) => {
  async function signIn() {
    const { url } = await otherOrigin(files)
    return { url, ...(await open({}, { path: url.replace('//', '//demo:sesame@') })) }
  }

  test('files, imports and styles load', async () => {
    const { page, url } = await signIn()
    await expectText(page, 'p').toBe(`word text ${url}root.vugu card typed`)
    await expectText(page, 'x-linked,x-inline').toBe(`linked|true ${url}`)
    const style = `getComputedStyle(document.querySelector('p'))`
    await expectIn(page, `${style}.order + ${style}.zIndex`).toBe('12')
    await page.evaluate(`void api.mount(new URL('card.vugu', document.baseURI), '#other')`)
    await expectText(page, '#other').toBe('card')
  })

  test('no error shows the password', async () => {
    const { page, allowConsole } = await signIn()
    allowConsole('404')
    const compiled = (code) => `api.compile(${JSON.stringify(module(code))})`
    for (const attempt of [
      `api.load('gone.vugu')`,
      `api.load(new URL('gone.vugu', document.baseURI))`,
      `api.compile('{{', { url: 'a.vugu' })`,
      `api.compile('<main:Gone/>')`,
      compiled(`import './gone.js'`),
      compiled(`import './gone.vugu'`),
      compiled(`await import('./gone.js')`),
    ]) {
      const error = await rejection(page, `${attempt}.catch((error) => { throw Error(error) })`)
      expect(error.message).toMatch(/127\.0\.0\.1/)
      expect(error.message).not.toContain('sesame')
    }
  })
})
