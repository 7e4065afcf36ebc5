// Slot arguments, models, stores and the rest, where the browser has parsed the markup or owns the tags.
import { expect, test } from 'vitest'
import { expectIn, expectText, openWith, script } from '../support/in-page.js'

test('an inline template has them all, in lower case', async () => {
  const { page } = await openWith(`
    <template vugu="row-list">
      <p vg-for="row of c.rows"><vg-comp expr="c.Row" :row-name="row"></vg-comp></p>${script('rows = []')}
    </template>
    <template vugu="on-off"><button @click="c.isOpen = !c.isOpen">{{ c.isOpen }}</button>${script('isOpen = false')}</template>
    <template vugu="an-app">
      <row-list :rows="['a', 'b']"><vg-slot name="Row" vg-var="{ rowName }">{{ rowName }}</vg-slot></row-list>
      <on-off vg-model:is-open="c.isShown" vg-ref="c.theSwitch"></on-off>
      <vg-teleport to="body"><h1 vg-show="c.isShown" vg-transition>{{ c.theSwitch?.isOpen }} {{ c.text }}</h1></vg-teleport>
      <input vg-model.debounce.10ms="c.text">
      ${script("isShown = false; theSwitch = null; text = ''")}
    </template>
    <an-app></an-app>`)
  await expectText(page, 'p').toBe('a|b')
  await page.click('button')
  await page.type('input', 'tea')
  await expectIn(page, `document.querySelector('body > h1:not([style])')?.textContent`).toBe(
    'true tea',
  )
})

const TABS = {
  'my-tabs.vugu': `<main:Provider><vg-comp expr="c.DefaultSlot"/></main:Provider>`,
  'provider.vugu': `<button vg-for="name of c.tabs.names" @click="c.tabs.open = name">{{ name }}</button><vg-comp expr="c.DefaultSlot"/>
    ${script("tabs = vugu.reactive({ names: [], open: 'a' }); init(ctx) { ctx.provide('tabs', this.tabs) }")}`,
  'my-tab.vugu': `<p vg-if="c.tabs.open === c.label">in {{ c.label }}</p>
    ${script("label = ''; init(ctx) { (this.tabs = ctx.inject('tabs')).names.push(this.label) }")}`,
}

test('a tag injects from the tag around it, though that is registered later, and shares its store', async () => {
  const { page } = await openWith(
    '<my-tabs><my-tab label="a"></my-tab><div><my-tab label="b"></my-tab></div></my-tabs>',
    TABS,
  )
  await page.evaluate(`api.load('my-tab.vugu').then((type) => {
    const late = new Promise((resolve) => setTimeout(resolve, 100)).then(() => api.load('my-tabs.vugu'))
    return Promise.all([api.register('my-tab', type), api.register('my-tabs', late)])
  }).then(() => {})`)
  await expectText(page, 'button, p').toBe('a|b|in a')
  await page.click('button + button')
  await expectText(page, 'p').toBe('in b')
})

test('a misspelt attribute or slot of a tag warns, once', async () => {
  const { page, expectConsole, logged } = await openWith(
    `<template vugu="a-card"><p>{{ c.label }}!<vg-comp expr="c.Footer"></vg-comp></p>${script("label = ''")}</template>
     <a-card lable="a"><i slot="Foter"></i></a-card><a-card lable="a" id="b"></a-card>`,
  )
  expectConsole('did you mean label?', 'did you mean Footer?')
  await expectText(page, 'p').toBe('!|!')
  await expect.poll(() => logged).toHaveLength(2)
})

test('what a teleport sends out of a shadow root takes its scoped styles along, and no others', async () => {
  const { page } = await openWith('<div></div><p id="own">a</p>', {
    'root.vugu': `<vg-teleport to="body"><p id="sent">b</p></vg-teleport>
      <style scoped>p { color: rgb(1, 2, 3) }</style><style>p { width: 7px }</style>`,
  })
  await page.evaluate(
    `api.mount('root.vugu', document.querySelector('div').attachShadow({ mode: 'open' })).then((app) => void (window.app = app))`,
  )
  expect(
    await page.evaluate(`[getComputedStyle(sent).color, getComputedStyle(own).width === '7px']`),
  ).toEqual(['rgb(1, 2, 3)', false])
  expect(
    await page.evaluate(`app.unmount(), document.querySelectorAll('style, #sent').length`),
  ).toBe(0)
})

test.each(['a', `a${script("init(ctx) { ctx.inject('x', 0) }")}`])(
  'a tag may await the registration of one inside it: %s',
  async (inner) => {
    const { page } = await openWith(
      '<link rel="vugu" href="an-outer.vugu"><an-outer><an-inner></an-inner></an-outer>',
      {
        'an-outer.vugu': `<p><vg-comp expr="c.DefaultSlot"/></p>
      <script type="module">await vugu.register('an-inner', 'inner.vugu')</script>`,
        'inner.vugu': inner,
      },
    )
    await expectText(page, 'p').toBe('a')
  },
)

test('children that move to another slot are not taken away by the transition of the first', async () => {
  const { page } = await openWith(`
    <template vugu="a-box">
      <p><vg-comp vg-if="!c.isLow" vg-transition expr="c.DefaultSlot"></vg-comp></p>
      <div @click="c.isLow = true">low<vg-comp vg-if="c.isLow" expr="c.DefaultSlot"></vg-comp></div>${script('isLow = false')}
    </template><a-box><b>a</b></a-box>`)
  await page.locator('div').click()
  await expectText(page, 'div b:not([inert])').toBe('a')
})
