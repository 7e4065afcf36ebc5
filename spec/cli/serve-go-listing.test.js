import { readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, link, writeFiles } from './folder.js'
import { follow } from './follow.js'
import { GO_MOD, goScript, importing } from './go-sources.js'
import { vuguServe } from './vugu.js'

async function listingIn(folder, path = '/') {
  const { get } = await vuguServe(folder)
  return JSON.parse((await get(`${path}vugu-files.json`)).text)
}

const listingOf = (files, path) => listingIn(folderWith(files), path)

test('a listing has the stored format of version 1', async () => {
  const stored = JSON.parse(readFileSync('spec/cli/fixtures/listing-version-1.json', 'utf8'))
  expect(await listingIn('spec/cli/fixtures/listing', '/cmd/web/')).toEqual(stored)
})

test('every folder that exists has a listing, and a written one is served as it is', async () => {
  const { get } = await vuguServe(
    folderWith({ 'my docs/a.txt': '', 'own/vugu-files.json': 'mine', '.git/a.go': '' }),
  )
  expect(await get('/my%20docs/vugu-files.json')).toMatchObject({
    text: '{"version":1,"files":[],"preload":[]}\n',
    headers: { 'content-type': 'application/json' },
  })
  expect((await get('/own/vugu-files.json')).text).toBe('mine')
  for (const folder of ['/missing', '/my%20docs/a.txt', '/.git']) {
    expect((await get(`${folder}/vugu-files.json`)).status, folder).toBe(404)
  }
})

test('a listing has the source of the nearest module, and nothing else', async () => {
  const others = ['a_test.go', 'go.sum', 'notes.txt', '.b.go', '.git/c.go', 'node_modules/d/d.go']
  const { files } = await listingOf(
    {
      'go.mod': GO_MOD,
      'outer.go': '',
      'app/go.mod': GO_MOD,
      'app/é #1.vugu': '',
      'app/ui/ui.go': '',
      'app/tools/go.mod': 'module tools',
      'app/tools/tool.go': '',
      ...Object.fromEntries(others.map((path) => [`app/${path}`, ''])),
    },
    '/app/ui/',
  )
  expect(files).toEqual(['../go.mod', '../é #1.vugu', 'ui.go'])
})

test('without a go.mod, the served folder is the module', async () => {
  const folder = folderWith({ 'go.mod': GO_MOD, 'site/a/a.go': '', 'site/b/b.go': '' })
  expect(await listingIn(join(folder, 'site'), '/a/')).toMatchObject({
    files: ['../b/b.go', 'a.go'],
    preload: ['a.go'],
  })
})

test('without a go.mod, imports are found by how they end, except for standard ones', async () => {
  const { preload } = await listingOf({
    'main.go': importing('main', 'example.com/me/app/ui', 'net/http'),
    'ui/ui.go': 'package ui',
    'http/server.go': 'package http',
  })
  expect(preload).toEqual(['main.go', 'ui/ui.go'])
})

test('what is preloaded follows the imports of scripts and of files built for the browser', async () => {
  const { files, preload } = await listingOf({
    'go.mod': GO_MOD,
    'root.vugu': `<p>{{ 1 }}</p>${goScript('import (\n"fmt"\nw "example.com/app/widgets"\n)')}`,
    'main.go': `${importing('main', 'example.com/app/state')}// import "example.com/app/db"`,
    'server.go': `// +build ignore\n\n${importing('main', 'example.com/app/db')}`,
    'store_linux.go': importing('main', 'example.com/app/db'),
    'widgets/card.vugu': '<p></p>',
    'state/state.go': importing('state', 'example.com/app/state/deep'),
    'state/deep/deep.go': importing('deep', 'example.com/app/state', 'example.com/missing'),
    'db/db.go': 'package db',
  })
  expect(files.filter((path) => !preload.includes(path))).toEqual(['db/db.go'])
})

test('only the vendored packages that are used are preloaded, and never those of Vugu', async () => {
  const { files, preload } = await listingOf({
    'go.mod': GO_MOD,
    'main.go': importing('main', 'a.org/used', 'github.com/vugu/vugu/js', 'github.com/vugu/vjson'),
    'vendor/modules.txt': '',
    'vendor/a.org/used/go.mod': 'module a.org/used',
    'vendor/a.org/used/used.go': 'package used\n//go:embed words.txt\nvar words string',
    'vendor/a.org/used/words.txt': '',
    'vendor/a.org/unused/go.mod': 'module a.org/unused',
    'vendor/a.org/unused/unused.go': 'package unused',
    'vendor/github.com/vugu/vugu/js/js.go': 'package js',
    'vendor/github.com/vugu/vjson/vjson.go': 'package vjson',
  })
  expect(preload).toEqual([
    'go.mod',
    'main.go',
    'vendor/a.org/used/used.go',
    'vendor/a.org/used/words.txt',
    'vendor/modules.txt',
  ])
  expect(files).toEqual(expect.arrayContaining([...preload, 'vendor/a.org/unused/unused.go']))
})

