// Controls that a render brings and takes.
import { expect, test } from 'vitest'
import { expectIn, expectText, mounted } from '../support/in-page.js'

const FOCUSED = 'document.activeElement.id'

test.for([
  '<input id="f" autofocus>',
  '<input id="f" :autofocus="true">',
  '<textarea id="f" vg-attr="{ autofocus: true }"></textarea>',
  '<input autofocus hidden><input :autofocus="false"><div id="f" tabindex="-1" autofocus>d</div><input autofocus>',
])('%s takes the focus each time that it appears', async (markup) => {
  const { page } = await mounted(
    `<button @click="c.isAsking = !c.isAsking">ask</button><p vg-if="c.isAsking">${markup}</p>`,
    'isAsking = false',
  )
  for (let count = 0; count < 2; count++) {
    await page.click('button')
    await expectIn(page, FOCUSED).toBe('f')
    await page.click('button')
    await expectText(page, 'p').toBe('')
  }
})

test('autofocus takes the focus from a field only if the user asked for that', async () => {
  const { page, run } = await mounted(
    `<input id="a" autofocus @keydown.enter="c.n++"><input vg-for="i of c.n" :id="'f' + i" autofocus>`,
    'n = 0',
  )
  // The browser's own `autofocus` is now used up.
  await expectIn(page, FOCUSED).toBe('a')
  await page.type('#a', 'x')
  await run('c.n++')
  expect(await page.evaluate(FOCUSED)).toBe('a')
  await page.keyboard.press('Enter')
  await expectIn(page, FOCUSED).toBe('f1')
})

test.for(['@blur', '@focusout', '@change'])(
  'a removal by a render calls no %s handler',
  async (handler) => {
    const { page } = await mounted(
      `<div ${handler}="c.saves++"><input vg-if="c.isEditing" @keydown.esc="c.isEditing = false" ${handler}="c.saves++">
      <p vg-else>cancelled</p></div>`,
      'isEditing = true; saves = 0',
    )
    await page.type('input', 'new')
    await page.keyboard.press('Escape')
    await expectText(page, 'p').toBe('cancelled')
    expect(await page.evaluate('c.saves')).toBe(0)
  },
)

test('the focus that a render gives still blurs the field that had it', async () => {
  const { page } = await mounted(
    `<input @keydown.enter="c.isAsking = true" @blur="c.blurs++"><input vg-if="c.isAsking" autofocus>`,
    'isAsking = false; blurs = 0',
  )
  await page.type('input', '\n')
  await expectIn(page, 'c.blurs').toBe(1)
})
