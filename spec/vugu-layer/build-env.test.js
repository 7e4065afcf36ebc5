import { expect, test } from 'vitest'
import { BuildEnv, compile, StaticRenderer, VGNode, VGNodeType } from 'vugu-js'
import { file } from '../components/files.js'
import { element, text, walked } from './nodes.js'

const create = async (...parts) => new (await compile(file(...parts)))()

test("a template's output is a tree of VGNodes, with no DOM", async () => {
  const root = await create(
    `<ul class="a" :id="c.id"><li vg-for="x of 2" .tabIndex="x" @click.capture="c.id++">{{ x }}</li>` +
      `<li vg-html="vugu.HTML('<b></b>')"></li></ul>`,
    'id = 7',
  )
  const [list] = new BuildEnv().runBuild(root).out.out
  expect(walked(list)).toEqual(['ul', 'li', '0', 'li', '1', 'li'])
  expect(list).toBeInstanceOf(VGNode)
  expect(list).toMatchObject({
    type: VGNodeType.ElementNode,
    attr: [
      { key: 'class', val: 'a' },
      { key: 'id', val: '7' },
    ],
  })
  expect(list.firstChild.prop).toEqual([{ key: 'tabIndex', val: 0 }])
  expect(list.firstChild.domEventHandlerSpecList).toMatchObject([
    { eventType: 'click', capture: true },
  ])
  expect(list.lastChild.innerHTML).toBe('<b></b>')
})

test('the results have a BuildOut for each component, with its styles and scripts', async () => {
  const child = await create('<i>a</i><style>i {}</style><script>run()</script>')
  const root = Object.assign(await create('<p><vg-comp expr="c.child"/></p>'), { child })
  const results = new BuildEnv().RunBuild(root)
  expect([...results.allOut.keys()]).toEqual([root, child])
  expect(results.out).toBe(results.resultFor(root))
  expect(results.out.components).toEqual([child])
  expect(results.out.out[0].firstChild.component).toBe(child)
  const { out, css, js } = results.ResultFor(child)
  expect([out, css, js].map((nodes) => nodes.flatMap(walked))).toEqual([
    ['i', 'a'],
    ['style', 'i {}'],
    ['script', 'run()'],
  ])
  expect(results.resultFor({})).toBeUndefined()
})

test('appendCSS and appendJS add a node only once', async () => {
  const out = (await create('<hr>')).build({ buildEnv: new BuildEnv() })
  const [style, script] = ['style', 'script'].map((name) => (code) => element(name, {}, code))
  out.AppendCSS(style('a'), style('a'), style('b'))
  out.appendJS(script('a'))
  out.AppendJS(script('a'))
  expect([out.css.length, out.js.length]).toEqual([2, 1])
})

test('a used component is cached for the next pass, and given once', () => {
  const [buildEnv, child, found] = [new BuildEnv(), { build: () => null }, []]
  const root = {
    uses: true,
    build({ buildEnv }) {
      found.push([
        buildEnv.cachedComponent({ id: 1, iterKey: 'other' }),
        buildEnv.CachedComponent({ ID: 1, IterKey: 'a' }),
        buildEnv.cachedComponent({ id: 1, iterKey: 'a' }),
      ])
      if (this.uses) buildEnv.UseComponent({ id: 1, iterKey: 'a' }, child)
      return null
    },
  }
  buildEnv.runBuild(root)
  root.uses = false
  buildEnv.runBuild(root)
  buildEnv.runBuild(root)
  expect(found).toEqual([
    [null, null, null],
    [null, child, null],
    [null, null, null],
  ])
})

test('the same build can be written as HTML', () => {
  const written = []
  const results = new BuildEnv().runBuild({ build: () => element('p', {}, 'a < b') })
  const renderer = new StaticRenderer({ write: (html) => written.push(html) })
  renderer.Render(results)
  renderer.SetWriter({ write: (html) => written.push(html.length) })
  renderer.render(results)
  expect(written).toEqual(['<p>a &lt; b</p>', 15])
})

test('another root destroys the one before', () => {
  const [buildEnv, calls] = [new BuildEnv(), []]
  const root = (name) => ({ build: () => text(name), destroy: () => calls.push(name) })
  buildEnv.runBuild(root('a'))
  expect(buildEnv.runBuild(root('b')).out.out[0].data).toBe('b')
  expect(calls).toEqual(['a'])
})

test('runBuild refuses what is no Builder', () => {
  expect(() => new BuildEnv().runBuild({})).toThrow(/not a component/)
})

test.each(['build', 'compute'])('runBuild cannot be called from %s', (method) => {
  const buildEnv = new BuildEnv()
  const root = { build: () => null, [method]: () => buildEnv.runBuild(root) }
  expect(() => buildEnv.runBuild(root)).toThrow(/cannot start another/)
})
