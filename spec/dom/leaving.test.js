// @vitest-environment jsdom
// Elements that are leaving stay among the live ones, and teleports put theirs among others'.
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { compile, mount, update } from 'vugu-js'
import { settled } from '../support/app.js'
import { allowConsole } from '../support/console.js'
import { runs } from '../support/generated.js'
import { describeChildren } from './describe.js'
import { markup, PARTS, state } from './generated-templates.js'

const parts = {}
for (const [name, text] of Object.entries(PARTS)) parts[name] = await compile(text)

const EXTRAS = ['', ' vg-transition.appear', ' vg-show="c.on"', ' vg-show="c.off" vg-transition']

/** Gives each tag the next of `picks`: one of the extras, or a teleport around its children. */
function decorate(text, picks) {
  let count = 0
  const pick = () => picks[count++ % picks.length]
  const ends = []
  return text
    .replace(/(?<=<\/?)template/g, 'div')
    .replace(
      /<(\/?)(div|p|tr|x-plain|vg-template|vg-comp)\b((?:"[^"]*"|[^>"])*)>/g,
      (tag, isEnd, name, rest) => {
        if (isEnd) return ends.pop() + tag
        const extra = EXTRAS[pick()]
        ends.push(extra === undefined ? '</b></vg-teleport>' : '')
        return extra === undefined
          ? `${tag}<vg-teleport to="aside"><b vg-transition>`
          : `<${name}${rest}${extra}>`
      },
    )
}

async function start(type, fields) {
  const holder = document.body.appendChild(document.createElement('div'))
  const [target, far] = ['main', 'aside'].map((name) =>
    holder.appendChild(document.createElement(name)),
  )
  const onError = (error) => expect.soft(error).toBeUndefined()
  // In a shadow root, so that each app finds its own destination.
  holder.attachShadow({ mode: 'open' }).append(target, far)
  const app = await mount(type, target, { props: { parts, ...fields }, onError })
  return {
    set: (next) => update(Object.assign(app.root, next)),
    /** Teleports arrive in any order, and the spelling of a style does not count. */
    shown() {
      for (const { style } of holder.shadowRoot.querySelectorAll('[style]')) {
        style.cssText = style.cssText.split(/;\s*/).sort().join(';')
      }
      return [describeChildren(target), describeChildren(far).map(JSON.stringify).sort()]
    },
    stop() {
      app.unmount()
      expect([target.innerHTML, far.innerHTML]).toEqual(['', ''])
      holder.remove()
    },
  }
}

test('once the transitions have ended, in whatever order, the DOM equals a fresh render', async () => {
  allowConsole('duplicate-key')
  const running = []
  Element.prototype.animate = () => ({
    finished: new Promise((end) => running.push(end)),
    cancel() {},
  })
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(false)
  onTestFinished(() => delete Element.prototype.animate)
  const finish = (isChosen = () => true) => {
    for (const [index, end] of running.splice(0).entries()) {
      if (isChosen(index)) end()
      else running.push(end)
    }
    return settled()
  }

  let ghosts = 0
  const picks = fc.array(fc.nat(EXTRAS.length), { minLength: 3, maxLength: 7 })
  const states = fc.array(state, { minLength: 2, maxLength: 6 })
  const property = fc.asyncProperty(
    markup,
    picks,
    states,
    async (text, picks, [first, ...rest]) => {
      const type = await compile(decorate(text, picks))
      const updated = await start(type, first)
      for (const next of rest) {
        await updated.set(next)
        ghosts += JSON.stringify(updated.shown()).includes('inert')
        await finish((index) => index % 3 === next.count)
      }
      const fresh = await start(type, rest.at(-1))
      await finish()
      expect(updated.shown()).toEqual(fresh.shown())
      await updated.set(first)
      updated.stop()
      fresh.stop()
    },
  )
  await fc.assert(property, runs(60))
  expect(ghosts).toBeGreaterThan(0)
})
