// Each case runs twice: as native modules, and as component scripts. What they note must agree.
import { describe, expect, test } from 'vitest'
import { expectText, openWith, rejection } from '../support/in-page.js'

const module = (code) => `<script type="module">${code}</script>`

const TOOLS = `export function self() { return this }
  export const encode = btoa
  export const twice = (n) => n * 2
  export let count = 0
  export const bump = () => count++
  export class Box {}`

const NOTES = `<script>
  notes = []
  note = (...values) => void notes.push(values.map(String).join(' '))
  attempt = (run) => { try { note(run()) } catch (error) { note(error.name) } }
</script>`

const late = (body) => (request, response) =>
  setTimeout(() => response.setHeader('content-type', 'text/javascript').end(body), 200)

/** A file whose name ends in `.*` is a `.js` file in one run, and a `.vugu` file in the other. */
function filesAs(extension, files) {
  return Object.entries({ 'tools.js': TOOLS, ...files }).map(([name, body]) => {
    const isScript = extension === 'vugu' && name.endsWith('.*')
    const code = typeof body === 'string' ? body.replaceAll(".*'", `.${extension}'`) : body
    return [`${extension}/${name.replace('*', extension)}`, isScript ? module(code) : code]
  })
}

async function compare([, main, others]) {
  const files = { 'main.*': main, ...others }
  const { page } = await openWith(
    NOTES,
    Object.fromEntries([...filesAs('js', files), ...filesAs('vugu', files)]),
  )
  const native = await page.evaluate(`import('./js/main.js').then(() => notes.splice(0))`)
  expect(native).not.toEqual([])
  expect(await page.evaluate(`api.load('vugu/main.vugu').then(() => notes)`)).toEqual(native)
}

const withTools = ([name, code]) => [
  name,
  `import { self, encode, twice, count, bump, Box } from './tools.js'
  import * as tools from './tools.js'
  ${code}`,
]

