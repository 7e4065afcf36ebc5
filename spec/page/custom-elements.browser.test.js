import { expect, test } from 'vitest'
import { expectIn, expectText, openWith, script } from '../support/in-page.js'

const SHOW = `<template vugu="x-show">
  <p>{{ JSON.stringify([c.count, c.isOpen, c.label, c.items]) }}</p>
  ${script(`count = 1; isOpen = false; label = 'none'; items = []`)}
</template>`

const LIFE = `<template vugu="x-life">
  <button @click="c.n++">{{ c.n }}</button>
  ${script(`n = 0; init() { (window.calls ??= []).push('init') } destroy() { calls.push('destroy') }`)}
</template>`

const CARD = `<template vugu="x-card">
  <h1><vg-comp expr="c.Heading"></vg-comp></h1>
  <div vg-if="c.open"><vg-comp expr="c.DefaultSlot"></vg-comp></div>
  ${script('open = true')}
</template>`

test('attributes set fields, as numbers and booleans where the field is one', async () => {
  const { page } = await openWith(`${SHOW}<x-show id="el" count="3" is-open label="7"></x-show>`)
  await expectText(page, 'p').toBe('[3,true,"7",[]]')
  expect(await page.evaluate('el.shadowRoot')).toBe(null)

  await page.evaluate(`el.setAttribute('count', '4'); el.toggleAttribute('is-open')`)
  await expectText(page, 'p').toBe('[4,false,"7",[]]')
  await page.evaluate(`el.removeAttribute('count'); el.attributes.label.value = 'x'`)
  await expectText(page, 'p').toBe('[1,false,"x",[]]')
})

test('init sees the attributes, and those that are no field are in AttrMap', async () => {
  const { page } = await openWith(`<x-a id="el" n="2" lang="fr" __proto__="x"></x-a>
    <template vugu="x-a"><p>{{ c.twice }} {{ c.AttrMap.lang }}</p>
    ${script('n = 0; init() { this.twice = this.n * 2 }')}</template>`)
  await expectText(page, 'p').toBe('4 fr')
  await page.evaluate(`el.lang = 'de'`)
  await expectText(page, 'p').toBe('4 de')
})

test('properties set and read fields, also those assigned before the tag was defined', async () => {
  const { page } = await openWith(
    `${SHOW}<x-show id="el"></x-show><script>el.items = ['early']</script>`,
  )
  await expectText(page, 'p').toBe('[1,false,"none",["early"]]')
  expect(await page.evaluate('el.items = window.list = [1, 2]; el.items === list')).toBe(true)
  await expectText(page, 'p').toBe('[1,false,"none",[1,2]]')
  expect(await page.evaluate(`el.setAttribute('count', '9'); el.count`)).toBe(9)
})

test('an element made by script takes properties and children, before or after it is added', async () => {
  const { page } = await openWith(SHOW + CARD)
  await page.evaluate(async () => {
    await window.api.scan()
    const show = Object.assign(document.createElement('x-show'), { count: 5 })
    document.body.appendChild(show).label = 'after'
    document.body.appendChild(document.createElement('x-card')).append('child')
  })
  await expectText(page, 'p, x-card div').toBe('[5,false,"after",[]]|child')
})

test('of an attribute and a property, the later wins, also when the element is added again', async () => {
  const { page } = await openWith(`${SHOW}<x-show id="el" label="first"></x-show>`)
  await expectText(page, 'p').toBe('[1,false,"first",[]]')
  await page.evaluate(`window.kept = el; el.label = 'property'; el.count = 2
    el.setAttribute('count', '3'); el.remove()`)
  await page.evaluate('void document.body.append(kept)')
  await expectText(page, 'p').toBe('[3,false,"property",[]]')
})

test('a field named like a member of every element does not break the element', async () => {
  const { page } = await openWith(`<x-a id="el" title="t"></x-a><template vugu="x-a">
    <p>{{ c.title }}</p>${script(`title = ''; children = []; remove = 1; style = 2`)}</template>`)
  await expectText(page, 'p').toBe('t')
  await page.evaluate(`el.title = 'u'; el.style.color = 'red'`)
  await expectText(page, 'p').toBe('u')
  await page.evaluate('el.remove()')
  await expectText(page, 'x-a').toBe('')
})

