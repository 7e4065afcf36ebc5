// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { file, showFiles } from '../components/files.js'
import { settled, show } from '../support/app.js'
import { expectFault, rendered } from './faults.js'

const displays = (elements) => elements.map(({ style }) => style.display)

test('it hides an element, keeps its nodes, and leaves no trace', async () => {
  const { html, find, set } = await show('<p vg-show="c.on"><input></p>', { on: 0 })
  const input = find('input')
  expect(html()).toBe('<p style="display: none;"><input></p>')
  await set({ on: 'yes' })
  expect(html()).toBe('<p><input></p>')
  expect(find('input')).toBe(input)
})

test.each([':style="c.style"', 'vg-attr="{ style: c.style }"'])(
  '%s goes on working beside it',
  async (binding) => {
    const { find, set } = await show(`<p vg-show="c.on" ${binding}></p>`, {
      on: false,
      style: 'display: flex',
    })
    for (const [style, display] of [
      ['display: grid; top: 0', 'grid'],
      ['display: none', 'none'],
      ['top: 1px', ''],
    ]) {
      await set({ on: false })
      await set({ style })
      expect(find('p').style.display).toBe('none')
      await set({ on: true })
      expect(find('p').style.display).toBe(display)
    }
  },
)

const WITH_CHILD = {
  'root.vugu': file('<main:Child vg-show="c.on" vg-ref="c.child"/>', 'on = false; child = null'),
  'child.vugu': file(
    '<p vg-if="c.isP" style="top: 0"/><b vg-else/><i vg-show="c.own"/><main:Leaf/>',
    'isP = true; own = true',
  ),
  'leaf.vugu': '<u><s/></u>',
}

test("on a component's tag it hides the root elements, whichever they come to be", async () => {
  const { c, findAll, set } = await showFiles(WITH_CHILD)
  expect(displays(findAll('*'))).toEqual(['none', 'none', 'none', ''])
  Object.assign(c.child, { isP: false, own: false })
  await settled()
  expect(displays(findAll('b, i, u'))).toEqual(['none', 'none', 'none'])
  await set({ on: true })
  expect(displays(findAll('b, i, u'))).toEqual(['', 'none', ''])
})

test('static HTML is hidden too', async () => {
  const { url } = await showFiles(WITH_CHILD)
  expect(await renderToString(url('root.vugu'))).toBe(
    '<p style="top: 0; display: none"></p><i style="display: none"></i><u style="display: none"><s></s></u>',
  )
  expect(
    await rendered(
      '<select vg-model="c.n"><option vg-for="n of 2" vg-show="n">{{ n }}</option></select>',
      { n: 1 },
    ),
  ).toBe('<select><option style="display: none">0</option><option selected="">1</option></select>')
})

test('it reaches a slot, a vg-template and what a teleport has sent away', async () => {
  const { findAll, set } = await showFiles({
    'root.vugu': file('<main:Box :on="c.on"><p/></main:Box>', 'on = false'),
    'box.vugu': file(
      '<vg-comp expr="c.DefaultSlot" vg-show="c.on"/><vg-template vg-show="c.on"><p/><vg-teleport to="#far"><p/></vg-teleport></vg-template><div id="far"/>',
      'on = true',
    ),
  })
  expect(displays(findAll('p'))).toEqual(['none', 'none', 'none'])
  await set({ on: true })
  expect(displays(findAll('p'))).toEqual(['', '', ''])
})

test('it lasts through a Builder that edits the nodes', async () => {
  const { html, set } = await show(
    `<div><p vg-show="c.on"/></div><script type="module">
      export default class { on = false }
    </script>`,
  ).then(async ({ c }) => {
    class Edited extends c.constructor {
      build(buildIn) {
        const built = super.build(buildIn)
        built.out[0].walk((node) => node.data === 'p' && node.attr.push({ key: 'id', val: 'a' }))
        return built
      }
    }
    return show(Edited)
  })
  expect(html()).toBe('<div><p id="a" style="display: none;"></p></div>')
  await set({ on: true })
  expect(html()).toBe('<div><p id="a"></p></div>')
})

test.each([
  ['<p vg-show="‸"></p>', 'bad-expression', 'missing'],
  ['<style ‸vg-show="1"></style>', 'misplaced-directive', 'vg-show belongs'],
  [
    '<vg-comp expr="null"><vg-slot name="A" ‸vg-show="1"/></vg-comp>',
    'misplaced-directive',
    'inside the slot',
  ],
  ['<p ‸v-show="1"></p>', 'vue-syntax', 'Write vg-show'],
  ['<p vg-if="1" ‸vg-transition="c.name"></p>', 'bad-transition', 'a plain name'],
  ['<p vg-if="1" ‸vg-transition.apear></p>', 'unknown-modifier', '.appear'],
  ['<div vg-if="1"><p ‸vg-transition></p></div>', 'idle-transition', 'Put it beside the vg-if'],
])('%s is a fault', (marked, code, message) => expectFault(marked, code, message))
