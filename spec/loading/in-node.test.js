import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { compile } from 'vugu-js'

const LIBRARY = new URL('../../dist/node.js', import.meta.url)
const module = (code) => `<script type="module">${code}</script>`

/** Runs `main` in a Node of its own, in a folder with these files, and gives the lines that it prints. */
function printed(main, files, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), 'vugu-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const all = { ...files, 'main.mjs': `import { compile, load } from '${LIBRARY}'\n${main}` }
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  const output = execFileSync(process.execPath, [...flags, 'main.mjs'], { cwd: folder })
  return String(output).trim().split('\n')
}

test.for([
  ['module-sync', []],
  ['node-addons', []],
  ['staging', ['--conditions=staging']],
  ['staging', ['-C', 'staging']],
])('a package with a %s export gives the file that Node takes, with %j', ([condition, flags]) => {
  const code = `import which from 'kit'; console.log(which)`
  const exports = { [condition]: './chosen.mjs', default: './other.mjs' }
  const files = {
    'a.vugu': module(code),
    'node_modules/kit/package.json': JSON.stringify({ exports }),
    'node_modules/kit/chosen.mjs': `export default 'chosen'`,
    'node_modules/kit/other.mjs': `export default 'other'`,
  }
  expect(printed(`${code}; await load('a.vugu')`, files, flags)).toEqual(['chosen', 'chosen'])
})

test('built-in modules and the folders of a package can be imported', () => {
  const files = {
    'a.vugu': module(`import { sep } from 'path'; import { Card } from 'kit/ui/'
      console.log(typeof sep, Card.name)`),
    'node_modules/kit/package.json': '{}',
    'node_modules/kit/ui/card.vugu': 'card',
  }
  expect(printed(`await load('a.vugu')`, files)).toEqual(['string Card'])
})

test('import.meta has dirname and filename', () => {
  const code = `console.log(import.meta.dirname, import.meta.filename.replace(/\\w+\\.\\w+$/, ''))`
  const [native, own] = printed(`${code}; await load('a.vugu')`, { 'a.vugu': module(code) })
  expect(own).toBe(native)
})

test('a compiled text that imports a file is collected', () => {
  const text = `<Part/>${module(`import Part from './part.vugu'`)}`
  const main = `const made = []
    for (let n = 0; n < 100; n++) made.push(new WeakRef(await compile(${JSON.stringify(text)})))
    await new Promise((resolve) => setTimeout(resolve, 1))
    gc()
    console.log(made.filter((type) => type.deref()).length)`
  const [kept] = printed(main, { 'part.vugu': 'part' }, ['--expose-gc'])
  expect(Number(kept)).toBeLessThan(10)
})

test('a class that serves two templates keeps its name in both', async () => {
  class Card {}
  const first = await compile('<p>one</p>', { component: Card })
  const second = await compile('<p>two</p>', { component: Card })
  expect([first.name, second.name]).toEqual(['Card', 'Card'])
})

test.for([900, 910, 920, 930])(
  'code that overflows a stack of %i KB is an error, not a crash',
  (size) => {
    const main = `for (const [open, close] of [['(', ')'], ['c[', ']']]) {
    const source = '{{ ' + open.repeat(50000) + 1 + close.repeat(50000) + ' }}'
    await Promise.resolve(source).then(compile).catch(({ code }) => console.log(code))
  }`
    expect(printed(main, {}, [`--stack-size=${size}`])).toEqual([
      'bad-expression',
      'bad-expression',
    ])
  },
)
