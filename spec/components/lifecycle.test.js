// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { compile } from 'vugu-js'
import { settled, show } from '../support/app.js'
import { file, showFiles } from './files.js'

const hooks = (name) =>
  ['init', 'compute', 'rendered', 'destroy']
    .map((hook) => `${hook}() { note('${name} ${hook}') }`)
    .join('\n')

const family = () =>
  showFiles({
    'root.vugu': file('<main:Child vg-if="c.on"/>', `on = true\n${hooks('root')}`),
    'child.vugu': file('<main:Leaf/>', hooks('child')),
    'leaf.vugu': file('<hr>', hooks('leaf')),
  })

const steps = (text) => text.split(/,\s*/)

test('parents start and compute first, and children are told first of the render', async () => {
  const { taken, set } = await family()
  const rendered = 'leaf rendered, child rendered, root rendered'
  expect(taken()).toEqual(
    steps(
      `root init, root compute, child init, child compute, leaf init, leaf compute, ${rendered}`,
    ),
  )
  await set({})
  expect(taken()).toEqual(steps(`root compute, child compute, leaf compute, ${rendered}`))
})

test('destroy runs once, children first, in the render that drops a component', async () => {
  const { taken, set, app } = await family()
  taken()
  await set({ on: false })
  expect(taken()).toEqual(steps('root compute, leaf destroy, child destroy, root rendered'))
  app.unmount()
  app.unmount()
  expect(taken()).toEqual(['root destroy'])
})

test('a component that comes back is a new one', async () => {
  const { notes, set } = await showFiles({
    'root.vugu': file('<main:Child vg-if="c.on"/>', 'on = true'),
    'child.vugu': file('<hr>', 'init() { note(this) }'),
  })
  await set({ on: false })
  await set({ on: true })
  expect(new Set(notes).size).toBe(2)
})

test('the order is inputs, wire function, init, compute, build', async () => {
  const { notes } = await showFiles({
    'root.vugu': file(
      '<main:Child size="1"/>',
      '',
      `function vuguSetup(env) { env.setWireFunc((c) => c.init && note('wire')) }`,
    ),
    'child.vugu': file(
      `{{ note('build') }}`,
      `set size(_) { note('input') } init() { note('init') } compute() { note('compute') }`,
    ),
  })
  expect(notes).toEqual(['input', 'wire', 'init', 'compute', 'build'])
})

test('rendered finds every descendant attached and up to date', async () => {
  const seen = `rendered() { note(document.querySelector('#leaf').textContent) }`
  const { taken, set } = await showFiles({
    'root.vugu': file('<main:Child :N="c.n"/>', `n = 1; ${seen}`),
    'child.vugu': file('<p id="leaf">{{ c.N }}</p>', seen),
  })
  await set({ n: 2 })
  expect(taken()).toEqual(['1', '1', '2', '2'])
})

test.each(['compute', 'rendered'])('in %s, first is true until the first render', async (hook) => {
  const { notes, set } = await showFiles({
    'root.vugu': file('<hr>', `${hook}(ctx) { note(ctx.first) }`),
  })
  await set({})
  expect(notes).toEqual([true, false])
})

test("every hook's context has the app's EventEnv, in Vugu's spelling too", async () => {
  const { notes, app } = await showFiles({
    'root.vugu': file(
      '<hr>',
      `Init(ctx) { note(ctx.EventEnv()) }
       Compute(ctx) { note(ctx.eventEnv) }
       Rendered(ctx) { note(ctx.First() && ctx.EventEnv()) }
       Destroy(ctx) { note(ctx.eventEnv) }`,
    ),
  })
  app.unmount()
  expect(notes.map((eventEnv) => eventEnv === app.eventEnv)).toEqual([true, true, true, true])
})

test.each(['compute', 'Compute', 'beforeBuild', 'BeforeBuild'])(
  '%s works out fields from the inputs',
  async (hook) => {
    const { html, set } = await showFiles({
      'root.vugu': file('<main:Child :N="c.n"/>', 'n = 1'),
      'child.vugu': file('{{ c.twice }}', `twice = 0; ${hook}() { this.twice = this.N * 2 }`),
    })
    await set({ n: 4 })
    expect(html()).toBe('8')
  },
)

test('a hook may be a field that holds a function', async () => {
  const { notes } = await showFiles({ 'root.vugu': file('<hr>', 'init = () => note(1)') })
  expect(notes).toEqual([1])
})

test('an async init does not hold the first render back', async () => {
  const { html, notes } = await showFiles({
    'root.vugu': file(
      '{{ c.all.length }}',
      'all = []; async init() { this.all.push(await new Promise(note)) }',
    ),
  })
  expect(html()).toBe('0')
  notes[0]('item')
  await settled()
  expect(html()).toBe('1')
})

test('an async init that ends after its component renders nothing', async () => {
  const { taken, set } = await showFiles({
    'root.vugu': file('<main:Child vg-if="c.on"/>', `on = true; rendered() { note('rendered') }`),
    'child.vugu': file('<hr>', 'n = 0; async init() { this.n = await new Promise(note) }'),
  })
  await set({ on: false })
  taken()[0](1)
  await settled()
  expect(taken()).toEqual([])
})

test('an object that moves within one render is neither destroyed nor started again', async () => {
  const calls = []
  const Part = await compile('<hr>', {
    component: class {
      init = () => calls.push('init')
      destroy = () => calls.push('destroy')
    },
  })
  const { c, html, set } = await show(
    '<p><vg-comp expr="c.left"/></p><div><vg-comp expr="c.right"/></div>',
    { left: new Part(), right: null },
  )
  await set({ left: null, right: c.left })
  expect([html(), calls]).toEqual(['<p></p><div><hr></div>', ['init']])
})

test('an object of your own keeps its state while hidden, and starts again when shown', async () => {
  const Part = await compile(
    file(
      '{{ c.calls }}',
      `calls = ''; init() { this.calls += '+' } destroy() { this.calls += '-' }`,
    ),
  )
  const { html, set } = await show('<vg-comp vg-if="c.on" expr="c.part"/>', {
    on: true,
    part: new Part(),
  })
  await set({ on: false })
  await set({ on: true })
  expect(html()).toBe('+-+')
})

test('destroy still finds its nodes in the page', async () => {
  const { notes, set, app } = await showFiles({
    'root.vugu': file('<main:Child vg-for="c.n"/>', 'n = 2'),
    'child.vugu': file('<hr>', `destroy() { note(document.querySelectorAll('hr').length) }`),
  })
  await set({ n: 1 })
  app.unmount()
  expect(notes).toEqual([2, 1])
})
