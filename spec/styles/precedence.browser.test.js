import { expect, test } from 'vitest'
import { mounted } from '../support/in-page.js'

const SHELF = `<div class="shelf" id="top"><p class="jar"></p><p class="jar full" id="it"></p></div>`
const ORDER = `getComputedStyle($('#it')).order`

/** Selectors of `#it`, flat and nested, with many specificities. `%` stands for the declaration. */
const RULES = [
  '* {%}',
  '*|* {%}',
  ':where(.jar) {%}',
  ':is(*, :where(#it)) {%}',
  ':where(.shelf) { > * {%} }',
  '.shelf { :where(&) > * {%} }',
  '@scope (#it) { :where(:scope) {%} }',
  'p {%}',
  ':not(b) {%}',
  ':where(.shelf) { p {%} }',
  '.shelf { :where(&) p {%} }',
  '@scope (.shelf) { p {%} }',
  '.shelf { @scope (&) { p {%} } }',
  'div p {%}',
  'div { p {%} }',
  'p { & + & {%} }',
  'p { + & {%} }',
  'p { && {%} }',
  'p { :nth-child(2 of &) {%} }',
  'body div p {%}',
  '.jar {%}',
  '.jar { & {%} }',
  '.shelf { * {%} }',
  '.jar { @media (min-width: 1px) {%} }',
  '.shelf { :not(&) {%} }',
  'p { :is(&, .full) {%} }',
  'p.jar {%}',
  'p { &.jar {%} }',
  '.shelf .jar {%}',
  '.shelf { .jar {%} }',
  '.jar { .shelf & {%} }',
  '.jar { & + & {%} }',
  '.shelf { @supports (order: 1) { .jar { &.full {%} } } }',
  '.shelf .jar.full {%}',
  '.shelf, #none { .jar {%} }',
  '#it {%}',
  '#top .jar {%}',
  '#top { p { & + & {%} } }',
]

test('of any two rules, the same one wins with scoped as without', async () => {
  const { page } = await mounted('')
  const sheet = RULES.map((rule, index) => rule.replace('%', `--rule-${index}: 1`)).join('\n')
  const pairs = RULES.flatMap((first) => RULES.map((second) => [first, second]))
  const contests = pairs
    .flatMap((pair, index) => pair.map((rule, turn) => rule.replace('%', `--${index}: ${turn}`)))
    .join('\n')
  const outcomes = (scoped) =>
    page.evaluate(
      async (source, names) => {
        const app = await window.api.mount(window.api.compile(source), '#app')
        const style = getComputedStyle(document.querySelector('#it'))
        const values = names.map((name) => style.getPropertyValue(name).trim())
        app.unmount()
        return values
      },
      `${SHELF}<style ${scoped}>${sheet}\n${contests}</style>`,
      [...RULES.map((_, index) => `--rule-${index}`), ...pairs.map((_, index) => `--${index}`)],
    )
  await page.evaluate('app.unmount()')
  const labels = [...RULES, ...pairs.map((pair) => pair.join(' then '))]
  const labelled = (values) => values.map((value, index) => `${labels[index]}: ${value}`)
  const plain = await outcomes('')
  expect(plain).toContain('0')
  expect(labelled(await outcomes('scoped'))).toEqual(labelled(plain))
})

test.for([
  '.shelf { .jar { order: 1 } } .shelf .jar { order: 2 }',
  '.shelf .jar { order: 1 } .shelf :deep(.jar) { order: 2 }',
  '.shelf :deep(.jar) { order: 1 } .shelf .jar { order: 2 }',
  '.shelf { :deep(.jar) { order: 1 } } .shelf .jar { order: 2 }',
  '.shelf :deep(.jar, #none) { order: 1 } .shelf .jar { order: 2 }',
  '.jar { order: 1 } :global(.jar) { order: 2 }',
  ':global(.jar) { order: 1 } .jar { order: 2 }',
  '@layer a, b; @layer b { p { order: 2 } } @layer a { #it { order: 1 } }',
])('the order is 2 in %s', async (css) => {
  const { page } = await mounted(`${SHELF}<style scoped>${css}</style>`)
  expect(await page.evaluate(ORDER)).toBe('2')
})

test.for([
  ['p { order: 1 }', 'p', '1'],
  ['p { order: 1 }', '.jar', '1'],
  ['.shelf { p { order: 1 } }', '.shelf p', '1'],
  [':where(.shelf) { p { order: 1 } }', 'p', '1'],
  ['p { order: 1 }', '.jar.full', '2'],
  ['* { order: 1 }', '*', '2'],
  [':where(.jar) { order: 1 }', '*', '2'],
  [':where(.shelf) { :where(p) { order: 1 } }', '*', '2'],
  [':deep(*) { order: 1 }', '*', '2'],
])('scoped %s against a later %s of the page gives %s', async ([css, selector, order]) => {
  const { page } = await mounted(`${SHELF}<style scoped>${css}</style>`)
  await page.evaluate(
    `document.body.insertAdjacentHTML('beforeend', '<style>${selector} { order: 2 }</style>')`,
  )
  expect(await page.evaluate(ORDER)).toBe(order)
})
