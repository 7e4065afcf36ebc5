import { expect, test } from 'vitest'
import { mounted } from '../support/in-page.js'
import { styled } from './styled.js'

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
  '@container (min-width: 1px) { p { order: 1 } } .box { container-type: inline-size }',
  '@starting-style { p { color: red } } p { order: 1 }',
  '@\\6b eyframes move { from, to { order: 1 } } p { animation: move 1000s }',
  '@page :first { @top-left { content: "a" } } @font-feature-values A { @swash { b: 1 } } p { order: 1 }',
  '@property --n { syntax: "<integer>"; inherits: false; initial-value: 1 } p { order: var(--n) }',
  '<!-- @media (min-width: 1px) { p { order: 1 } } -->',
  '.\\61 \\3a \\62 { order: 1 }',
  'p /* a */ , /* b */ h1 { order: 1 }',
  'p { background: url(data:,a{b;c/*); order: 1 }',
  'p { order: 1 } div, { order: 1 } .box > { order: 1 } div: { order: 1 }',
  'p { order: 1',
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

test.for([
  'p:BEFORE',
  'p:\\62 efore',
  'p::b\\65 fore',
  '.box ::before',
  'p { &::before',
  'p/**/::before',
])('the pseudo-element in %s is scoped', async (selector) => {
  const { page } = await mounted(
    `${SAMPLE('own')}<main:Child/><style scoped>${selector} { content: ''; order: 1 }</style>`,
    '',
    { 'child.vugu': SAMPLE('other') },
  )
  expect(await styled(page, '::before')).toEqual(['own'])
})

test.for([
  '@scope (.box) { p { order: 1 } }',
  '@scope (p) { order: 1 }',
  '@scope (p) { & { order: 1 } }',
])('%s reaches no element of a child', async (css) => {
  const { page } = await mounted(`${SAMPLE('own')}<main:Child/><style scoped>${css}</style>`, '', {
    'child.vugu': SAMPLE('other'),
  })
  // Not every browser has @scope.
  const hasScope = await page.evaluate(`'CSSScopeRule' in window`)
  expect(await styled(page)).toEqual(hasScope ? ['own'] : [])
})

test('a custom property keeps the braces in its value', async () => {
  const { page } = await mounted(
    '<p></p><style scoped>p { --a: {b{c:d} } e {f}; order: 1 }</style>',
  )
  expect(await page.evaluate(`getComputedStyle($('p')).getPropertyValue('--a').trim()`)).toBe(
    '{b{c:d} } e {f}',
  )
})

test('a selector from {{ }} is scoped as a written one is', async () => {
  const { page, run } = await mounted(
    `${SAMPLE('own')}<main:Child/><style scoped>{{ c.selector }} { order: 1 }</style>`,
    `selector = 'p, h1'`,
    { 'child.vugu': SAMPLE('other') },
  )
  expect(await styled(page)).toEqual(['own'])
  await run(`c.selector = 'h1'`)
  expect(await styled(page)).toEqual([])
})
