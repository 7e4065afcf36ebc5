import { expect, test } from 'vitest'
import { BROWSER } from '../support/browser.js'
import { expectIn, mounted, script } from '../support/in-page.js'

// These never end by themselves within a test: `finish()` takes them to their end.
const CSS = `
  .fade-enter-active, .fade-leave-active, .fade-move { transition: opacity 999s, transform 999s }
  .fade-enter-from, .fade-leave-to { opacity: 0 }`
const STYLE = `<style>${CSS}</style>`

async function withTransitions(markup, members, files) {
  const opened = await mounted(markup, members, files)
  const { page } = opened
  const state = (selector = 'p') =>
    `[...document.querySelectorAll('${selector}')].map((p) => [p.textContent, ...p.classList, ...(p.inert ? ['inert'] : [])].join(' ')).join('|')`
  return {
    ...opened,
    /** Runs statements, and gives the state right after the render, before any frame. */
    after: (statements, selector) =>
      page.evaluate(`{ ${statements}; api.update(c).then(() => ${state(selector)}) }`),
    expectState: (selector) => expectIn(page, state(selector)),
    /** Expects a state once all that is running has been finished. */
    expectEnd: (selector) =>
      expectIn(page, `document.getAnimations().forEach((one) => one.finish()), ${state(selector)}`),
  }
}

test("an element enters and leaves by Vue's classes, and is inert while it waits to go", async () => {
  const { page, after, expectState, expectEnd } = await withTransitions(
    `<p vg-if="c.on" vg-transition="fade" vg-ref="c.box" :class="{ big: c.big }" @keydown.window="c.keys++">a</p>${STYLE}`,
    'on = false; big = false; box = null; keys = 0',
  )
  expect(await after('c.on = true')).toBe('a fade-enter-from fade-enter-active')
  await expectState().toBe('a fade-enter-active fade-enter-to')
  expect(await after('c.big = true')).toBe('a fade-enter-active fade-enter-to big')
  await expectEnd().toBe('a big')

  expect(await after('c.on = false')).toBe('a big fade-leave-from fade-leave-active inert')
  await expectState().toBe('a big fade-leave-active fade-leave-to inert')
  await page.keyboard.press('x')
  expect(await page.evaluate('[c.box, c.keys]')).toEqual([null, 0])
  await expectEnd().toBe('')
})

test('only what comes or goes by itself has its transition, and .appear adds the first render', async () => {
  const { after, expectState, expectEnd } = await withTransitions(
    `<p vg-if="true" vg-transition="fade">first</p><p vg-transition.appear="fade">appear</p>
     <div vg-if="c.on"><p vg-if="true" vg-transition="fade">inside</p></div>
     <vg-template vg-if="c.on"><p vg-transition="fade">top</p></vg-template>
     <p vg-if="c.on" vg-transition="none">no CSS</p>${STYLE}`,
    'on = false',
  )
  await expectState().toBe('first|appear fade-enter-active fade-enter-to')
  await expectEnd().toBe('first|appear')
  expect(await after('c.on = true')).toBe(
    'first|appear|inside|top fade-enter-from fade-enter-active|no CSS',
  )
  await expectEnd().toBe('first|appear|inside|top|no CSS')
  expect(await after('c.on = false')).toBe(
    'first|appear|top fade-leave-from fade-leave-active inert',
  )
})

test('removal waits for an animation that ends, and not for an endless one', async () => {
  const { after, expectState, expectEnd } = await withTransitions(
    `<vg-template vg-if="c.on"><p vg-transition="once">a</p><p vg-transition="ever">b</p></vg-template>
     <style>@keyframes out { to { opacity: 0 } } .once-leave-active { animation: out 999s } .ever-leave-active { animation: out 1s infinite }</style>`,
    'on = true',
  )
  await after('c.on = false')
  await expectState().toBe('a once-leave-active once-leave-to inert')
  await expectEnd().toBe('')
})

test('vg-show hides after the transition, and turns round in the middle of it', async () => {
  const { page, after, expectState, expectEnd } = await withTransitions(
    `<p vg-show="c.on" vg-transition="fade">a</p>${STYLE}`,
    'on = true',
  )
  const display = () => page.evaluate(`$('p').style.display`)
  await after('c.on = false')
  await expectState().toBe('a fade-leave-active fade-leave-to inert')
  expect(await display()).toBe('')
  expect(await after('c.on = true')).toBe('a fade-enter-from fade-enter-active')
  await expectEnd().toBe('a')
  expect(await display()).toBe('')
  await after('c.on = false')
  await expectEnd().toBe('a')
  expect(await display()).toBe('none')
})

test.each([
  ['vg-if', '<p vg-if="c.on" vg-transition="fade">a</p>!'],
  ["a component's root", '<main:Child :on="c.on"/>'],
])('what %s brings back at once is not there twice', async (_, markup) => {
  const { after } = await withTransitions(markup + STYLE, 'on = true', {
    'child.vugu': `<p vg-if="c.on" vg-transition="fade">a</p>${script('on = true')}`,
  })
  await after('c.on = false')
  expect(await after('c.on = true')).toBe('a fade-enter-from fade-enter-active')
})

test('a keyed row leaves while the list changes again', async () => {
  const { page, after, expectEnd } = await withTransitions(
    `<div><p vg-for="id of c.ids" vg-key="id" vg-transition="out">{{ id }}</p></div>
     <style>.out-leave-active, .out-move { transition: all 999s } .out-leave-to { opacity: 0 }</style>`,
    "ids = [...'abcd']",
  )
  const rows = (selector) => page.$$eval(selector, (all) => all.map((p) => p.textContent).join(''))
  for (const [ids, leaving] of [
    ['acd', 'b'],
    ['dcae', 'b'],
    ['e', 'abcd'],
    ['be', 'acd'],
    ['', 'abcde'],
    ['xa', 'bcde'],
  ]) {
    await after(`c.ids = [...'${ids}']`)
    expect([await rows('p:not([inert])'), [...(await rows('p[inert]'))].sort().join('')]).toEqual([
      ids,
      leaving,
    ])
  }
  await expectEnd().toBe('x|a')
})

