// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile, mount, update } from 'vugu-js'
import { markupOf } from '../support/app.js'
import { runs } from '../support/generated.js'

const KID = 'expr="c.constructor" vg-for="kid of c.node.kids" vg-key="kid.id" :node="kid"'

// Each node of the data picks a way to show its children.
const MARKUP = `<div :id="c.node.id">
  <b @click="c.log.push(c.limit)">{{ c.summary }} {{ c.limit }} {{ c.log }} {{ c.own }}</b>
  <i @click="c.Poke?.(c.node)">{{ c.AttrMap.title }}</i>
  <vg-comp vg-for="c.node.repeats" expr="c.DefaultSlot"/>
  <vg-comp vg-if="c.hasFoot" expr="c.Foot"/>
  <vg-template vg-if="c.node.way === 0"><vg-comp ${KID} :limit="c.node.value"/></vg-template>
  <vg-template vg-else-if="c.node.way === 1">
    <vg-comp ${KID} @Poke="event.value++; c.log.push('poked')" :title="c.own">
      {{ c.node.value }} {{ c.log }}
      <vg-slot name="Foot" vg-if="c.own % 2">{{ kid.value }}</vg-slot>
    </vg-comp>
  </vg-template>
  <vg-template vg-else-if="c.node.way === 2">
    <vg-comp ${KID} vg-var="child">{{ child.own }}<vg-comp expr="c.DefaultSlot"/></vg-comp>
  </vg-template>
  <vg-template vg-else><vg-comp ${KID} :DefaultSlot="c.DefaultSlot"/></vg-template>
</div>`

class Untracked {
  node = null
  limit = 0
  own = 0
  log = []
  DefaultSlot = null

  init() {
    this.node.shownBy.set(this.constructor, this)
  }

  compute() {
    const { value, tags, date, bytes, byName } = this.node
    this.constructor.computes++
    this.limit = Math.min(this.limit, 2)
    this.hasFoot = Boolean(this.Foot)
    this.summary = [value, [...tags], date.getTime(), bytes, [...byName]].join('/')
  }
}

class Tracked extends Untracked {
  static data = ['node', 'limit', 'AttrMap', 'DefaultSlot']
}

function createNode(id, way) {
  const [tags, byName, shownBy] = [new Set(), new Map(), new WeakMap()]
  const [date, bytes] = [new Date(0), new Uint8Array(2)]
  return { id, way, value: 0, repeats: 1, kids: [], tags, byName, date, bytes, shownBy }
}

const allNodes = (node) => [node, ...node.kids.flatMap(allNodes)]

const STEPS = {
  add: ({ node, n, newId }) => node.kids.splice(n, 0, createNode(newId, n % 4)),
  remove: ({ node, n }) => node.kids.splice(n % node.kids.length, 1),
  reverse: ({ node }) => node.kids.reverse(),
  copy: ({ node }) => (node.kids = node.kids.map((kid) => ({ ...kid }))),
  way: ({ node, n }) => (node.way = n % 4),
  repeats: ({ node, n }) => (node.repeats = n % 3),
  value: ({ node, n }) => (node.value = n),
  set: ({ node, n }) => node.tags.delete(n) || node.tags.add(n),
  map: ({ node, n }) => node.byName.set(n % 2, n),
  date: ({ node, n }) => node.date.setTime(n),
  bytes: ({ node, n }) => (node.bytes[n % 2] = n),
  click: ({ element }) => element?.querySelector('b').click(),
  poke: ({ element }) => element?.querySelector('i').click(),
  assign: ({ component, n }) => component && (component.own = n),
  update: ({ component, n }) => component?.log.push(n) && update(component),
  lock({ component, n, app }) {
    app.eventEnv.lock()
    if (component) component.own = n
    app.eventEnv.unlockRender()
  },
}

const step = (name) =>
  fc.record(
    { name, pick: fc.nat(50), n: fc.nat(5), renders: fc.boolean() },
    { noNullPrototype: true },
  )

const scripts = fc.tuple(
  fc.nat(3),
  fc.array(step(fc.constant('add')), { minLength: 3, maxLength: 8 }),
  fc.array(step(fc.constantFrom(...Object.keys(STEPS))), { maxLength: 30, size: 'max' }),
)

/** Plays a script under an untracked parent, and gives the markup after each render. */
async function play(Parent, Type, [way, growth, steps]) {
  const top = createNode('n', way)
  const target = document.createElement('div')
  const app = await mount(Parent, target, { props: { Type, top } })
  const frames = []
  for (const [index, { name, pick, n, renders }] of [...growth, ...steps].entries()) {
    const nodes = allNodes(top)
    const node = nodes[pick % nodes.length]
    const element = [...target.querySelectorAll('div')].find(({ id }) => id === node.id)
    STEPS[name]({ node, n, app, element, newId: `n${index}`, component: node.shownBy.get(Type) })
    if (renders) frames.push(await update(app.root).then(() => markupOf(target)))
  }
  await update(app.root)
  frames.push(markupOf(target))
  app.unmount()
  return frames
}

test('a tree of tracked components renders what the same tree renders untracked', async () => {
  const Parent = await compile('<vg-comp expr="c.Type" :node="c.top"/>')
  for (const component of [Tracked, Untracked]) {
    component.computes = 0
    await compile(MARKUP, { component })
  }
  await fc.assert(
    fc.asyncProperty(scripts, async (script) => {
      expect(await play(Parent, Tracked, script)).toEqual(await play(Parent, Untracked, script))
    }),
    runs(60),
  )
  expect(Tracked.computes).toBeLessThan(Untracked.computes * 0.75)
})
