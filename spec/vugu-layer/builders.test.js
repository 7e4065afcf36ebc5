// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { compile, VGNode, VGNodeType } from 'vugu-js'
import { file } from '../components/files.js'
import { settled, show } from '../support/app.js'
import { element, onClick, text } from './nodes.js'

class Counter {
  label = ''
  clicks = []
  build() {
    const click = onClick((event) => this.clicks.push(event.propString('type')))
    return { out: [element('b', click, this.label, this.clicks.length)] }
  }
}

/** Shows a Counter for each of its keys, as the code that Vugu generates would. */
class Counters {
  keys = ['a', 'b']
  afterwards = () => {}
  build({ buildEnv }) {
    const nodes = this.keys.map((iterKey) => {
      const key = { id: 'counter', iterKey }
      const component = buildEnv.cachedComponent(key) ?? new Counter()
      buildEnv.useComponent(key, component)
      component.label = iterKey
      return new VGNode({ component })
    })
    this.afterwards()
    return element('p', {}, ...nodes)
  }
}

test.each([
  ['a BuildOut', () => ({ out: [text('a'), text('b')] }), 'ab'],
  ["Vugu's spelling of one", () => ({ Out: [text('a')] }), 'a'],
  ['a node', () => element('hr'), '<hr>'],
  ['nodes', () => [element('hr'), text('<')], '<hr>&lt;'],
  ['null', () => null, ''],
  ['innerHTML', () => element('p', { innerHTML: '<b></b>' }, 'unused'), '<p><b></b></p>'],
  ['a comment', () => new VGNode({ type: VGNodeType.CommentNode, data: 'a' }), '<!--a-->'],
])('build may return %s', async (_, build, markup) => {
  expect((await show({ build })).html()).toBe(markup)
})

test('attributes, properties and namespaces reach the DOM, which is kept between builds', async () => {
  const { find, set } = await show({
    value: 'a',
    Build({ BuildEnv }) {
      const attr = [{ key: 'title', val: this.value }]
      const link = { attr: [{ namespace: 'xlink', key: 'href', val: '#a' }] }
      return [
        element('input', { attr, prop: [{ key: 'env', val: BuildEnv }] }),
        element('svg', {}, element('use', link)),
      ]
    },
  })
  const input = find('input')
  await set({ value: 'b' })
  expect([input.title, input.isConnected, 'runBuild' in input.env]).toEqual(['b', true, true])
  expect(find('use').getAttributeNS('http://www.w3.org/1999/xlink', 'href')).toBe('#a')
})

test('a Builder is a tag in a template, with inputs, and its handlers render', async () => {
  const { html, find } = await show('<vg-comp expr="c.Counter" label="x"/>', { Counter })
  find('b').click()
  await settled()
  expect(html()).toBe('<b>x1</b>')
})

test("a Builder class in the script's scope is a tag", async () => {
  const rule = `class Rule { build() { return new vugu.VGNode({ data: 'hr' }) } }`
  expect((await show(file('<Rule/><main:Rule/>', '', rule))).html()).toBe('<hr><hr>')
})

test('BuilderFunc makes a Builder of a function, and a frozen object is one too', async () => {
  const { html } = await show(
    '<vg-comp expr="vugu.BuilderFunc(c.draw)"/><vg-comp expr="c.frozen"/>',
    { draw: () => text('a'), frozen: Object.freeze({ build: () => text('b') }) },
  )
  expect(html()).toBe('ab')
})

test('cached children keep their state and their nodes, and are not shared', async () => {
  const [one, two] = [new Counters(), new Counters()]
  const { target, find, findAll } = await show('<vg-comp vg-for="x of c.both" expr="x"/>', {
    both: [one, two],
  })
  const first = find('b')
  first.click()
  one.keys = ['b', 'a']
  await settled()
  expect(target.textContent).toBe('b0a1a0b0')
  expect(findAll('b')[1]).toBe(first)
})

test('cached children survive a build that fails', async () => {
  const errors = []
  const { target, find, set } = await show(Counters, undefined, { onError: (e) => errors.push(e) })
  find('b').click()
  await set({ afterwards: null })
  await set({})
  await set({ afterwards() {} })
  expect([target.textContent, errors.length]).toEqual(['a1b0', 1])
})

