// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { markupOf, settled, show } from '../support/app.js'
import { expectFault, rendered } from './faults.js'

test('its children go to the end of the element, update there, and leave with it', async () => {
  const { html, set, find } = await show(
    '<div vg-if="c.on"><vg-teleport to="#far"><b @click="c.n++">{{ c.n }}</b>!</vg-teleport></div><p id="far">a</p>',
    { on: true, n: 1 },
  )
  find('b').click()
  await settled()
  expect(html()).toBe('<div></div><p id="far">a<b>2</b>!</p>')
  await set({ on: false })
  expect(find('p').innerHTML).toBe('a')
})

test('nothing is left in the body after unmount, of nested ones either', async () => {
  const { app, target } = await show(
    '<vg-teleport to="body"><p><vg-teleport to="body"><b/></vg-teleport></p></vg-teleport>',
  )
  expect(markupOf(document.body)).toBe('<div></div><p></p><b></b>')
  app.unmount()
  expect([...document.body.childNodes]).toEqual([target])
})

test(':to takes a selector, an element or null, and the nodes move along', async () => {
  const { html, set, find } = await show('<p/><vg-teleport :to="c.to"><b/></vg-teleport><i/>', {
    to: 'p',
  })
  const bold = find('b')
  for (const [to, expected] of [
    [find('i'), '<p></p><i><b></b></i>'],
    [null, '<p></p><b></b><i></i>'],
    ['p', '<p><b></b></p><i></i>'],
  ]) {
    await set({ to })
    expect(html()).toBe(expected)
    expect(find('b')).toBe(bold)
  }
})

test('it follows a destination that is replaced or emptied', async () => {
  const { html, set, find } = await show(
    '<p vg-key="c.n"/><vg-teleport to="p"><b>{{ c.n }}</b></vg-teleport>',
    { n: 1 },
  )
  await set({ n: 2 })
  expect(html()).toBe('<p><b>2</b></p>')
  find('p').replaceChildren()
  await set({})
  expect(html()).toBe('<p><b>2</b></p>')
})

test('its content is of the kind that its destination holds', async () => {
  const { find } = await show(
    '<svg><vg-teleport to="p"><a id="a"/></vg-teleport></svg><p><vg-teleport to="svg"><a id="b"/></vg-teleport></p>',
  )
  expect([find('#a'), find('#b')].map(({ namespaceURI }) => namespaceURI.split('/').pop())).toEqual(
    ['xhtml', 'svg'],
  )
})

test.each(['#nowhere', '>>', 5, 'b'])(
  'the destination %j is reported once, and nothing is lost',
  async (to) => {
    const errors = []
    const { html, set } = await show(
      '\n <p><vg-teleport :to="c.to"><b/></vg-teleport></p><i/>',
      { to: 'i' },
      { onError: (error) => errors.push(error) },
    )
    await set({ to })
    await set({})
    expect(errors).toMatchObject([{ code: 'missing-destination', line: 2, column: 5 }])
    expect(html()).toBe('<p><b></b></p><i></i>')
  },
)

test('static rendering writes its children in place', async () => {
  expect(await rendered('<div><vg-teleport to="body"><p>{{ 1 }}</p></vg-teleport></div>')).toBe(
    '<div><p>1</p></div>',
  )
})

test.each([
  ['‸<vg-teleport></vg-teleport>', 'missing-attribute', 'to="…"'],
  ['‸<vg-teleport to=" "></vg-teleport>', 'missing-attribute', 'to="…"'],
  ['<vg-teleport to="body" ‸class="a"></vg-teleport>', 'misplaced-directive', 'on an element'],
  ['<vg-teleport to="body" ‸:disabled="1"/>', 'vue-syntax', ':to with null'],
  ['‸<vg-telport to="body"/>', 'unknown-directive', '<vg-teleport>'],
])('%s is a fault', (marked, code, message) => expectFault(marked, code, message))

test.each([
  ['text', '{{ c.n || null }}', ['2', '', '1']],
  ['a list', '<i vg-for="c.n">a</i>', ['<i>a</i><i>a</i>', '', '<i>a</i>']],
  ['a branch', '<i vg-if="c.n">a</i>', ['<i>a</i>', '', '<i>a</i>']],
])(
  "it keeps its nodes, after the destination's own, while %s there changes",
  async (_, own, steps) => {
    const { find, set } = await show(`<p>${own}</p><vg-teleport to="p"><b/></vg-teleport>`, {
      n: 1,
    })
    const bold = find('b')
    for (const [index, n] of [2, 0, 1].entries()) {
      await set({ n })
      expect(markupOf(find('p'))).toBe(`${steps[index]}<b></b>`)
      expect(find('b')).toBe(bold)
    }
  },
)

test('its destination may be in a later one, and it takes vg-show', async () => {
  const { html } = await show(
    '<vg-teleport to="i" vg-show="0"><b/></vg-teleport><vg-teleport to="p"><i/></vg-teleport><p/>',
  )
  expect(html()).toBe('<p><i><b style="display: none;"></b></i></p>')
})
