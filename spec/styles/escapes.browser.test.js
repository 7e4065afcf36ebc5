import { expect, test } from 'vitest'
import { expectIn, mounted, openWith } from '../support/in-page.js'
import { styled } from './styled.js'

const withCase = (css) =>
  mounted(`<main:Case/><div class="shelf"><b id="outside"></b></div>`, '', {
    'case.vugu': `<div class="shelf"><b id="own"></b><main:Jar/></div><style scoped>${css}</style>`,
    'jar.vugu': '<p id="jar"><b id="inner"></b></p>',
  })

test.for([
  ...[
    '.shelf :deep(b)',
    '.shelf:deep(b)',
    ':deep(b)',
    '.shelf ::v-deep(b)',
    '.shelf ::v-deep b',
    '.shelf::v-deep b',
    '::v-deep b',
    '.shelf >>> b',
    '.shelf>>>b',
    '.shelf /deep/ b',
    '.shelf { :deep(b)',
    '.shelf { & :deep(b)',
    '.shelf ::v-deep { b',
    '.shelf { ::v-deep { b',
    ':global(body) :deep(b)',
  ].map((selector) => [selector, ['own', 'inner']]),
  ['.shelf > :deep(b)', ['own']],
  ['.shelf :deep(> p)', ['jar']],
  ['.shelf { > :deep(p)', ['jar']],
  ['.shelf :deep(p) b', ['inner']],
  ['.shelf :deep(p) :deep(b)', ['inner']],
  ['.shelf :deep(p) { b', ['inner']],
  ['.shelf :deep(p) { &:last-child', ['jar']],
  ['.shelf :deep(p, p b)', ['jar', 'inner']],
  [':global(b)', ['own', 'inner', 'outside']],
  ['::v-global(b)', ['own', 'inner', 'outside']],
  [':global(.shelf > b):first-child', ['own', 'outside']],
  [':global(p) { &:last-child', ['jar']],
  [':global(body) b', ['own']],
  [':global(body) { b', ['own']],
  ['.shelf :global(b)', ['own', 'inner']],
  ['[id]:global(b)', ['own']],
])('%s reaches %j', async ([selector, ids]) => {
  const { page } = await withCase(`${selector} { order: 1 }`)
  expect(await styled(page)).toEqual(ids)
})

test(':global(:root) sets a custom property for the page', async () => {
  const { page } = await withCase(':global(:root) { --rank: 1 } b { order: var(--rank) }')
  expect(await styled(page)).toEqual(['own'])
})

test(':global(:host) reaches the host of a shadow root', async () => {
  const { page } = await openWith(`<div id="host"></div>
    <template vugu="x-a"><p></p><style scoped>:global(:host) { order: 1 }</style></template>`)
  await page.evaluate(`host.attachShadow({ mode: 'open' }).innerHTML = '<x-a></x-a>'; api.scan()`)
  await expectIn(page, 'getComputedStyle(host).order').toBe('1')
})

const withSlot = (selector) =>
  mounted(
    `<b id="outside"></b>
     <main:Card><p id="given"><b vg-for="id of c.ids" vg-attr="{ id }"></b><input></p><main:Jar/></main:Card>`,
    `ids = ['one']`,
    {
      'card.vugu': `<div><b id="own"></b><vg-comp expr="c.DefaultSlot"/></div>
        <style scoped>${selector} { order: 1 }</style>`,
      'jar.vugu': '<p id="jar"><b id="inner"></b></p>',
    },
  )

test.for([
  [':slotted(b)', ['one']],
  ['::v-slotted(b)', ['one']],
  [':slotted(p, b)', ['given', 'one']],
  ['div > :slotted(*)', ['given']],
  ['div { :slotted(b)', ['one']],
  [':slotted(p) b', ['one']],
  [':slotted(p) { b', ['one']],
])('%s reaches %j', async ([selector, ids]) => {
  const { page } = await withSlot(selector)
  expect(await styled(page)).toEqual(ids)
})

test(':slotted() reaches what a slot outputs later, and the slot keeps its elements', async () => {
  const { page, run } = await withSlot(':slotted(b)')
  await page.evaluate(`$('input').value = 'typed'`)
  await run(`c.ids.push('two')`)
  expect(await styled(page)).toEqual(['one', 'two'])
  expect(await page.evaluate(`$('input').value`)).toBe('typed')
})
