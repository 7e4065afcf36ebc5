// A user types, ticks and chooses at random, while unrelated renders and slow handlers come between.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../support/generated.js'
import { expectIn, mounted } from '../support/in-page.js'

const OPTIONS = '<option>0</option><option>1</option><option>2</option>'

const FORM = `<form vg-key="c.round" @submit.prevent>
  <b vg-if="c.ticks % 2">{{ c.ticks }}</b>
  <input id="model" vg-model="c.v.model">
  <input id="lazy" vg-model.lazy="c.v.lazy">
  <input id="input" :value="c.v.input" @input="c.v.input = event.target.value">
  <input id="change" :value="c.v.change" @change="c.v.change = event.target.value" @keydown="c.ticks++">
  <input id="slow" :value="c.v.slow" @change="await c.later(event.target, 'value')">
  <textarea id="area" @input="c.v.area = event.target.value">{{ c.v.area }}</textarea>
  <input id="box" type="checkbox" vg-model="c.v.box">
  <input id="prevented" type="checkbox" :checked="c.v.prevented" @click.prevent="c.v.prevented = !c.v.prevented">
  <input id="slowBox" type="checkbox" :checked="c.v.slowBox" @change="await c.later(event.target, 'checked')">
  <select id="list" vg-model="c.v.list">${OPTIONS}</select>
  <select id="slowList" :value="c.v.slowList" @change="await c.later(event.target, 'value')">${OPTIONS}</select>
  <button id="rest" type="button" @click="c.ticks++">rest</button>
</form>`

/** A slow handler stores what its control holds by the time that the test lets it go on. */
const MEMBERS = `round = 0; ticks = 0; v = {}; waiting = []
  async later(control, name) {
    await new Promise((resolve) => this.waiting.push(resolve))
    this.v[control.id] = control[name]
  }`

const TEXTS = ['model', 'lazy', 'input', 'change', 'slow', 'area']
const BOXES = ['box', 'prevented', 'slowBox']
const LISTS = ['list', 'slowList']

const blank = () =>
  Object.fromEntries([
    ...TEXTS.map((id) => [id, '']),
    ...BOXES.map((id) => [id, false]),
    ...LISTS.map((id) => [id, '0']),
  ])

/** Each step acts on the page, and on a record of what the user has entered. */
const STEPS = {
  async type({ page }, entered, pick) {
    const id = TEXTS[pick % TEXTS.length]
    const key = 'abcXY'[pick % 5]
    await page.focus(`#${id}`)
    await page.keyboard.press('End')
    await page.keyboard.type(key)
    entered[id] += key
  },
  async tick({ page }, entered, pick) {
    const id = BOXES[pick % BOXES.length]
    await page.click(`#${id}`)
    entered[id] = !entered[id]
  },
  async choose({ page }, entered, pick) {
    const id = LISTS[pick % LISTS.length]
    const isUp = entered[id] === '2'
    await page.focus(`#${id}`)
    await page.keyboard.press(isUp ? 'ArrowUp' : 'ArrowDown')
    entered[id] = String(Number(entered[id]) + (isUp ? -1 : 1))
  },
  render: ({ run }) => run('c.ticks++'),
  answer: ({ run }) => run('c.waiting.shift()?.()'),
}

const steps = fc.array(
  fc.tuple(fc.constantFrom('type', 'type', 'render', ...Object.keys(STEPS)), fc.nat(59)),
  { minLength: 10, maxLength: 20 },
)

const SHOWN = `Object.fromEntries(Object.keys(c.v).map((id) =>
  [id, $('#' + id)[$('#' + id).type === 'checkbox' ? 'checked' : 'value']]))`

test('nothing that the user enters is lost, and at rest state and controls agree', async () => {
  const app = await mounted(FORM, MEMBERS)
  const { page, run } = app
  const property = fc.asyncProperty(steps, async (list) => {
    const entered = blank()
    await run(`c.round++; c.waiting = []; c.v = ${JSON.stringify(entered)}`)
    for (const [name, pick] of list) await STEPS[name](app, entered, pick)
    await run()
    expect(await page.evaluate(SHOWN)).toEqual(entered)

    await page.click('#rest')
    await run('for (const resolve of c.waiting.splice(0)) resolve()')
    await expectIn(page, `[c.v, ${SHOWN}]`).toEqual([entered, entered])
  })
  await fc.assert(property, runs(12))
})
