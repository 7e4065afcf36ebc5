import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { expectText, openWith, pageWith, rejection } from '../support/in-page.js'

const module = (code) => `<script type="module">${code}</script>`
const MOUNT = '<div id="app" vugu-mount="app/root.vugu"></div>'

test('imports are relative to the file, in every form, and stay live', async () => {
  const { page, server } = await openWith(MOUNT, {
    'app/root.vugu': `<button @click="bump()">{{ word }} {{ n }} {{ all.n }} {{ data.size }} {{ late }} {{ here }}</button>
      ${module(`import word, { count as n, bump } from '../lib/counter.js'
        import * as all from './again.js'
        import data from './data.json' with { type: 'json' }
        const { late } = await import('./late.js')
        const here = import.meta.url + ' ' + import.meta.resolve('./x.png')`)}`,
    'lib/counter.js': `export default 'count'; export let count = 0; export const bump = () => count++`,
    'app/again.js': `export { count as n } from '../lib/counter.js'`,
    'app/data.json': '{ "size": 7 }',
    'app/late.js': `export const late = await 'late'`,
  })
  await expectText(page, 'button').toBe(
    `count 0 0 7 late ${server.url}app/root.vugu ${server.url}app/x.png`,
  )
  await page.click('button')
  await expectText(page, 'button').toMatch(/^count 1 1/)
})

test('an import map resolves modules, components and folders', async () => {
  const imports = {
    words: './vendor/words.js',
    card: './vendor/card.vugu',
    'kit/': './vendor/kit/',
  }
  const { page } = await open({
    'index.html': `<script type="importmap">${JSON.stringify({ imports })}</script>${pageWith(MOUNT)}`,
    'app/root.vugu': `{{ word }} <Card/> <kit:BigButton/>
      ${module(`import { word } from 'words'; import Card from 'card'; import * as kit from 'kit/'`)}`,
    'vendor/words.js': `export const word = 'word'`,
    'vendor/card.vugu': 'card',
    'vendor/kit/big-button.vugu': 'button',
  })
  await expectText(page, '#app').toBe('word card button')
})

test('a .vugu file gives one class, whether imported, imported later or loaded', async () => {
  const { page, server } = await openWith(MOUNT, {
    'app/root.vugu': `<Part/> {{ size }} {{ Part === later }} {{ Part === later.default }} {{ Part === loaded }}
      ${module(`import Part, { size } from './part.vugu'
        import { load } from 'vugu-js'
        const later = await import('./part.vugu')
        const loaded = await load('app/part.vugu')`)}`,
    'app/part.vugu': `part${module('export const size = 3')}`,
  })
  await expectText(page, '#app').toBe('part 3 true true true')
  expect(server.requests.filter((path) => path === 'app/part.vugu')).toHaveLength(1)
})

test('import() in a handler fetches a component only when it is wanted', async () => {
  const { page, server } = await openWith(MOUNT, {
    'app/root.vugu': `<button @click="c.view = await import('./big.vugu')">go</button><vg-comp expr="c.view"/>
      ${module('export default class { view = null }')}`,
    'app/big.vugu': '<p>big <main:Small/></p>',
    'app/small.vugu': 'small',
  })
  await expectText(page, 'button').toBe('go')
  expect(server.requests).not.toContain('app/big.vugu')
  await page.click('button')
  await expectText(page, 'p').toBe('big small')
})

test('a folder is a package, whose files may have either kind of name', async () => {
  const { page, allowConsole } = await openWith(MOUNT, {
    'app/root.vugu': `<ui:TextBox/> <ui:Other/> <Third/>
      ${module(`import * as ui from './ui/'; import { Third } from './ui/'`)}`,
    'app/ui/text-box.vugu': 'box',
    'app/ui/Other.vugu': 'other',
    'app/ui/third.vugu': 'third',
  })
  allowConsole('other.vugu')
  await expectText(page, '#app').toBe('box other third')
})

