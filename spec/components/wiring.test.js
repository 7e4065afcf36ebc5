// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { update } from 'vugu-js'
import { show } from '../support/app.js'
import { file, serveFiles, showFiles } from './files.js'

const COUNTER_APP = {
  'root.vugu': `<main:Demo/><main:Demo/><script type="module">
    export class Root {}
    function vuguSetup(buildEnv) {
      const counter = { n: 0, NextCount() { return ++this.n } }
      buildEnv.SetWireFunc((b) => b.CounterSet?.(counter))
      const root = new Root()
      buildEnv.WireComponent(root)
      return root
    }
  </script>`,
  'demo.vugu': file('<i>{{ c.counter.NextCount() }}</i>', 'CounterSet(x) { this.counter = x }'),
}

test('the wire function gives a service to each component that asks for it', async () => {
  expect((await showFiles(COUNTER_APP)).html()).toBe('<i>1</i><i>2</i>')
})

test('two apps from one file have their own wiring, locks and renders', async () => {
  const { url } = await serveFiles(COUNTER_APP)
  const [one, two] = [await show(url('root.vugu')), await show(url('root.vugu'))]
  one.app.eventEnv.lock()
  await update(two.c)
  one.app.eventEnv.unlockOnly()
  expect([one.target.textContent, two.target.textContent]).toEqual(['12', '34'])
})

test('it is called in every pass for the root, children, slot content and vg-comp', async () => {
  const { taken, set } = await showFiles({
    'root.vugu': file(
      '<main:Box><main:Leaf Name="slotted"/></main:Box><vg-comp expr="c.own"/>',
      `Name = 'root'; own = { Name: 'builder', build: () => null }`,
      'export function vuguSetup(env) { env.setWireFunc((c) => note(c.Name)) }',
    ),
    'box.vugu': file('<vg-comp expr="c.DefaultSlot"/>', `Name = 'box'`),
    'leaf.vugu': file('<hr>', 'static data = []'),
  })
  const all = ['root', 'box', 'slotted', 'builder']
  expect(taken()).toEqual(all)
  await set({})
  expect(taken()).toEqual(all)
})

test("vuguSetup is awaited before the root is made, and gets the app's EventEnv", async () => {
  const { notes, app } = await showFiles({
    'root.vugu': file(
      '<hr>',
      `made = note('made')`,
      'async function vuguSetup(_, eventEnv) { await new Promise((r) => setTimeout(r)); note(eventEnv) }',
    ),
  })
  expect(notes[0]).toBe(app.eventEnv)
  expect(notes[1]).toBe('made')
})

test.each(['new Other()', 'Other'])('vuguSetup may return %s as the root', async (root) => {
  const { html } = await showFiles(
    {
      'root.vugu': file(
        '',
        '',
        `import Other from './other.vugu'; const vuguSetup = () => ${root}`,
      ),
      'other.vugu': file('<i>{{ c.name }}</i>', `name = ''`),
    },
    { props: { name: 'other' } },
  )
  expect(html()).toBe('<i>other</i>')
})

test('vuguSetup may be imported', async () => {
  const { notes } = await showFiles({
    'root.vugu': file('<hr>', '', `import { vuguSetup } from './setup.vugu'`),
    'setup.vugu': file('', '', `export const vuguSetup = () => note('set up')`),
  })
  expect(notes).toEqual(['set up'])
})

test("only the root's vuguSetup runs", async () => {
  const { notes } = await showFiles({
    'root.vugu': file('<main:Child/>', '', `function vuguSetup() { note('root') }`),
    'child.vugu': file('<hr>', '', `function vuguSetup() { note('child') }`),
  })
  expect(notes).toEqual(['root'])
})

test('a vuguSetup that throws rejects the mount', async () => {
  const files = { 'root.vugu': file('<hr>', '', `function vuguSetup() { throw Error('no') }`) }
  await expect(showFiles(files)).rejects.toMatchObject({ code: 'script-threw', message: 'no.' })
})
