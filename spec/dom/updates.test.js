// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile, mount, update } from 'vugu-js'
import { show } from '../support/app.js'
import { allowConsole } from '../support/console.js'
import { runs } from '../support/generated.js'
import { describeChildren } from './describe.js'
import { markup, PARTS, state } from './generated-templates.js'

/** How often each instance has been through `init` and `destroy`. */
const lives = new Map()

class Counted {
  init() {
    lives.set(this, `${lives.get(this) ?? ''}init `)
  }
  destroy() {
    lives.set(this, `${lives.get(this) ?? ''}destroy`)
  }
}

const parts = {}
for (const [name, text] of Object.entries(PARTS))
  parts[name] = await compile(text, { component: Counted })

async function start(type, fields) {
  const target = document.body.appendChild(document.createElement('div'))
  const onError = (error) => expect.soft(error).toBeUndefined()
  const app = await mount(type, target, { props: { parts, ...fields }, onError })
  const stop = () => {
    app.unmount()
    expect(target.childNodes).toHaveLength(0)
    target.remove()
  }
  return { target, stop, set: (next) => update(Object.assign(app.root, next)) }
}

const states = fc.array(state, { minLength: 2, maxLength: 5 })

test('after any states, the DOM equals a fresh render, and each init has one destroy', async () => {
  allowConsole('duplicate-key', '<template> as a wrapper')
  const property = fc.asyncProperty(markup, states, async (text, [first, ...rest]) => {
    lives.clear()
    const type = await compile(text)
    const updated = await start(type, first)
    for (const next of rest) {
      await updated.set(next)
      const fresh = await start(type, next)
      expect(describeChildren(updated.target)).toEqual(describeChildren(fresh.target))
      fresh.stop()
    }
    updated.stop()
    expect([...lives.values()].filter((life) => life !== 'init destroy')).toEqual([])
  })
  await fc.assert(property, runs(150))
}, 0)

test('a keyed row keeps its element for as long as its key stays, whatever is around it', async () => {
  allowConsole('duplicate-key', '<template> as a wrapper')
  const rows = fc.constantFrom(
    (inside) => `<div vg-for="k of c.keys" vg-key="k" :id="k">${inside}</div>`,
    (inside) =>
      `<vg-template vg-for="k of c.keys" vg-key="k">${inside}<hr :id="k">${inside}</vg-template>`,
    (inside) =>
      `<vg-comp expr="c.parts.Bare" vg-for="k of c.keys" vg-key="k"><hr :id="k">${inside}</vg-comp>`,
  )
  const property = fc.asyncProperty(
    rows,
    markup,
    markup,
    states,
    async (row, inside, around, [first, ...rest]) => {
      const app = await start(await compile(around + row(inside) + around), first)
      const elements = () =>
        new Map([...app.target.querySelectorAll('[id]')].map((node) => [node.id, node]))
      for (const next of rest) {
        const before = elements()
        await app.set(next)
        expect([...elements().keys()]).toEqual(next.keys)
        for (const [key, element] of elements()) expect(element).toBe(before.get(key) ?? element)
      }
      app.stop()
    },
  )
  await fc.assert(property, runs(60))
}, 0)

test('an element whose content other code has replaced costs the rest nothing', async () => {
  const { find, set } = await show('<p><b>Hi</b> {{ c.name }}</p><input><i>{{ c.n }}</i>', {
    name: 'Ann',
    n: 0,
  })
  const input = find('input')
  find('p').textContent = 'theirs'
  await set({ n: 1 })
  expect(find('input')).toBe(input)
  expect([find('p').textContent, find('i').textContent]).toEqual(['theirs', '1'])
})
