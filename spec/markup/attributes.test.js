// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { show } from '../support/app.js'

const attributesOf = (element) =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]))

describe.each([
  [':name', (name) => `:${name}="c.v"`],
  ['vg-attr', (name) => `vg-attr="{ '${name}': c.v }"`],
])('an attribute bound by %s', (_, bind) => {
  /** The text of the attribute for each value in turn. */
  async function texts(name, values, written = '') {
    const { find, set } = await show(`<p ${written} ${bind(name)}></p>`, { v: 'first' })
    const seen = []
    for (const v of values) seen.push(await set({ v }).then(() => find('p').getAttribute(name)))
    return seen
  }

  test('is omitted for false, null and undefined, and empty for true', async () => {
    const values = [false, true, null, 0, undefined, '', '"<&']
    expect(await texts('title', values)).toEqual([null, '', null, '0', null, '', '"<&'])
  })

  test('takes the place of a static one', async () => {
    expect(await texts('hidden', ['a', false, null], 'hidden')).toEqual(['a', null, null])
  })

  test.each(['aria-pressed', 'draggable', 'spellcheck', 'contenteditable', 'writingsuggestions'])(
    'keeps true and false in %s',
    async (name) => expect(await texts(name, [true, false, null])).toEqual(['true', 'false', null]),
  )

  test('adds strings, arrays and objects to the static class', async () => {
    const values = ['b', ['b', false, ['c'], { d: 1 }], { b: true, c: 0 }, null]
    expect(await texts('class', values, 'class="a"')).toEqual(['a b', 'a b c d', 'a b', 'a'])
    expect(await texts('class', [{}])).toEqual([null])
  })

  test('adds strings, arrays and objects to the static style', async () => {
    const values = [
      'left:0',
      { zIndex: 0, '--myGap': '1px', color: null },
      ['a:1;', { b: 2 }],
      false,
    ]
    expect(await texts('style', values, 'style="top: 0; "')).toEqual([
      'top: 0; left:0',
      'top: 0; z-index: 0; --myGap: 1px',
      'top: 0; a:1; b: 2',
      'top: 0; ',
    ])
  })
})

test('vg-attr takes each kind of list, and removes what drops out', async () => {
  const { find, set } = await show('<p id="p" vg-attr="c.v" :lang="`en`"></p>', { v: null })
  for (const [v, added] of [
    [
      { a: 1, b: true, lang: 'overridden' },
      { a: '1', b: '' },
    ],
    [new Map([['b', 2]]), { b: '2' }],
    [
      [
        { Key: 'c', Val: 3 },
        { key: 'id', val: 'q' },
      ],
      { c: '3', id: 'q' },
    ],
    [{ AttributeList: () => [{ Key: 'd', Val: 4 }] }, { d: '4' }],
    [undefined, {}],
  ]) {
    await set({ v })
    expect(attributesOf(find('p'))).toEqual({ id: 'p', lang: 'en', ...added })
  }
})

test('vg-attr sees a change inside the same object', async () => {
  const { c, html, set } = await show('<p :="c.v"></p>', { v: { a: 1 } })
  c.v.a = 2
  await set({})
  expect(html()).toBe('<p a="2"></p>')
})

test('.name sets a property to the value itself', async () => {
  const source = '<p .myData="c.v" .tab-index="3" .TITLE="`t`"></p>'
  const { c, find, set } = await show(source, { v: new Date() })
  expect(find('p').myData).toBe(c.v)
  await set({ v: undefined })
  expect(find('p')).toMatchObject({ myData: undefined, tabIndex: 3, title: 't' })
})

test(':value and :checked set the attribute and the live state', async () => {
  const source = '<input type="checkbox" :checked="c.on"><input :value="c.text">'
  const { findAll, html, set } = await show(source, { on: false, text: 'a' })
  const [box, field] = findAll('input')
  box.checked = false
  field.value = 'typed'
  await set({ on: true, text: 'b' })
  expect([box.checked, field.value]).toEqual([true, 'b'])
  expect(html()).toBe('<input type="checkbox" checked=""><input value="b">')
})

describe.each([0, NaN, 0n])('the number %s', (v) => {
  test('turns a boolean attribute off', async () => {
    const { html } = await show(
      '<button :disabled="c.v" :hidden="c.v"></button><input vg-attr="{ required: c.v, checked: c.v }">',
      { v },
    )
    expect(html()).toBe('<button></button><input>')
  })

  test("is text in any other, and in a custom element's own", async () => {
    const { html } = await show(
      '<p :title="c.v"></p><their-tabs :selected="c.v" :disabled="c.v"/>',
      { v },
    )
    expect(html()).toBe(`<p title="${v}"></p><their-tabs selected="${v}"></their-tabs>`)
  })
})