test('a module that go.mod replaces with a folder is listed too', async () => {
  const { files, preload } = await listingOf(
    {
      'app/go.mod': `${GO_MOD}replace a.org/lib => ../lib\nreplace a.org/gone => ../../../gone`,
      'app/main.go': importing('main', 'a.org/lib/used'),
      'lib/go.mod': 'module a.org/lib',
      'lib/lib.go': 'package lib',
      'lib/used/used.go': 'package used',
    },
    '/app/',
  )
  expect(preload).toEqual(['../lib/go.mod', '../lib/used/used.go', 'go.mod', 'main.go'])
  expect(files).toEqual([...preload, '../lib/lib.go'].sort())
})

test('embedded files are listed as Go finds them, if they may be served', async () => {
  const { files, preload } = await listingOf({
    'main.go': 'package main\n//go:embed texts *.css\n//go:embed .env ../x [z-a] all:more\nvar f F',
    'server.go': '//go:build !wasm\npackage main\n//go:embed big.bin\nvar big string',
    ...Object.fromEntries(
      [
        'texts/a/b.md',
        'texts/_draft',
        'a.css',
        'a.js',
        '.env',
        'more/_a',
        'more/.b',
        'big.bin',
      ].map((path) => [path, '']),
    ),
  })
  expect(preload).toEqual(['a.css', 'main.go', 'more/_a', 'server.go', 'texts/a/b.md'])
  expect(files).toEqual([...preload, 'big.bin'].sort())
})

test('links are listed only if they stay inside, and circles of them end', async () => {
  const folder = folderWith({
    'secret/key.go': 'package secret',
    'site/go.mod': GO_MOD,
    'site/.hidden.go': '',
    'site/main.go': `${importing('main', 'example.com/app/alias', 'example.com/app/out')}//go:embed real`,
    'site/real/a.go': 'package real',
  })
  link(join(folder, 'site'), {
    'in.go': 'real/a.go',
    'out.go': '../secret/key.go',
    'dot.go': '.hidden.go',
    'self.go': 'self.go',
    out: '../secret',
    alias: 'real',
    'real/up': '..',
    'real/here': '.',
  })
  const { files } = await listingIn(join(folder, 'site'))
  expect(files).toEqual(['alias/a.go', 'go.mod', 'in.go', 'main.go', 'real/a.go'])
})

test('files with faults are listed, with what they import before the fault', async () => {
  const { preload } = await listingOf({
    'go.mod': GO_MOD,
    'main.go': `${importing('main', 'example.com/app/a')}import "unclosed`,
    'binary.go': Buffer.from([0xff, 0, 0xfe]),
    'root.vugu': `${goScript('import "example.com/app/b"')}<p class="`,
    'a/a.go': 'package a',
    'b/b.go': 'package b',
  })
  expect(preload).toEqual(['a/a.go', 'b/b.go', 'binary.go', 'go.mod', 'main.go', 'root.vugu'])
})

test('a listing is told when a file comes or goes, and not when one is saved', async () => {
  const folder = folderWith({
    'go.mod': GO_MOD,
    'main.go': 'package main\n//go:embed texts\nvar texts F',
    'texts/a.txt': '',
  })
  const urls = ['/go.mod', '/main.go', '/texts/a.txt']
  const { hears, heard } = await follow(folder, '/vugu-files.json', ...urls)
  for (const path of ['new.go', 'deep/er/card.vugu', 'texts/b.txt']) {
    writeFiles(folder, { [path]: '' })
    await hears('/vugu-files.json')
    rmSync(join(folder, path))
    await hears('/vugu-files.json')
  }
  writeFiles(folder, { 'notes.txt': '', 'go.mod': `${GO_MOD}\n`, 'texts/a.txt': 'new' })
  writeFiles(folder, { draft: 'package main\n\n//go:embed texts\nvar texts F' })
  renameSync(join(folder, 'draft'), join(folder, 'main.go'))
  await expect.poll(() => heard().sort()).toEqual(urls)
})
