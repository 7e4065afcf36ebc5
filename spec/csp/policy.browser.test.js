import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { expectIn, expectText, PANEL } from '../support/in-page.js'

const index = (body) => `<!doctype html><meta charset="utf-8">
<script type="module" nonce="abc" src="/vugu.js"></script>${body}`

const under = (policy, files) => open(files, { headers: { 'content-security-policy': policy } })

const APP = {
  'index.html': index(`<div id="app" vugu-mount="root.vugu"></div>
    <template vugu="x-a"><i>inline</i></template><x-a></x-a>`),
  'root.vugu': `<button @click="c.n++">{{ word }} {{ c.n }} <main:Typed/></button>
    <p vg-content="vugu.HTML('<b>markup</b>')"></p><p .innerHTML="vugu.HTML('<b>property</b>')"></p>
    <u vg-js-populate="value.textContent = window.fromScript"></u>
    <script src="page.js"></script>
    <script type="module">import { word } from './word.js'; export default class { n = 0 }</script>`,
  'typed.vugu': `{{ kind }}<script lang="ts">const kind: string = 'typed'</script>`,
  'word.js': `export const word = 'count'`,
  'page.js': `window.fromScript = 'script'`,
}

const TRUSTED_TYPES = `require-trusted-types-for 'script'; trusted-types vugu lit-html`

test.for([
  `script-src 'nonce-abc'`,
  `script-src 'nonce-abc' 'strict-dynamic'`,
  `default-src 'self'; script-src 'self' blob:`,
  `script-src 'self' 'unsafe-eval'`,
  `script-src 'nonce-abc'; ${TRUSTED_TYPES}`,
  `script-src 'self' 'unsafe-eval'; ${TRUSTED_TYPES}`,
])('an app runs under %s', async (policy) => {
  const { page } = await under(policy, APP)
  await expectText(page, 'button,b,u,i').toBe('count 0 typed|markup|property|script|inline')
  await page.click('button')
  await expectText(page, 'button').toBe('count 1 typed')
})

test('where neither eval nor blob: is allowed, one error names the directive', async () => {
  const { page, logged, allowConsole } = await under(`script-src 'self'`, APP)
  allowConsole('Content Security Policy')
  await page.evaluate(`import('/vugu.js').then(({ scan }) => scan())`)
  await expectText(page, PANEL).toMatch(/Add blob: or a nonce to script-src/)
  expect(await page.$$(`${PANEL} pre`)).toHaveLength(1)
  expect(logged.filter((text) => text.startsWith('[vugu]'))).toHaveLength(1)
  expect(await page.$eval(PANEL, (panel) => getComputedStyle(panel).position)).toBe('fixed')
})

const STYLED = `<p id="a">a</p><p id="b">b</p><p id="c" style="order: 3">c</p><p id="d" :style="{ order: 4 }">d</p>
  <style scoped>#a { order: 1 }</style><link rel="stylesheet" href="b.css">`
const ORDERS = `[...document.querySelectorAll('p')].map((p) => getComputedStyle(p).order).join()`

test('styles, links and inline scripts carry the page’s nonce, and style attributes apply', async () => {
  const { page, allowConsole } = await under(`script-src 'nonce-abc'; style-src 'nonce-abc'`, {
    'index.html': index('<div vugu-mount="root.vugu"></div>'),
    'root.vugu': `${STYLED}<script>window.ran = true</script>`,
    'b.css': '#b { order: 2 }',
  })
  // The one attempt that shows whether the attribute is allowed.
  allowConsole('Applying inline style')
  await expectIn(page, ORDERS).toBe('1,2,3,4')
  expect(await page.evaluate('ran')).toBe(true)
})

test('styles take the nonce of the page’s styles, where that is another', async () => {
  const { page } = await under(`script-src 'nonce-abc'; style-src 'nonce-xyz'`, {
    'index.html': index('<style nonce="xyz"></style><div vugu-mount="root.vugu"></div>'),
    'root.vugu': '<p>a</p><style>p { order: 1 }</style>',
  })
  await expectIn(page, ORDERS).toBe('1')
})

test('lines stay true without eval', async () => {
  const { page, expectConsole } = await under(`script-src 'nonce-abc'`, {
    'index.html': index('<div vugu-mount="root.vugu"></div>'),
    'root.vugu': '<p></p>\n<script type="module">\n\n  null.a\n</script>',
  })
  expectConsole('root.vugu:4:')
  await expectText(page, PANEL).toContain('> 4 | null.a')
})

test('a file that connect-src forbids is reported', async () => {
  const { page, allowConsole } = await under(`script-src 'nonce-abc'; connect-src 'none'`, APP)
  allowConsole('root.vugu')
  await expectText(page, PANEL).toContain('root.vugu could not be read')
  await expectText(page, 'i').toBe('inline')
})

const underTrustedTypes = (root, files) =>
  under(TRUSTED_TYPES, {
    'index.html': index('<div vugu-mount="root.vugu"></div>'),
    'root.vugu': root,
    ...files,
  })

test('under Trusted Types, all that the author wrote literally works', async () => {
  const { page } = await underTrustedTypes(
    `<div>
      <button id="a" onclick="ran.push('onclick')">a</button>
      <button id="b" onclick="ran.push('beside vg-attr')" vg-attr="{ title: 1 }">b</button>
      <button id="c" :onclick="vugu.HTML('ran.push(&quot;trusted&quot;)')">c</button>
      <object data="plan.svg"></object><object data="plan.svg" vg-attr="{ title: 1 }"></object>
      <embed src="plan.svg"><iframe srcdoc="<p>framed</p>"></iframe>
      <script>ran.push('inline')</script><script src="inner.js"></script>
      <script type="application/json" vg-content="'[1]'"></script>
    </div>
    <script>window.ran = []</script>
    <link rel="stylesheet" href="a.css" onload="ran.push('onload')">`,
    {
      'plan.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'inner.js': `ran.push('src')`,
      'a.css': '',
    },
  )
  await page.waitForSelector('#c')
  for (const id of ['#a', '#b', '#c']) await page.click(id)
  await expectIn(page, 'ran.toSorted()').toEqual([
    'beside vg-attr',
    'inline',
    'onclick',
    'onload',
    'src',
    'trusted',
  ])
  expect(await page.$$eval('[data], embed[src], [srcdoc]', (all) => all.length)).toBe(4)
  await expectText(page, '[type$=json]').toBe('[1]')
})

test('data is not vouched for: the refusal is reported at its place, and the rest shows', async () => {
  const { page, expectConsole, allowConsole } = await underTrustedTypes(
    `<p>shown</p>\n<object :data="'plan.svg'"></object>`,
  )
  allowConsole('TrustedScriptURL')
  expectConsole(/render-failed[^]*root\.vugu:2:/)
  await expectText(page, 'p').toBe('shown')
})
