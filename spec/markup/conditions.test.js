// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { show } from '../support/app.js'

test('the first branch that holds is shown', async () => {
  const { html, set } = await show(
    `<b vg-if="c.n > 1">many</b> <!-- or -->
     <i vg-else-if="c.n">one</i>
     <vg-template vg-else>none</vg-template>.`,
    { n: 2 },
  )
  const seen = [html()]
  for (const n of [1, 0, 2]) seen.push(await set({ n }).then(html))
  expect(seen).toEqual(['<b>many</b>.', '<i>one</i>.', 'none.', '<b>many</b>.'])
})

test('a branch that is not shown is not evaluated', async () => {
  const source = '<p vg-if="!c.user">-</p><p vg-else-if="c.user.id" :id="c.user.id"></p>'
  expect((await show(source, { user: null })).html()).toBe('<p>-</p>')
})

test('a second vg-if starts a new chain', async () => {
  const { html } = await show('<b vg-if="1"></b> <i vg-if="0"></i><u vg-else></u>')
  expect(html()).toBe('<b></b> <u></u>')
})

test('branches share no element, and their siblings stay', async () => {
  const { findAll, set } = await show('<input vg-if="c.on"><input vg-else><input>', { on: true })
  const [first, sibling] = findAll('input')
  await set({ on: false })
  expect(findAll('input')[0]).not.toBe(first)
  expect(findAll('input')[1]).toBe(sibling)
})

test('beside vg-for, the condition is tested in each iteration', async () => {
  const source = '<b vg-if="n % 2" vg-for="n of c.all">{{ n }}</b><i vg-else>none</i>'
  const { html, set } = await show(source, { all: [1, 2, 3] })
  expect(html()).toBe('<b>1</b><b>3</b>')
  await set({ all: [2] })
  expect(html()).toBe('<i>none</i>')
})

test('a loop may be the last branch', async () => {
  const source = '<i vg-if="!c.n">none</i><b vg-else vg-for="n of c.n">{{ n }}</b>'
  const { html, set } = await show(source, { n: 0 })
  await set({ n: 2 })
  expect(html()).toBe('<b>0</b><b>1</b>')
})
