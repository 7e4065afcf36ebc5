import { expect, test } from 'vitest'
import { expectText, openWith, rejection, script } from '../support/in-page.js'

const module = (code) => `<script type="module">${code}</script>`
const redirect = (location) => (request, response) => response.writeHead(302, { location }).end()
const APP = '<div id="app"></div>'
const MOUNT = `api.mount('a.vugu', '#app')`

test.for([
  ['a 404', undefined, 'file-not-found'],
  ['a 500', (request, response) => response.writeHead(500).end(), 'fetch-failed'],
  ['a broken connection', (request) => request.socket.destroy(), 'fetch-failed'],
  ['bad markup', '{{', 'unterminated-interpolation'],
  ['a script that throws', module('throw 1'), 'script-threw'],
])(
  'after %s, a retry works: directly, through a parent and through a redirect',
  async ([, file, code]) => {
    const { page, server, allowConsole } = await openWith(APP, {
      'a.vugu': `<B/>${module(`import B from './b.vugu'`)}`,
      'moved.vugu': redirect('b.vugu'),
      'b.vugu': file,
    })
    allowConsole('Failed to load resource')
    const names = ['moved.vugu', 'b.vugu', 'a.vugu']
    for (const name of names) expect((await rejection(page, `api.load('${name}')`)).code).toBe(code)
    server.files['b.vugu'] = 'mended'
    for (const name of names) {
      await page.evaluate(`api.mount('${name}', '#app')`)
      await expectText(page, '#app').toBe('mended')
    }
  },
)

test('a redirect sets the base URL, and both addresses give one class', async () => {
  const { page, server } = await openWith(APP, {
    'a.vugu': redirect('/v2/a.vugu'),
    'v2/a.vugu': `<main:B/> {{ url }}${module('const url = import.meta.url')}`,
    'v2/b.vugu': 'b',
  })
  await page.evaluate(MOUNT)
  await expectText(page, '#app').toBe(`b ${server.url}v2/a.vugu`)
  const both = `Promise.all([api.load('a.vugu'), api.load('v2/a.vugu')]).then(([a, b]) => a === b)`
  expect(await page.evaluate(both)).toBe(true)
})

const turn = (name, tag, code) =>
  `${name}<${tag} vg-if="c.n" :n="c.n - 1"/>${module(`${code}\nexport default class { n = 3 }`)}`

test.for([
  ['tags', turn('a', 'main:B', ''), turn('b', 'main:A', '')],
  [
    'imports',
    turn('a', 'Other', `import Other from './b.vugu'`),
    turn('b', 'Other', `import Other from './a.vugu'`),
  ],
  [
    'an awaited import() and a tag',
    turn('a', 'Other', `const Other = await import('./b.vugu')`),
    turn('b', 'main:A', ''),
  ],
  [
    'an awaited load() and a tag',
    turn('a', 'Other', `const Other = await vugu.load('b.vugu')`),
    turn('b', 'main:A', ''),
  ],
])('files that refer to each other by %s load', async ([, a, b]) => {
  const { page } = await openWith(APP, { 'a.vugu': a, 'b.vugu': b })
  await page.evaluate(`void ${MOUNT}`)
  await expectText(page, '#app').toBe('abab')
})

test('files that import each other load from both ends at once', async () => {
  const { page } = await openWith(APP, {
    'a.vugu': turn('a', 'Other', `import Other from './b.vugu'`),
    'b.vugu': turn('b', 'Other', `import Other from './a.vugu'`),
  })
  await page.evaluate(`void Promise.all([api.load('b.vugu'), ${MOUNT}])`)
  await expectText(page, '#app').toBe('abab')
})

test.for([
  [
    'extends',
    `import B from './b.vugu'`,
    `import A from './a.vugu'\nexport default class extends A {}`,
  ],
  ['awaits', `await import('./b.vugu')`, `await import('./a.vugu')`],
  ['awaits the load of', `await vugu.load('b.vugu')`, `await vugu.load('a.vugu')`],
  [
    'later awaits the load of',
    `import { load } from '/vugu.js'; await 0; const b = load('b.vugu'); await Promise.all([b])`,
    `import { load } from 'vugu-js'; await load('a.vugu')`,
  ],
])('a cycle in which a file %s the other is named', async ([, a, b]) => {
  const { page } = await openWith(APP, { 'a.vugu': module(a), 'b.vugu': module(b) })
  expect(await rejection(page, MOUNT)).toMatchObject({
    code: 'import-cycle',
    message: expect.stringContaining('a.vugu > b.vugu > a.vugu'),
  })
})

test('files that load each other without waiting are no cycle', async () => {
  const { page } = await openWith(APP, {
    'a.vugu': `a${module(`window.b = vugu.load('b.vugu'); await new Promise((go) => (window.go = go))`)}`,
    'b.vugu': module(`window.a = vugu.load('a.vugu'); go()`),
  })
  await page.evaluate(`void ${MOUNT}`)
  await expectText(page, '#app').toBe('a')
  expect(await page.evaluate('Promise.all([b, a]).then((all) => all.length)')).toBe(2)
})

test('a retry works when a file in a cycle had thrown', async () => {
  const a = (more) => turn('a', 'Other', `import Other from './b.vugu'; ${more}`)
  const { page, server } = await openWith(APP, {
    'a.vugu': a('throw 1'),
    'b.vugu': turn('b', 'Other', `import Other from './a.vugu'`),
  })
  expect((await rejection(page, MOUNT)).code).toBe('script-threw')
  server.files['a.vugu'] = a('')
  await page.evaluate(MOUNT)
  await expectText(page, '#app').toBe('abab')
})

test('removing an element while its async init is under way is quiet', async () => {
  const { page } = await openWith(`<x-a id="el"></x-a><template vugu="x-a">{{ c.n }}
    ${script('n = 0; async init() { await new Promise((resolve) => (window.go = resolve)); this.n++ }')}</template>`)
  await expectText(page, 'x-a').toBe('0')
  await page.evaluate('window.kept = el; el.remove()')
  await page.evaluate('go()')
  expect(await page.evaluate('kept.textContent')).toBe('')
})

test('an ordinary reload shows an edit, on a server that sends only Last-Modified', async () => {
  let version = { text: 'old', date: 'Mon, 01 Jan 2001 00:00:00 GMT' }
  const { page } = await openWith('<div id="app" vugu-mount="a.vugu"></div>', {
    'a.vugu': (request, response) => {
      if (request.headers['if-modified-since'] === version.date) response.writeHead(304).end()
      else response.setHeader('last-modified', version.date).end(version.text)
    },
  })
  await expectText(page, '#app').toBe('old')
  version = { text: 'new', date: 'Tue, 02 Jan 2001 00:00:00 GMT' }
  await page.reload()
  await expectText(page, '#app').toBe('new')
})