test('a Builder and its children have the whole lifecycle', async () => {
  const calls = []
  const part = (name, build) => {
    const hooks = ['init', 'compute', 'rendered', 'destroy']
    const entries = hooks.map((hook) => [hook, () => calls.push(`${name}.${hook}`)])
    return { build, ...Object.fromEntries(entries) }
  }
  const component = part('b', () => null)
  const { app } = await show(part('a', () => new VGNode({ component })))
  app.unmount()
  expect(calls.join(' ')).toBe(
    'a.init a.compute b.init b.compute b.rendered a.rendered b.destroy a.destroy',
  )
})

test('a Builder can show a template component, by class or by instance', async () => {
  const Count = await compile(file('<b @click="c.n++">{{ c.n }}</b>', 'n = 0'))
  const own = new Count()
  const { html, findAll } = await show({
    build: () => [Count, Count, own].map((component) => new VGNode({ component })),
  })
  for (const index of [1, 2, 2]) findAll('b')[index].click()
  await settled()
  expect(html()).toBe('<b>0</b><b>1</b><b>2</b>')
})

test('a Builder can output a slot, whose components keep their state', async () => {
  class Frame {
    build(buildIn) {
      const inside = this.DefaultSlot.build(buildIn).out
      return element('p', {}, ...inside, new VGNode({ component: this.After }))
    }
  }
  const { html, find, set } = await show(
    `<vg-comp expr="c.Frame"><vg-comp expr="c.Counter"/><vg-slot name="After">{{ c.n }}</vg-slot></vg-comp>`,
    { Frame, Counter, n: 1 },
  )
  find('b').click()
  await set({ n: 2 })
  expect(html()).toBe('<p><b>1</b>2</p>')
})

test("a subclass can walk and edit its template's nodes, which stay alive", async () => {
  const Base = await compile(
    file('<a @click="c.n++">n{{ c.n }}</a><vg-comp expr="c.Kid"/>', 'n = 0'),
  )
  class Loud extends Base {
    Kid = Counter
    build(buildIn) {
      const result = super.build(buildIn)
      result.out[0].walk((node) => {
        if (node.type === VGNodeType.TextNode) node.data = node.data.toUpperCase()
      })
      return result
    }
  }
  const { html, find } = await show(Loud)
  find('a').click()
  find('b').click()
  await settled()
  expect(html()).toBe('<a>N1</a><b>1</b>')
})

test("a tracked Builder that builds a template itself follows that template's handlers", async () => {
  const inner = new (await compile(file('<b @click="c.n++">{{ c.n }}</b>', 'n = 0')))()
  class Outer {
    static data = []
    build = (buildIn) => inner.build(buildIn)
  }
  const { html, find } = await show(new Outer())
  find('b').click()
  await settled()
  expect(html()).toBe('<b>1</b>')
})

test("a Builder's styles are added once, and leave with it", async () => {
  const build = () => ({ out: [], css: [element('style', {}, '.by-hand {}')] })
  const { set } = await show('<vg-comp vg-for="x of c.all" expr="x"/>', {
    all: [{ build }, { build }],
  })
  const count = () => document.documentElement.innerHTML.split('.by-hand').length - 1
  expect(count()).toBe(1)
  await set({ all: [] })
  expect(count()).toBe(0)
})

test.each([
  ['a string', 'text'],
  ['a promise', Promise.resolve(null)],
  ['a list with a string in it', ['text']],
])('a build that returns %s is a fault that says so', async (_, result) => {
  await expect(show({ build: () => result })).rejects.toThrow(/VGNodes/)
})

test('a Builder may have a live one as its prototype', async () => {
  const base = {
    label: 'a',
    build() {
      return text(this.label + (this.extra ?? ''))
    },
  }
  const { html, set } = await show('<vg-comp vg-for="x of c.all" expr="x"/>', { all: [base] })
  await set({ all: [base, Object.assign(Object.create(base), { extra: 'b' })] })
  expect(html()).toBe('aab')
})
