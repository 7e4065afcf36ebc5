// Libraries such as htmx and Turbo save, replace and restore parts of the page.
import { expect, test } from 'vitest'
import { expectIn, expectText, openWith, script } from '../support/in-page.js'

const CARD = `<template vugu="x-card">
  <section>(<vg-comp expr="c.Heading"></vg-comp>:<vg-comp expr="c.DefaultSlot" vg-if="c.isOpen"></vg-comp>)</section>
  ${script('isOpen = false; Heading = null')}
</template>`

const RESTORES = {
  innerHTML: `{ const saved = box.innerHTML; box.innerHTML = ''; box.innerHTML = saved }`,
  cloneNode: 'box.replaceWith(box.cloneNode(true))',
}

test.for(Object.entries(RESTORES))(
  'a tag that is put back by %s shows once, with its first children',
  async ([, restore]) => {
    const { page } = await openWith(
      `${CARD}<div id="box"><x-card is-open><b slot="heading">a</b>b<x-card id="inner">c</x-card></x-card><x-card></x-card></div>`,
    )
    const shown = () => expectIn(page, `box.textContent.replace(/\\s/g, '')`)
    await shown().toBe('(a:b(:))(:)')
    for (let count = 0; count < 2; count++) {
      await page.evaluate(`${restore}; api.scan()`)
      await shown().toBe('(a:b(:))(:)')
    }
    await page.evaluate('inner.isOpen = true')
    await shown().toBe('(a:b(:c))(:)')
    expect(await page.$('#box template')).toBe(null)
  },
)

test('a copy of a tag takes the children that it is given', async () => {
  const { page } = await openWith(`${CARD}<x-card id="card" is-open>a</x-card>`)
  await expectText(page, 'section').toBe('(:a)')
  await page.evaluate(
    `card.after(Object.assign(card.cloneNode(true), { id: '', textContent: 'b' }))`,
  )
  await expectText(page, 'section').toBe('(:a)|(:b)')
})

const ROOT = {
  'root.vugu': `<p @ping.window="log.push('ping')">app</p><style>p { color: red }</style>
    <script type="module">
      const log = (window.log ??= [])
      export default class { init() { log.push('init') } destroy() { log.push('destroy') } }
    </script>`,
}
const NESTED = '<main id="box"><div><div id="app" vugu-mount="root.vugu"></div></div></main>'

test('the app of a vugu-mount ends when that leaves the page, and starts when it returns', async () => {
  const { page } = await openWith(NESTED, ROOT)
  await expectText(page, 'p').toBe('app')
  await page.evaluate(`window.kept = app; box.innerHTML = ''`)
  await page.evaluate(`dispatchEvent(new Event('ping'))`)
  expect(await page.evaluate(`[log, document.querySelector('style')]`)).toEqual([
    ['init', 'destroy'],
    null,
  ])
  await page.evaluate('box.append(kept)')
  await expectText(page, 'p').toBe('app')
})

test('a move is no removal', async () => {
  const { page } = await openWith(`${NESTED}<aside id="side"></aside>`, ROOT)
  await expectText(page, 'p').toBe('app')
  await page.evaluate('side.append(app)')
  await page.evaluate('box.remove()')
  expect(await page.evaluate('log')).toEqual(['init'])
  await page.evaluate('side.remove()')
  expect(await page.evaluate('log')).toEqual(['init', 'destroy'])
})

test('with two copies of the library, a root starts once, and there is a warning', async () => {
  const { page, expectConsole } = await openWith(
    `<script type="module" src="/vugu.js?v=2"></script>${NESTED}`,
    ROOT,
  )
  expectConsole(/second copy of the library, \S+vugu\.js\?v=2/)
  await page.evaluate(
    `Promise.all([api.scan(), import('/vugu.js?v=2').then(({ scan }) => scan())]).then(() => {})`,
  )
  expect(await page.evaluate('log')).toEqual(['init'])
})