describe('as in a module', () => {
  test.for(
    [
      [
        'a call of an import has no this',
        'note(self(), self?.(), self``, (self)(), ((self))?.(), encode("a"), tools.self() === tools)',
      ],
      ['new takes an import', 'note(new Box() instanceof Box, new Box instanceof Box)'],
      [
        'a call of an import does not continue the line above',
        `let a = note
        self()
        a = note
        self\`\`
        if (a) self()
        else self()
        for (const b of [1]) twice(b) && note(b)
        class A { b = note
          c = self() }
        note(a === note, new A().c)`,
      ],
      [
        'a removed import or export does not join lines',
        `let a = note
        import './tools.js'
        (note)(1)
        export { a }
        [2].forEach((n) => note(n))
        export default class {}
        (note)(3)`,
      ],
      [
        'an import cannot be assigned',
        `attempt(() => (count = 1)); attempt(() => count++); attempt(() => ([count] = [1]))
        attempt(() => ({ count = 1 } = {})); attempt(() => { for (count of [1]); })
        attempt(() => (tools = 1)); attempt(() => (tools.count = 1)); attempt(() => (twice ||= 1) === twice)`,
      ],
      ['an import is live', 'bump(); note(count, tools.count, { count }.count)'],
      [
        'an inner name hides an import only in its scope',
        `note(((a = count) => { var count = 5; return [a, count] })())
        switch (count) { case 0: let count = 7; note(count) }
        try { throw 1 } catch (count) { note(count) }
        count: for (const count of [2]) { note(count); break count }
        note({ count: 3 }.count, (function count() { return typeof count })(), { [count]: 4 }[0])`,
      ],
      [
        'the top level has no this and no arguments',
        `note(this, (() => this)(), typeof arguments); attempt(() => arguments); attempt(() => ({ arguments }))
        note((function () { return (() => arguments.length)() + String(new.target) })(1, 2))`,
      ],
      [
        'declarations are hoisted, or in their dead zone',
        `note(f(), v, early); attempt(() => l); attempt(() => K)
        export function f() { return 1 } export var v = 1; export let l; export class K {}
        import { count as early } from './tools.js'`,
      ],
      [
        'code is strict, and declares no globals',
        'var own; attempt(() => (stray = 1)); note("own" in window)',
      ],
      [
        'the names of the library can be declared',
        'const vugu = 1, fmt = 2; function log() { return 3 } let c = 4, vg$x = 5; note(vugu, fmt, log(), c, vg$x)',
      ],
      [
        'import.meta is one plain object',
        `import.meta.own = 1
        note(Object.getPrototypeOf(import.meta), Object.keys(import.meta).sort(), import . meta.own)
        note(import.meta.resolve('/a.svg?b#c')); attempt(() => import.meta.resolve('unmapped'))`,
      ],
      [
        'import() rejects, and never throws',
        `note(await import(Symbol()).catch((error) => error.name))
        note(await import({ toString: () => './tools.js' }) === tools, await import('./tools.js#2') === tools)`,
      ],
    ].map(withTools),
  )('%s', compare)

  test.for([
    ['a hashbang is a comment', '#!/usr/bin/env node\nnote(1)'],
    [
      'an anonymous default class is named default',
      'export default class { static { note(this.name) } }',
    ],
    ['so is one in brackets', 'export default (class { static { note(this.name) } });note(1)'],
    [
      'a namespace is sorted, sealed and live',
      `import * as a from './a.*'
      note(Object.keys(a), Object.prototype.toString.call(a), Object.getPrototypeOf(a), Object.isExtensible(a))
      attempt(() => (a.more = 1)); attempt(() => (a.z = 1)); attempt(() => delete a.z)
      a.bump(); note(a.count, a['a b'], a.tools.count)`,
      {
        'a.*': `export let z = 1; export { z as 'a b' }; export default class {}
          export * from './tools.js'; export * as tools from './tools.js'`,
      },
    ],
    [
      'export * leaves out what is ambiguous, and gives way to own names',
      `import * as a from './a.*'; note(Object.keys(a), a.own, a.same)`,
      {
        'a.*': `export * from './b.js'; export * from './c.*'; export const own = 0; export default class {}`,
        'b.js': `export const both = 1, own = 1, same = 1`,
        'c.*': `export const both = 2; export { same } from './b.js'`,
      },
    ],
    [
      'an export may be called then',
      `import { then } from './a.*'; note(then())`,
      { 'a.*': 'export const then = () => 1' },
    ],
    [
      'import() gives the exports of that file, whatever a class has',
      `await import('./base.*')
      const a = await import('./a.*'); note(a.name, a.length, a.size, a.default.own)`,
      {
        'base.*': 'export const size = 1; export default class {}',
        'a.*': `import Base from './base.*'; export const name = 'n', length = 5, size = 2
          export default class extends Base { own; static { this.own = 1 } }`,
      },
    ],
    [
      'imports run in the order written, depth first',
      `import a from './a.*'; import './b.js'; import { c } from './c.js'; import { d } from './d.js'
      export * from './e.*'; note('main')`,
      {
        'a.*': `import {} from './slow.js'; import './inner.*'; note('a'); export default class {}`,
        'slow.js': late(`note('slow')`),
        'inner.*': `note('inner')`,
        'b.js': `note('b')`,
        'c.js': `import './below.js'; export const c = note('c')`,
        'below.js': late(`note('below')`),
        'd.js': `export const d = note('d')`,
        'e.*': `import './inner.*'; note('e')`,
      },
    ],
    [
      'a top-level await holds up importers, and not siblings',
      `import './a.*'; import './b.*'; note('main')`,
      {
        'a.*': `import './waits.*'; note('a')`,
        'waits.*': `note('waits'); await new Promise((resolve) => (window.go = resolve)); note('done')`,
        'b.*': `note('b'); go()`,
      },
    ],
    [
      'a cycle runs from its far end, and sees what has been declared so far',
      `import { read } from './a.*'; import './b.*'
      attempt(read); export let x = 1; attempt(read); x++; attempt(read)`,
      {
        'a.*': `import './b.*'; import { x } from './main.*'; export const read = () => x; note('a')`,
        'b.*': `import './a.*'; note('b')`,
      },
    ],
    ['a file can import itself', `import { x as y } from './main.*'; export const x = 1; note(y)`],
    [
      'attributes are passed on',
      `import a from './a.json' with { type: 'json' }; export { default as b } from './a.json' with { 'type': 'json' }
      import { count as type } from './tools.js'
      note(a.n, type, (await import('./a.json', { with: { type: 'json' } })).default === a)`,
      { 'a.json': '{ "n": 1 }' },
    ],
  ])('%s', compare)
})

test('markup calls imports and loop variables with no this', async () => {
  const { page } = await openWith('<div id="app" vugu-mount="a.vugu"></div>', {
    'tools.js': TOOLS,
    'a.vugu': `<button vg-for="f of [self]" @click="keep">
        {{ encode('a') }} {{ [self(), self?.(), self\`\`, f()].map(String).join() }} {{ typeof arguments }} {{ kept }}
      </button>${module(`import { self, encode } from './tools.js'; import { keep, kept } from './keep.js'`)}`,
    'keep.js': `export let kept = 'no'; export function keep() { kept = String(this) }`,
  })
  await expectText(page, 'button').toBe(`YQ== ${Array(4).fill('undefined')} undefined no`)
  await page.click('button')
  await expectText(page, 'button').toMatch(/ undefined undefined$/)
})

test.for([
  ['new.target', 'bad-script', /new\.target/],
  ['return', 'bad-script', /return/],
  ['const vg$rt = 1', 'bad-script', /vg\$rt is reserved/],
  [`import { both } from './stars.vugu'`, 'import-failed', /no export both/],
  [`import a from './one.vugu' with { type: 'json' }`, 'import-failed', /one\.vugu/],
])('%s is an error', async ([code, fault, message]) => {
  const { page, allowConsole } = await openWith('', {
    'a.vugu': `\n${module(code)}`,
    'stars.vugu': module(`export * from './one.vugu'; export * from './two.vugu'`),
    'one.vugu': module('export const both = 1'),
    'two.vugu': module('export const both = 2'),
  })
  allowConsole('MIME type')
  expect(await rejection(page, `api.load('a.vugu')`)).toMatchObject({
    code: fault,
    line: 2,
    message: expect.stringMatching(message),
  })
})
