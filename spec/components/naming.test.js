// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { compile, load, register } from 'vugu-js'
import { settled, show } from '../support/app.js'
import { file, serveFiles, showFiles } from './files.js'

test('main:MyLine is my-line.vugu, and its output replaces the tag', async () => {
  const { html } = await showFiles({
    'root.vugu': '<ul><main:MyLine FileName="a.txt" :LineNumber="6 * 7"></main:MyLine></ul>',
    'my-line.vugu': '<li>{{ c.FileName }}:{{ c.LineNumber }}</li>',
    'MyLine.vugu': '<li>second choice</li>',
  })
  expect(html()).toBe('<ul><li>a.txt:42</li></ul>')
})

test('main:MyLine falls back to MyLine.vugu', async () => {
  const { html } = await showFiles({ 'root.vugu': '<main:MyLine/>', 'MyLine.vugu': '<i>a</i>' })
  expect(html()).toBe('<i>a</i>')
})

test("a name in the script's scope comes before a file, with main: or without", async () => {
  const { html } = await showFiles({
    'root.vugu': file('<main:MyLine/><MyLine/>', '', `import MyLine from './other.vugu'`),
    'my-line.vugu': '<i>file</i>',
    'other.vugu': '<i>scope</i>',
  })
  expect(html()).toBe('<i>scope</i><i>scope</i>')
})

test('a folder is a package, and files in different folders may share a name', async () => {
  const { html } = await showFiles({
    'root.vugu': file('<main:Label/><ui:Label/><ui:Button/>', '', `import * as ui from './ui/'`),
    'label.vugu': '<i>main</i>',
    'ui/label.vugu': '<i>ui</i>',
    'ui/button.vugu': '<button><main:Label/></button>',
  })
  expect(html()).toBe('<i>main</i><i>ui</i><button><i>ui</i></button>')
})

test('any object in the script is a package', async () => {
  const { html } = await showFiles({
    'root.vugu': file('<kit:Star/>', '', `import Star from './x.vugu'; const kit = { Star }`),
    'x.vugu': '<i>*</i>',
  })
  expect(html()).toBe('<i>*</i>')
})

test("HTML's own names work in any case, unless a class has the name", async () => {
  const { html } = await showFiles({
    'root.vugu': file('<P>a<BR><Button/></P>', '', `import Button from './x.vugu'`),
    'x.vugu': '<i>mine</i>',
  })
  expect(html()).toBe('<p>a<br><i>mine</i></p>')
})

test.each([
  ['<Missing/>', 'unknown-component'],
  ['<ui:Missing/>', 'unknown-component'],
  ['<p vg-if="false"><main:Missing/></p>', 'unknown-component'],
  [file('<Plain/>', '', 'class Plain {}'), 'not-a-component'],
])('%s does not load', async (text, code) => {
  const { url } = await serveFiles({ 'root.vugu': text })
  await expect(load(url('root.vugu'))).rejects.toMatchObject({ code, line: 1 })
})

test('a tag is an ordinary element until it is registered', async () => {
  const { html } = await show('<late-tag label="a"></late-tag>')
  expect(html()).toBe('<late-tag label="a"></late-tag>')
  await register('late-tag', compile(file('<b>{{ c.label }}</b>', `label = ''`)))
  expect(html()).toBe('<b>a</b>')
})

test('a component behind a false condition is loaded before the first build', async () => {
  const { html, set, server } = await showFiles({
    'root.vugu': file('<main:Late vg-if="c.on"/>', 'on = false'),
    'late.vugu': '<main:Later/>',
    'later.vugu': '<i>here</i>',
  })
  expect(server.requests).toContain('later.vugu')
  await set({ on: true })
  expect(html()).toBe('<i>here</i>')
})

test('a component may use itself', async () => {
  const { html, c, set } = await showFiles({
    'root.vugu': file(
      '<main:Tree :node="c.top"/>',
      `top = { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c' }] }] }`,
    ),
    'tree.vugu': file(
      '<u>{{ c.node.name }}<main:Tree vg-for="kid of c.node.kids" :node="kid"/></u>',
      'node',
    ),
  })
  expect(html()).toBe('<u>a<u>b<u>c</u></u></u>')
  c.top.kids[0].kids.push({ name: 'd' })
  await set({})
  expect(html()).toBe('<u>a<u>b<u>c</u><u>d</u></u></u>')
})

test('two components may use each other', async () => {
  const { html } = await showFiles({
    'root.vugu': '<main:Ping :N="3"/>',
    'ping.vugu': '<i><main:Pong vg-if="c.N" :N="c.N - 1"/></i>',
    'pong.vugu': '<b><main:Ping vg-if="c.N" :N="c.N - 1"/></b>',
  })
  expect(html()).toBe('<i><b><i><b></b></i></b></i>')
})

test.each([
  ['tr', '<table><tbody><main:Part/></tbody></table>', 'tbody', 'xhtml'],
  ['td', '<table><tbody><tr><main:Part/></tr></tbody></table>', 'tr', 'xhtml'],
  ['option', '<select><main:Part/></select>', 'select', 'xhtml'],
  ['li', '<ul><main:Part/></ul>', 'ul', 'xhtml'],
  ['circle', '<svg><g><main:Part/></g></svg>', 'g', 'svg'],
  ['a', '<svg><main:Part/></svg>', 'svg', 'svg'],
])('a root <%s> lands directly in its parent', async (name, root, parent, namespace) => {
  const { find } = await showFiles({ 'root.vugu': root, 'part.vugu': `<${name}></${name}>` })
  expect(find(name).parentNode.localName).toBe(parent)
  expect(find(name).namespaceURI.split('/').at(-1)).toBe(namespace)
})

test('vg-comp shows a class, an instance or nothing', async () => {
  const Label = await compile(file('<i>{{ c.text }}</i>', `text = 'new'`))
  const { html, set } = await show('<p><vg-comp expr="c.what"/></p>', { what: Label })
  expect(html()).toBe('<p><i>new</i></p>')
  await set({ what: Object.assign(new Label(), { text: 'mine' }) })
  expect(html()).toBe('<p><i>mine</i></p>')
  await set({ what: null })
  expect(html()).toBe('<p></p>')
})

test('vg-comp takes fields, events and slots', async () => {
  const Box = await compile(
    '<button @click="c.Pick(c.Id)">{{ c.Id }}<vg-comp expr="c.DefaultSlot"/></button>',
  )
  const { html, find } = await show(
    '<vg-comp expr="c.Box" Id="x" @Pick="c.picked = event">:{{ c.picked }}</vg-comp>',
    { Box, picked: '' },
  )
  find('button').click()
  await settled()
  expect(html()).toBe('<button>x:x</button>')
})

test('one instance may stand in two places, which both follow it', async () => {
  const Log = await compile(
    file('<i @click="c.items.push(1)">{{ c.items.length }}</i>', 'static data = []; items = []'),
  )
  const { html, find } = await show('<vg-comp expr="c.log"/><vg-comp expr="c.log"/>', {
    log: new Log(),
  })
  find('i').click()
  await settled()
  expect(html()).toBe('<i>1</i><i>1</i>')
})

test('vg-comp refuses what is not a component', async () => {
  await expect(show('<vg-comp expr="c.what"/>', { what: 'text' })).rejects.toMatchObject({
    code: 'not-a-component',
  })
})
