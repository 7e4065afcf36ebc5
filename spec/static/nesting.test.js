import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compile, renderToString, VGNode } from 'vugu-js'
import { folderWith } from '../cli/folder.js'
import { rendered } from '../markup/faults.js'
import { expectConsole } from '../support/console.js'

const placeOf = (warning) => /[\w-]+\.vugu:\d+:\d+/.exec(warning)[0]

test.each([
  ['<table>‸<tr><td>a</td></tr></table>', '<tr> in <table>. Put it in <tbody>'],
  ['<div>‸<td>a</td></div>', '<td> in <div>. Put it in <tr>'],
  ['<table><tbody>‸<div>a</div></tbody></table>', '<div> in <tbody>'],
  ['‸<table>a</table>', 'text in <table>'],
  ['‸<tr><vg-template vg-for="3">{{ key }}</vg-template></tr>', 'text in <tr>'],
  ['<p><b>‸<div><div>a</div></div></b></p>', '<div> in <p>'],
  ['<p>‸<div vg-for="3" vg-attr="{}">a</div></p>', '<div> in <p>'],
  ['<a><div>‸<a>a</a></div></a>', '<a> in <a>'],
  ['<form><div>‸<form></form></div></form>', '<form> in <form>'],
  ['<h1>‸<h2>a</h2></h1>', '<h2> in <h1>'],
  ['<li><div>‸<li>a</li></div></li>', '<li> in <li>'],
  ['<select vg-model="c.a">‸<input></select>', '<input> in <select>'],
  ['<svg><g>‸<span>a</span></g></svg>', '<span> in <svg>'],
  ['<html><head>‸<div>a</div></head></html>', '<div> in <head>'],
  ['<div>‸<body></body></div>', '<body> in <div>'],
])('%s warns once, however often it is rendered', async (marked, message) => {
  const logged = expectConsole(message)
  const component = await compile(marked.replace('‸', ''))
  await renderToString(component)
  await renderToString(component)
  expect(logged.map(placeOf)).toEqual([`inline.vugu:1:${marked.indexOf('‸') + 1}`])
})

test.each([
  '<tr><td>a</td></tr>',
  `<table>{{ ' ' }}{{ null }}<input type="hidden"><template><tr></tr></template></table>`,
  '<p><div vg-if="false"></div><button><div></div></button></p>',
  '<li><ul><li></li></ul></li>',
  '<p><svg><a></a><foreignObject><div></div></foreignObject></svg></p>',
  '<html><title>a</title><p>b</p></html>',
])('%s gives no warning', async (source) => {
  const logged = expectConsole()
  await rendered(source)
  expect(logged).toEqual([])
})

test('nesting is followed through components and slots, to the file of the inner element', async () => {
  const logged = expectConsole('<div> in <p>', '<ul> in <p>', 'text in <tr>')
  const folder = folderWith({
    'root.vugu': `<main:Box/><p><main:Box vg-for="2"/></p>
<main:Note><ul></ul></main:Note>
<tr><main:Word/></tr>`,
    'box.vugu': '<div></div>',
    'note.vugu': '<p><vg-comp expr="c.DefaultSlot"/></p>',
    'word.vugu': 'tea',
  })
  await renderToString(join(folder, 'root.vugu'))
  expect(logged.map(placeOf)).toEqual(['box.vugu:1:1', 'root.vugu:2:12', 'root.vugu:3:1'])
})

test('hand-written nodes are checked too', async () => {
  const logged = expectConsole('<div> in <p>')
  const p = new VGNode({ data: 'p' })
  p.appendChild(new VGNode({ data: 'div' }))
  p.appendChild(new VGNode({ data: 'div' }))
  expect(await renderToString({ build: () => p })).toBe('<p><div></div><div></div></p>')
  expect(logged).toHaveLength(1)
})
