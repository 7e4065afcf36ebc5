// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { settled } from '../support/app.js'
import { file, serveFiles, showCatching, showFiles } from './files.js'

const PARTS = {
  'theme.vugu': file(
    '<vg-comp expr="c.DefaultSlot"/>',
    "name = ''; init(ctx) { ctx.provide('theme', this.name) }",
  ),
  'label.vugu': file(
    '<i>{{ c.theme }}</i>',
    "init(ctx) { this.theme = ctx.inject('theme', 'none') }",
  ),
  'panel.vugu': '<main:Label/>',
}

test('the nearest provider wins, through slots and components, and reaches nothing beside it', async () => {
  const { html } = await showFiles({
    'root.vugu': `<main:Theme name="a"><main:Panel/><main:Theme name="b"><main:Label/></main:Theme></main:Theme><main:Label/>`,
    ...PARTS,
  })
  expect(html()).toBe('<i>a</i><i>b</i><i>none</i>')
})

test('a provider that injects the same key gets the one above it', async () => {
  const { html } = await showFiles({
    'root.vugu': '<main:Level><main:Level/></main:Level>',
    'level.vugu': file(
      '{{ c.n }}<vg-comp expr="c.DefaultSlot"/>',
      "init({ provide, inject }) { provide('n', (this.n = inject('n', 0) + 1)); this.n += inject('x', undefined) ?? 0 }",
    ),
  })
  expect(html()).toBe('12')
})

test('a teleport inside a slot keeps its provider and its scope', async () => {
  const { set, target } = await showFiles({
    'root.vugu': file(
      '<main:Theme name="a"><vg-teleport vg-for="n of c.count" to="body"><p>{{ n }}<main:Label/></p></vg-teleport></main:Theme>',
      'count = 2',
    ),
    ...PARTS,
  })
  const texts = () => [...document.querySelectorAll('body > p')].map((p) => p.textContent)
  expect([target.textContent, texts()]).toEqual(['', ['0a', '1a']])
  await set({ count: 1 })
  expect(texts()).toEqual(['0a'])
})

const TABS = {
  'root.vugu': file(
    '<main:Tabs><main:Tab vg-for="name of c.names" vg-key="name" :name="name"/></main:Tabs>',
    "names = ['a', 'b']",
  ),
  'tabs.vugu': file(
    '<b vg-for="tab of c.tabs">{{ tab.name }}</b><vg-comp expr="c.DefaultSlot"/>',
    "tabs = vugu.reactive(new Set()); init(ctx) { ctx.provide('tabs', this.tabs) }",
  ),
  'tab.vugu': file(
    '',
    "name = ''; init(ctx) { ctx.inject('tabs').add(this) } destroy(ctx) { ctx.inject('tabs').delete(this) }",
  ),
}

test('children that sign up with a store of their provider are shown by it, also in static HTML', async () => {
  const { html, set } = await showFiles(TABS)
  await settled()
  expect(html()).toBe('<b>a</b><b>b</b>')
  await set({ names: ['b', 'c'] })
  await settled()
  expect(html()).toBe('<b>b</b><b>c</b>')
  expect(await renderToString((await serveFiles(TABS)).url('root.vugu'))).toBe('<b>a</b><b>b</b>')
})

test('a missing key is reported at its line, with a guess', async () => {
  const { errors } = await showCatching({
    'root.vugu': '<main:Theme><main:Lost/></main:Theme>',
    'lost.vugu': file('', "init(ctx) {\n  ctx.inject('them') }"),
    ...PARTS,
  })
  expect(errors).toMatchObject([
    {
      code: 'missing-provider',
      line: 3,
      column: 7,
      message: expect.stringContaining("'them'; did you mean 'theme'?"),
    },
  ])
})
