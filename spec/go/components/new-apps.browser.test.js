// Apps that were not written for Vugu's generator.
import { expect, test } from 'vitest'
import { expectText } from '../../support/in-page.js'
import { go, openApp } from '../apps/app.js'

test('vg-if and vg-for work on a top element, whatever the other files use', async () => {
  const { page } = await openApp({
    'root.vugu': '<div><main:Modal></main:Modal><main:Rows></main:Rows></div>',
    'modal.vugu': '<p vg-if="false">modal</p>',
    'rows.vugu': '<p vg-for="i := range 3" vg-content="i"></p>',
  })
  await expectText(page, 'p').toBe('0|1|2')
})

test('a model gets the number of a choice, whatever its text', async () => {
  const { page } = await openApp({
    'root.vugu': `<select id="size" vg-model="c.Size"><option vg-for="size := range Size(3)" :value="size">{{ size }}</option></select>
      <select id="rate" vg-model="c.Rate"><option :value="0.25">a</option><option :value="0.5">b</option></select>
      <input type="checkbox" vg-model="c.Sizes" :value="Size(2)">
      <p :title="c.Size">{{ c.Size }} {{ c.Rate * 4 == 1 }} {{ c.Sizes }}</p>
      ${go(`type Size int
        func (size Size) String() string { return []string{"S", "M", "L"}[size] }
        type Root struct{ Size Size; Rate float64; Sizes []Size }
        func (c *Root) Init() { c.Size, c.Rate = 1, 0.5 }`)}`,
  })
  await expectText(page, 'option:checked').toBe('M|b')
  await page.select('#size', '2')
  await page.select('#rate', '0.25')
  await page.click('input')
  await expectText(page, 'p').toBe('L true [L]')
  expect(await page.$eval('p', ({ title }) => title)).toBe('L')
})
