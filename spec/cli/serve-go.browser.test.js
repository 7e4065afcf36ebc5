import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { folderWith, writeFiles } from './folder.js'
import { clientMain, GO_MOD, goScript, SERVER_MAIN, wasmPage } from './go-sources.js'
import { vuguServe } from './vugu.js'

const counter = (label, code = '') =>
  `<button @click="c.Count++">${label} {{ c.Count }}</button>
${goScript(`type Root struct{ Count int }\n${code}`)}`

async function serveAndOpen(files, path = '') {
  const folder = folderWith(files)
  const { url } = await vuguServe(folder)
  const requested = []
  const before = (page) => page.on('request', (each) => requested.push(each.url()))
  const opened = await open({}, { path: url + path, before })
  /** The page may be reloading. */
  const text = (selector) =>
    opened.page
      .$$eval(selector, (all) => all.map((node) => (node.shadowRoot ?? node).textContent).join(' '))
      .catch(() => '')
  return {
    ...opened,
    folder,
    requested,
    save: (changed) => writeFiles(folder, changed),
    shows: (expected, selector = 'html > *, body > *') =>
      expect.poll(() => text(selector), { timeout: 30_000 }).toMatch(expected),
  }
}

test('a lone Go root runs, and a save reloads it', async () => {
  const { page, save, shows } = await serveAndOpen({ 'root.vugu': counter('Count') })
  await shows('Count 0')
  await page.click('button')
  await shows('Count 1')
  save({ 'root.vugu': counter('Total') })
  await shows('Total 0')
})

test('a main in a subfolder runs at a deep link, at its mount point, and without its server', async () => {
  const main = clientMain(`renderer, _ := domrender.New(".app")
	env, _ := vugu.NewBuildEnv(renderer.EventEnv())
	root := &ui.Root{}
	for ok := true; ok; ok = renderer.EventWait() {
		renderer.Render(env.RunBuild(root))
	}`).replace('import', 'import "example.com/app/ui"\nimport "github.com/vugu/vugu"\nimport')
  const { shows, requested } = await serveAndOpen(
    {
      'go.mod': GO_MOD,
      'cmd/server/main.go': SERVER_MAIN,
      'cmd/my web/main.go': main,
      'ui/ui.go': 'package ui',
      'ui/root.vugu': `<div class="app">${counter('Count').replace('</button>', '$&</div>')}`,
    },
    'users/7',
  )
  await shows('Count 0', '.app')
  expect(requested.filter((url) => url.includes('server'))).toEqual([])
})

test('a Vugu 0.1 app with no main finds its mount point', async () => {
  const { shows } = await serveAndOpen({
    'go.mod': `${GO_MOD}require github.com/vugu/vugu v0.1.0\n`,
    'root.vugu': `<p vg-html="data.Count"></p>${goScript('type RootData struct{ Count int }')}`,
  })
  await shows('0', '#root_mount_parent p')
})

test('a page that loads an unbuilt .wasm runs the source, and reloads on a save', async () => {
  const { page, save, shows } = await serveAndOpen(
    { 'index.html': wasmPage(), 'ui/root.vugu': counter('Count') },
    'users/7',
  )
  await shows(/Own page[^]*Count 0/)
  await page.click('button')
  await shows('Count 1')
  save({ 'ui/root.vugu': counter('Total') })
  await shows('Total 0')
})

test('an app runs beside a go.js and a go/ of its own', async () => {
  const { shows } = await serveAndOpen({
    'root.vugu': `<p vg-content="strings.ToUpper(name)"></p>${goScript('import "strings"\nvar name = "ada"')}`,
    'go.js': 'throw 1',
    'go/strings.js': 'throw 1',
  })
  await shows('ADA')
})

test('the page reloads when a .go file or an embedded one is saved, added or removed', async () => {
  const words = (word) =>
    `package main\nimport _ "embed"\n//go:embed name.txt\nvar name string\nvar word = "${word}"`
  const { folder, save, shows } = await serveAndOpen({
    'root.vugu': '<p>{{ word }} {{ name }}!</p>',
    'words.go': words('Hello'),
    'name.txt': 'Ada',
  })
  await shows('Hello Ada!')
  save({ 'words.go': words('Bye') })
  await shows('Bye Ada!')
  save({ 'name.txt': 'Bob' })
  await shows('Bye Bob!')
  save({ 'more.go': 'package main\nfunc init() { name += " and Cy" }' })
  await shows('Bye Bob and Cy!')
  rmSync(join(folder, 'more.go'))
  await shows('Bye Bob!')
})

test('an app that opens with a fault runs once that is mended', async () => {
  const { save, shows, expectConsole } = await serveAndOpen({
    'root.vugu': counter('Count', 'var broken = missing'),
  })
  expectConsole(/missing/)
  await shows(/root\.vugu:4:14/)
  save({ 'root.vugu': counter('Count') })
  await shows('Count 0')
})
