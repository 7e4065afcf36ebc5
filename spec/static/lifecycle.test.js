import { join } from 'node:path'
import { expect, test } from 'vitest'
import { BuildEnv, compile, renderToString, StaticRenderer, VGNode, VGNodeType } from 'vugu-js'
import { folderWith } from '../cli/folder.js'

const script = (body, rest = '') =>
  `<script type="module">export default class { ${body} }\n${rest}</script>`

const later = (value, delay = 0) => new Promise((resolve) => setTimeout(resolve, delay, value))

test('it waits for async init, also of components that only then appear', async () => {
  const folder = folderWith({
    'level.vugu': `{{ c.text }}<main:Level vg-if="c.text && c.N" :N="c.N - 1"/>${script(`
      N = 2
      text = ''
      async init() {
        await new Promise((resolve) => setTimeout(resolve))
        this.text = 'L' + this.N
      }`)}`,
  })
  expect(await renderToString(join(folder, 'level.vugu'))).toBe('L2L1L0')
})

test('concurrent calls share no instance, wiring or style', async () => {
  const folder = folderWith({
    'root.vugu': `<main:User/><style vg-if="c.bold">b {}</style>${script(
      'async init() { this.session.user = await this.user }',
      `function vuguSetup(buildEnv) {
        const session = {}
        buildEnv.setWireFunc((component) => (component.session = session))
      }`,
    )}`,
    'user.vugu': '{{ c.session.user }}',
  })
  const render = (props) => renderToString(join(folder, 'root.vugu'), { props })
  expect(
    await Promise.all([
      render({ user: later('Ada', 30), bold: true }),
      render({ user: later('Bo') }),
    ]),
  ).toEqual(['<style>b {}</style>Ada', 'Bo'])
})

const logging = (markup) =>
  compile(
    markup +
      script(`init() { this.log.push('init') }
        rendered() { this.log.push('rendered') }
        destroy() { this.log.push('destroy') }`),
  )

test('components are destroyed afterwards, and never told that they rendered', async () => {
  const log = []
  await renderToString(logging(`<p vg-js-create="c.log.push('create')"></p>`), { props: { log } })
  expect(log).toEqual(['init', 'destroy'])
})

test('a fault rejects with its place, and the components are destroyed all the same', async () => {
  const log = []
  await expect(renderToString(logging('\n{{ c.a.b }}'), { props: { log } })).rejects.toMatchObject({
    code: 'expression-threw',
    line: 2,
  })
  expect(log).toEqual(['init', 'destroy'])
})

test('an init that rejects fails the call, without waiting for the others', async () => {
  const folder = folderWith({
    'root.vugu': `<main:Broken/>${script('init() { return new Promise(() => {}) }')}`,
    'broken.vugu': script(`async init() { await 0; throw new Error('No data') }`),
  })
  await expect(renderToString(join(folder, 'root.vugu'))).rejects.toThrow('No data')
})

test('a hand-written builder renders too', async () => {
  const build = () => {
    const p = new VGNode({ data: 'p', attr: [{ key: 'id', val: 'a' }] })
    p.appendChild(new VGNode({ type: VGNodeType.TextNode, data: '1 < 2' }))
    return { out: [p] }
  }
  expect(await renderToString({ build })).toBe('<p id="a">1 &lt; 2</p>')
})

test('StaticRenderer writes each build of a BuildEnv', async () => {
  const Root = await compile('<p>{{ c.n }}</p>')
  const root = new Root()
  const buildEnv = new BuildEnv()
  const pages = [1, 2].map((n) => {
    root.n = n
    return new StaticRenderer().render(buildEnv.runBuild(root))
  })
  expect(pages).toEqual(['<p>1</p>', '<p>2</p>'])
})