test('all that a file refers to is asked for side by side', async () => {
  const waiting = []
  const whenAllAreAsked = (body, type) => (request, response) => {
    waiting.push(() => response.setHeader('content-type', type ?? 'text/plain').end(body))
    if (waiting.length === 4) for (const answer of waiting) answer()
  }
  const { page } = await openWith(MOUNT, {
    'app/root.vugu': `<main:A/><main:B/><C/>{{ d }}${module(`import C from './c.vugu'; import d from './d.js'`)}`,
    'app/a.vugu': whenAllAreAsked('a'),
    'app/b.vugu': whenAllAreAsked('b'),
    'app/c.vugu': whenAllAreAsked('c'),
    'app/d.js': whenAllAreAsked(`export default 'd'`, 'text/javascript'),
  })
  await expectText(page, '#app').toBe('abcd')
})

test('what later imports import is fetched while an earlier one is still on its way', async () => {
  const waiting = []
  const whenAllAreAsked = (request, response) => {
    waiting.push(() => response.setHeader('content-type', 'text/javascript').end())
    if (waiting.length === 3) for (const answer of waiting) answer()
  }
  const { page } = await openWith(MOUNT, {
    'app/root.vugu': `done${module(`import './a.js'; import './b.js'; import './c.vugu'`)}`,
    'app/a.js': whenAllAreAsked,
    'app/b.js': `import './below-b.js'`,
    'app/below-b.js': whenAllAreAsked,
    'app/c.vugu': module(`import './below-c.js'`),
    'app/below-c.js': whenAllAreAsked,
  })
  await expectText(page, '#app').toBe('done')
})

test('an import map can replace a path', async () => {
  const imports = { './app/a.js': './app/a.2.js', './app/b.vugu': './app/b.2.vugu' }
  const { page } = await open({
    'index.html': `<script type="importmap">${JSON.stringify({ imports })}</script>${pageWith(MOUNT)}`,
    'app/root.vugu': `{{ a }} <B/> {{ import.meta.resolve('./a.js').split('/').pop() }}
      ${module(`import a from './a.js'; import B from './b.vugu'`)}`,
    'app/a.2.js': `export default 'a'`,
    'app/b.2.vugu': 'b',
  })
  await expectText(page, '#app').toBe('a b a.2.js')
})

test('an import for its effects runs before those after it', async () => {
  const { page } = await openWith(MOUNT, {
    'app/root.vugu': `{{ seen }}${module(`import './first.js'; import seen from './second.js'`)}`,
    'app/first.js': (request, response) =>
      setTimeout(
        () => response.setHeader('content-type', 'text/javascript').end('window.first = 1'),
        200,
      ),
    'app/second.js': 'export default window.first',
  })
  await expectText(page, '#app').toBe('1')
})

test.for([
  [`import a from './gone.js'`, /\.\/gone\.js could not be imported/],
  [`import a from 'lodash'`, /lodash could not be imported.*import map/],
  [`import { totl } from './sum.js'`, /no export totl, but it has total/],
  [`import a from './gone.vugu'`, /gone\.vugu was not found/],
])('%s fails at its line', async ([statement, message]) => {
  const { page, allowConsole } = await openWith('', {
    'a.vugu': `<p></p>\n${module(`\n${statement}\n`)}`,
    'sum.js': 'export const total = 1',
  })
  allowConsole('404')
  const error = await rejection(page, `api.load('a.vugu')`)
  expect(error).toMatchObject({ file: 'a.vugu', line: 3, message: expect.stringMatching(message) })
})

test.for(['baseURI', 'querySelector', 'createElement', 'createDocumentFragment', 'head'])(
  'an image called %s does not keep a file from loading',
  async (name) => {
    const { page } = await openWith(`<img name="${name}">${MOUNT}`, {
      'app/root.vugu': `&copy; {{ word }} ${module(`import word from './word.js'`)}`,
      'app/word.js': `export default 'loaded'`,
    })
    await expectText(page, '#app').toBe('© loaded')
  },
)
