import { expect, test } from 'vitest'
import { folderWith } from './folder.js'
import { vugu } from './vugu.js'

const go = (source) => `<script type="application/x-go">${source}</script>`

const APP = {
  'go.mod': 'module example.com/app\n\ngo 1.21\n\nrequire github.com/vugu/vugu v0.4.0\n',
  'ui/root.vugu': `<div><parts:Line :Text="c.Name"></parts:Line></div>${go('import "example.com/app/parts"')}`,
  'ui/root.go': 'package ui\ntype Root struct{ Name string }',
  'parts/line.vugu': '<p vg-content="[]string{c.Text}"></p>',
  'parts/line.go': 'package parts\ntype Line struct{ Text string }',
  'server/main.go': 'package main\nimport "database/sql"\nfunc main() { sql.Open("", "") }',
}

const mainWith = (imports, body) => `package main
import ("example.com/app/ui"; "github.com/vugu/vugu"; ${imports})
func main() { env, _ := vugu.NewBuildEnv(); ${body} }`

test('check passes an app whose server it cannot translate', async () => {
  expect(await vugu(folderWith(APP), 'check', '.')).toMatchObject({
    code: 0,
    stdout: 'No faults in 4 files.\n',
  })
})

test('check reports each type error once, in markup, in .go files and in a main of its own', async () => {
  const broken = await vugu(
    folderWith({
      ...APP,
      'parts/line.vugu': '<p vg-content="c.Txet"></p>',
      'parts/more.go': 'package parts\nvar n int = ""',
    }),
    'check',
    '.',
  )
  expect(broken.code).toBe(1)
  expect(broken.stdout.match(/^\S+:\d+:\d+|^\d.* of/gm)).toEqual([
    'parts/line.vugu:1:18',
    'parts/more.go:2:13',
    '2 faults in 2 of',
  ])

  const main = mainWith(
    '"github.com/vugu/vugu/domrender"',
    'r, _ := domrender.New("#a"); r.Render(env.RunBuild(ui.Root{}))',
  )
  const { stdout } = await vugu(folderWith({ ...APP, 'web/main.go': main }), 'check', '.')
  expect(stdout).toMatch(/^web\/main\.go:3:\d+: .*vugu\.Builder/)
})

test('check takes JavaScript and Go in one folder, each as its own language', async () => {
  const folder = folderWith({
    'root.vugu':
      '<main:Card :size="1"/><main:Plain/><script type="module">export default class {}</script>',
    'plain.vugu': '<p vg-for="n of [1, 2]">{{ n }}</p>',
    'card.vugu': `<main:Label/>${go('type Card struct{ Size int }')}`,
    'label.vugu': '<p>{{ []int{1}[0] }}</p>',
  })
  expect(await vugu(folder, 'check', '.')).toMatchObject({
    code: 0,
    stdout: 'No faults in 4 files.\n',
  })
})

test('render takes a Go file, with a script or without', async () => {
  const folder = folderWith(APP)
  expect(await vugu(folder, 'render', 'ui/root.vugu', '--props', '{"name":"tea"}')).toMatchObject({
    code: 0,
    stdout: '<div><p>[tea]</p></div>\n',
  })
  expect((await vugu(folder, 'render', 'parts/line.vugu')).stdout).toBe('<p>[]</p>\n')
})

test('run takes a program that renders components with staticrender', async () => {
  const render = (root) =>
    mainWith(
      '"github.com/vugu/vugu/staticrender"; "os"',
      `staticrender.New(os.Stdout).Render(env.RunBuild(${root}))`,
    )
  const folder = folderWith({ ...APP, 'good/main.go': render('&ui.Root{Name: "tea"}') })
  for (const target of ['good', 'good/main.go'])
    expect(await vugu(folder, 'run', target)).toEqual({
      code: 0,
      stdout: '<div><p>[tea]</p></div>',
      stderr: '',
    })
})

test('check takes a page for its templates, in either language', async () => {
  const pageWith = (field, name) => `<!doctype html>
<template vugu="go-list"><go-row count="2"></go-row>${go('')}</template>
<template vugu="go-row">{{ c.${field} }}${go('type GoRow struct{ Count int }')}</template>
<div><template vugu="js-row">{{ ${name} }}<main:GoRow/></template></div><p @page="{{ text }}">`
  const check = (...names) =>
    vugu(folderWith({ 'index.html': pageWith(...names) }), 'check', 'index.html')
  expect(await check('Count', 'Math.PI')).toMatchObject({
    code: 0,
    stdout: 'No faults in 1 file.\n',
  })
  const { code, stdout } = await check('Cuont', 'Maht.PI')
  expect(code).toBe(1)
  expect(stdout.match(/^\S+:\d+:\d+/gm)).toEqual(['index.html:3:30', 'index.html:4:33'])
})