test('children fill the slots as the very same nodes, and are never evaluated', async () => {
  const { page } = await openWith(`${CARD}
    <x-card id="el"><b slot="Heading">Top</b><i vg-if="false">{{ 1 + 1 }}</i> text</x-card>
    <script>window.child = el.querySelector('i')</script>`)
  await expectText(page, 'h1, x-card div').toBe('Top|{{ 1 + 1 }} text')
  await page.evaluate('el.open = false')
  await expectText(page, 'x-card').toBe('Top')
  await page.evaluate('el.open = true')
  await expectIn(page, `document.querySelector('div > i') === child`).toBe(true)
})

test('a tag among the children of another starts once', async () => {
  const { page } = await openWith(`${LIFE + CARD}<x-card><x-life></x-life></x-card>`)
  await expectText(page, 'x-card div x-life').toBe('0')
  await page.click('button')
  await expectText(page, 'button').toBe('1')
  expect(await page.evaluate('calls')).toEqual(['init'])
})

test('moving an element keeps its component, and removing it destroys that', async () => {
  const { page } = await openWith(`${LIFE}<x-life id="el"></x-life><aside id="box"></aside>`)
  await expectText(page, 'button').toBe('0')
  await page.click('button')
  await page.evaluate('window.kept = el; el.remove(); box.append(kept)')
  await page.click('button')
  await expectText(page, 'aside button').toBe('2')
  await page.evaluate('box.remove()')
  await expectIn(page, 'calls').toEqual(['init', 'destroy'])
  await page.evaluate('document.body.append(kept)')
  await expectText(page, 'button').toBe('0')
})

test('an element that is added again has its children still, or those it was given meanwhile', async () => {
  const { page } = await openWith(`${CARD}<x-card id="el">old</x-card>`)
  await expectText(page, 'x-card div').toBe('old')
  await page.evaluate('window.kept = el; el.remove()')
  await page.evaluate('document.body.append(kept)')
  await expectText(page, 'x-card div').toBe('old')
  await page.evaluate('kept.remove()')
  await page.evaluate(`kept.textContent = 'new'; document.body.append(kept)`)
  await expectText(page, 'x-card div').toBe('new')
})

test('an element that is removed before it has started never starts', async () => {
  const { page } = await openWith(LIFE)
  const calls = await page.evaluate(async () => {
    await window.api.scan()
    document.body.appendChild(document.createElement('x-life')).remove()
    await new Promise((resolve) => setTimeout(resolve))
    return window.calls ?? []
  })
  expect(calls).toEqual([])
})

test('emit reaches the element and the page, also from init', async () => {
  const { page } = await openWith(`<x-a id="el"></x-a>
    <template vugu="x-a"><button @click="vugu.emit(c, 'save', { n: 1 })">Save</button>
    ${script(`init() { vugu.emit(this, 'save', 'early') }`)}</template>
    <script>
      window.heard = []
      for (const target of [el, document]) target.addEventListener('save', (event) => heard.push(event.detail))
    </script>`)
  await expectIn(page, 'heard').toEqual(['early', 'early'])
  await page.click('button')
  await expectIn(page, 'heard.slice(2)').toEqual([{ n: 1 }, { n: 1 }])
})

test('a web component that is not ours gets attributes, properties and listeners', async () => {
  const { page } = await openWith(`<x-a></x-a>
    <script>
      customElements.define('their-box', class extends HTMLElement {
        set rowData(rows) { this.textContent = rows.join('+') }
        connectedCallback() { this.onclick = () => this.dispatchEvent(new Event('picked')) }
      })
    </script>
    <template vugu="x-a"><their-box .rowData="c.rows" @picked="c.rows = [3, 4]"></their-box>
    ${script('rows = [1, 2]')}</template>`)
  await expectText(page, 'their-box').toBe('1+2')
  await page.click('their-box')
  await expectText(page, 'their-box').toBe('3+4')
})