test.each([
  ['="fade"', 'b fade-move|a fade-move|c'],
  ['', 'b|a|c'],
])('with vg-transition%s, rows that move start from where they were', async (name, state) => {
  const { page, after, expectEnd } = await withTransitions(
    `<p vg-for="id of c.ids" vg-key="id" :id="id" vg-transition${name}>{{ id }}</p>${STYLE}`,
    "ids = [...'abc']; rendered() { this.tops = [...'ab'].map((id) => Math.round(document.getElementById(id).getBoundingClientRect().top)) }",
  )
  const before = await page.evaluate('c.tops')
  expect(await after("c.ids = [...'bac']")).toBe(state)
  expect(await page.evaluate('c.tops')).toEqual(before)
  await expectEnd().toBe('b|a|c')
  await after('')
  expect(await page.evaluate(`[c.tops, $('#a').outerHTML]`)).toEqual([
    before.toReversed(),
    '<p id="a">a</p>',
  ])
})

test('a component keeps its scoped style for as long as it is leaving, from a teleport too', async () => {
  const { page, after, expectState, expectEnd } = await withTransitions(
    '<div vg-if="c.on"><main:Dialog/></div>',
    'on = false',
    {
      'dialog.vugu': `<vg-teleport to="body"><p vg-transition="fade">a</p></vg-teleport><style scoped>${CSS}</style>`,
    },
  )
  expect(await after('c.on = true')).toBe('a fade-enter-from fade-enter-active')
  await expectEnd().toBe('a')
  await after('c.on = false')
  await expectState('body > p').toBe('a fade-leave-active fade-leave-to inert')
  await expectEnd().toBe('')
  expect(await page.evaluate(`$('style')`)).toBe(null)
})

test("on a component's tag it follows vg-key", async () => {
  const { after } = await withTransitions(
    `<main:Child vg-key="c.n" :n="c.n" vg-transition="fade"/>${STYLE}`,
    'n = 1',
    { 'child.vugu': `<p>{{ c.n }}</p>${script('n = 0')}` },
  )
  expect(await after('c.n++')).toBe(
    '1 fade-leave-from fade-leave-active inert|2 fade-enter-from fade-enter-active',
  )
})

test('a focused field that leaves calls none of its handlers, and unmount does not wait', async () => {
  const { page, expectState } = await withTransitions(
    `<input vg-if="c.on" vg-transition="fade" @keydown.esc="c.on = false" @blur="c.saves++" @change="c.saves++">${STYLE}`,
    'on = true; saves = 0',
  )
  await page.type('input', 'a')
  await page.keyboard.press('Escape')
  await expectState('input').toBe(' fade-leave-active fade-leave-to inert')
  expect(await page.evaluate(`app.unmount(), [c.saves, $('#app').innerHTML]`)).toEqual([0, ''])
})

const FADING = '<p vg-if="c.on" vg-transition>a</p>'

test('the built-in one fades with no CSS', async () => {
  const { page, after, expectState } = await withTransitions(
    FADING,
    "on = false; rendered() { if (this.on) this.opacity = getComputedStyle($('p')).opacity }",
  )
  await after('c.on = true')
  expect(await page.evaluate('c.opacity')).toBe('0')
  await expectIn(page, `getComputedStyle($('p')).opacity`).toBe('1')
  expect(await after('c.on = false')).toBe('a inert')
  await expectState().toBe('')
})

// Only Chromium's driver can change that preference.
if (BROWSER === 'chromium') {
  test('and is off under prefers-reduced-motion', async () => {
    const { page, after } = await withTransitions(FADING, 'on = true')
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }])
    expect(await after('c.on = false')).toBe('')
  })
}

test("a parent's vg-show still hides a root whose own transition has interrupted it", async () => {
  const { page, after, expectEnd } = await withTransitions(
    `<main:Child vg-show="c.on" :own="c.own"/>${STYLE}`,
    'on = true; own = false',
    { 'child.vugu': `<p vg-show="c.own" vg-transition="fade">a</p>${script('own = true')}` },
  )
  await after('c.on = false')
  await after('c.own = true')
  await expectEnd().toBe('a')
  expect(await page.evaluate(`$('p').style.display`)).toBe('none')
})

test('a teleport passes over a destination that is leaving', async () => {
  const { after } = await withTransitions(
    `<p vg-key="c.n" vg-transition="fade">{{ c.n }}</p><vg-teleport to="p">!</vg-teleport>${STYLE}`,
    'n = 1',
  )
  expect(await after('c.n++')).toMatch(/^1 fade-leave.*\|2! fade-enter/)
})

test('rows that have closed up behind an absolute leaver do not slide again when it goes', async () => {
  const { page, after, expectState } = await withTransitions(
    `<p vg-for="id of c.ids" vg-key="id" :id="id" vg-transition="fade">{{ id }}</p>
     <style>${CSS} .fade-leave-active { position: absolute }</style>`,
    "ids = [...'ab']",
  )
  await after("c.ids = ['b']")
  await page.evaluate(`$('#b').getAnimations()[0].finish()`)
  await expectState().toBe('a fade-leave-active fade-leave-to inert|b')
  await expectIn(page, `$('#a')?.getAnimations().forEach((one) => one.finish()), !$('#a')`).toBe(
    true,
  )
  await page.evaluate(
    'new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame))',
  )
  await expectState().toBe('b')
})
