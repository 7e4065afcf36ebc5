// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { compile, register, scan, VGNode } from 'vugu-js'
import { show, withFields } from '../support/app.js'

test('class and style add up on their way through AttrMap', async () => {
  const Kid = await compile('<p vg-attr="c.AttrMap"></p>')
  const tag =
    '<vg-comp expr="c.Kid" class="big" :class="{ on: true }" style="top: 0" :style="{ left: 0 }"/>'
  expect((await show(tag, { Kid })).html()).toBe('<p class="big on" style="top: 0; left: 0"></p>')
})

test('a root element may emit the event that it is handling', async () => {
  const Kid = await compile(`<select @change="vugu.emit(c, 'change', 5)"></select>`)
  const { find, c } = await show('<vg-comp expr="c.Kid" @change="c.heard.push(event.detail)"/>', {
    Kid,
    heard: [],
  })
  find('select').dispatchEvent(new Event('change'))
  expect(c.heard).toEqual([5, undefined])
})

test('an inline template reaches inputs that the component uses and does not declare', async () => {
  const script =
    '<script type="module">export default class { save() { this.ItemSaved?.(1) } }</script>'
  await register('inner-kid', compile(`<a @click="c.save">{{ c.UserName }}</a>${script}`))
  const holder = document.createElement('div')
  holder.innerHTML = `<template vugu="outer-kid"><inner-kid :UserName="'Ada'" @ItemSaved="c.Done(event)"></inner-kid></template>`
  await scan(holder)

  const { find, c } = await show('<outer-kid @Done="c.saved = event"/>', { saved: 0 })
  find('a').click()
  expect([find('a').textContent, c.saved]).toEqual(['Ada', 1])
})

test('a hand-written child keeps its element when a sibling joins it', async () => {
  const { find, set } = await show({
    keys: [1],
    build() {
      const form = new VGNode({ data: 'form' })
      for (const key of this.keys) form.appendChild(new VGNode({ data: 'input', key }))
      return form
    },
  })
  const input = find('input')
  await set({ keys: [2, 1] })
  expect(find('form').lastElementChild).toBe(input)
})

test("a template's keys survive a Builder that looks at its nodes", async () => {
  const text = '<ul><li vg-for="x of c.list" vg-key="x">{{ x }}</li></ul>'
  class Looking extends (await compile(text, { component: withFields({ list: ['a', 'b'] }) })) {
    build(buildIn) {
      return super.build(buildIn).out
    }
  }
  const { findAll, set } = await show(Looking)
  const [a, b] = findAll('li')
  await set({ list: ['b', 'a'] })
  expect(findAll('li').map((row) => [a, b].indexOf(row))).toEqual([1, 0])
})

test('a value that drops out of vg-attr leaves no attribute on a checkbox', async () => {
  const { html, set } = await show('<input type="checkbox" vg-attr="c.all">', {
    all: { value: 'x' },
  })
  await set({ all: {} })
  expect(html()).toBe('<input type="checkbox">')
})

test('a tag whose source fails to load is an ordinary element again', async () => {
  const { html, set } = await show('<never-loads>hi</never-loads>')
  let fail
  const registering = register('never-loads', new Promise((_, reject) => (fail = reject)))
  await set({})
  fail(new Error('gone'))
  await expect(registering).rejects.toThrow('gone')
  expect(html()).toBe('<never-loads>hi</never-loads>')
})
