import { expect, test } from 'vitest'
import { mounted } from '../support/in-page.js'

/** The ids of the elements, or of their pseudo-elements, that a rule has given `order: 1`. */
const styled = (page, pseudo) =>
  page.$$eval(
    '[id]',
    (all, pseudo) =>
      all.filter((one) => getComputedStyle(one, pseudo).order === '1').map(({ id }) => id),
    pseudo,
  )

test('a scoped style reaches its own root and elements, and none of the page or of a child', async () => {
  const { page } = await mounted(
    `<div id="root"><p id="own" vg-if="true"></p><main:Child><p id="slotted"></p></main:Child>
       <div id="holder" vg-content="vugu.HTML('<p id=raw></p>')"></div><svg><g id="shape"/></svg></div>
     <style scoped>div, p, g { order: 1 }</style>`,
    '',
    { 'child.vugu': '<div id="child"><p id="inner"></p><vg-comp expr="c.DefaultSlot"/></div>' },
  )
  expect(await styled(page)).toEqual(['root', 'own', 'slotted', 'holder', 'shape'])
})

test('a child’s scoped style does not reach what its parent puts in a slot', async () => {
  const { page } = await mounted('<main:Child><p id="slotted"></p></main:Child>', '', {
    'child.vugu': `<p id="inner"></p><vg-comp expr="c.DefaultSlot"/><style scoped>p { order: 1 }</style>`,
  })
  expect(await styled(page)).toEqual(['inner'])
})

const SAMPLE = (id) => `<div class="box"><p id="${id}" class="a:b" title="x, y {"></p></div>`

test.for([
  '@media (min-width: 1px) { p { order: 1 } }',
  '@supports (order: 1) { @layer base { .box > p { order: 1 } } }',
  '.box { p { order: 1 } }',
  '.box { color: red; & > p { order: 1 } }',
  'p { .box & { order: 1 } }',
  'p { @media (min-width: 1px) { order: 1 } }',
  'p { &:not(.other, .more) { order: 1 } }',
  'p { body & { order: 1 } }',
  'body p:first-child { order: 1 }',
  ':is(h1, p) { order: 1 }',
  '.box > * { order: 1 }',
  '[title="x, y {"] { order: 1 }',
  '/* h1, { */ .a\\:b /* } */ { content: "}"; order: 1 }',
  '@keyframes move { from { order: 1 } to { order: 1 } } p { animation: move 1000s }',
])('scoped: %s', async (css) => {
  const { page } = await mounted(`${SAMPLE('own')}<main:Child/><style scoped>${css}</style>`, '', {
    'child.vugu': SAMPLE('other'),
  })
  expect(await styled(page)).toEqual(['own'])
})

test('a scoped style reaches pseudo-elements', async () => {
  const { page } = await mounted(
    `${SAMPLE('own')}<main:Child/><style scoped>p::before, p:after { content: ''; order: 1 }</style>`,
    '',
    { 'child.vugu': SAMPLE('other') },
  )
  expect([await styled(page, '::before'), await styled(page, '::after')]).toEqual([
    ['own'],
    ['own'],
  ])
})

test('the scope survives vg-attr and a bound class, and a plain style beside it is global', async () => {
  const { page, run } = await mounted(
    `<p id="own" vg-attr="c.more" :class="c.name"></p><main:Child/>
     <style scoped>p { order: 1 }</style><style>b { order: 1 }</style>`,
    `more = { title: 'a' }; name = 'a'`,
    { 'child.vugu': '<p id="other"></p><b id="bold"></b>' },
  )
  await run(`c.more = {}; c.name = 'b'`)
  expect(await styled(page)).toEqual(['own', 'bold'])
})
