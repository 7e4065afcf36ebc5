import { expect, test } from 'vitest'
import { expectIn, expectText, mounted, openWith, PANEL, script } from '../support/in-page.js'

const SHEETS = `[...document.querySelectorAll('style,link')].map((one) => one.textContent || new URL(one.href).pathname)`
const ORDER = `getComputedStyle($('p')).order`

const slowScript = (code) => (request, response) =>
  setTimeout(() => response.setHeader('content-type', 'text/javascript').end(code), 200)

test('styles and links are added once, in order, and leave with the last instance', async () => {
  const { page, run } = await mounted('<main:Item vg-for="c.n"/>', 'n = 3', {
    'item.vugu':
      '<style>a{}</style><p></p><link rel="stylesheet" href="ui/item.css"><style>b{}</style>',
    'ui/item.css': 'p { order: 2 }',
  })
  await expectIn(page, ORDER).toBe('2')
  await run('c.n = 1')
  expect(await page.evaluate(SHEETS)).toEqual(['a{}', '/ui/item.css', 'b{}'])
  await run('c.n = 0')
  expect(await page.evaluate(SHEETS)).toEqual([])
})

test('elements in the page share a style, until the last is removed', async () => {
  const { page } = await openWith(
    '<template vugu="x-a">a<style>p{}</style></template><x-a id="one"></x-a><x-a id="two"></x-a>',
  )
  await expectText(page, 'x-a').toBe('a|a')
  await page.evaluate('one.remove()')
  expect(await page.evaluate(SHEETS)).toEqual(['p{}'])
  await page.evaluate('two.remove()')
  expect(await page.evaluate(SHEETS)).toEqual([])
})

test('a style takes vg-if, and comes back at its place', async () => {
  const { page, run } = await mounted(
    '<p></p><style>a{}</style><style vg-if="c.on">b{}</style><style>i{}</style>',
    'on = false',
  )
  expect(await page.evaluate(SHEETS)).toEqual(['a{}', 'i{}'])
  await run('c.on = true')
  expect(await page.evaluate(SHEETS)).toEqual(['a{}', 'b{}', 'i{}'])
  await page.evaluate('app.unmount()')
  expect(await page.evaluate(SHEETS)).toEqual([])
})

test('url() and @import are relative to the file', async () => {
  const { page, server } = await openWith('<div vugu-mount="ui/box.vugu"></div>', {
    'ui/box.vugu': `<p>a</p><style>@import 'more.css'; p { background: url(img/dot.svg) }</style>`,
    'ui/more.css': 'p { order: 3 }',
    'ui/img/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  })
  await expectIn(
    page,
    `[...document.querySelectorAll('p')].map((p) => getComputedStyle(p).order)`,
  ).toEqual(['3'])
  await expect.poll(() => server.requests).toContain('ui/img/dot.svg')
})

test('page scripts run once, in order, before the first rendered', async () => {
  const { page, run } = await mounted('<main:Item vg-for="c.n"/>', 'n = 2', {
    'item.vugu': `<p vg-js-populate="ran.push('populate')"></p>
      <script src="slow.js"></script><script>ran.push('inline')</script>
      <script type="module" src="quick.js"></script>
      ${script(`rendered({ first }) { if (first) ran.push('rendered') }`)}`,
    'slow.js': slowScript(`window.ran = ['slow']`),
    'quick.js': `ran.push('quick')`,
  })
  expect(await page.evaluate('ran.join()')).toBe(
    'slow,inline,quick,populate,populate,rendered,rendered',
  )
  await run('c.n = 0; ran.length = 0')
  await run('c.n = 1')
  expect(await page.evaluate('ran.join()')).toBe('populate,rendered')
})

test('two apps that need one script both wait for it', async () => {
  const { page, server } = await openWith(
    `<x-a></x-a><x-a></x-a><template vugu="x-a"><p vg-js-populate="value.textContent = window.word"></p>
     <script src="slow.js"></script></template>`,
    { 'slow.js': slowScript(`window.word = 'loaded'`) },
  )
  await expectText(page, 'p').toBe('loaded|loaded')
  expect(server.requests.filter((path) => path === 'slow.js')).toHaveLength(1)
})

test('a script takes vg-if', async () => {
  const { page, run } = await mounted(
    '<script vg-if="c.on">window.ran = true</script>',
    'on = false',
  )
  expect(await page.evaluate(`'ran' in window`)).toBe(false)
  await run('c.on = true')
  expect(await page.evaluate('ran')).toBe(true)
})

test('a missing script is reported, and the app goes on', async () => {
  const { page, expectConsole, allowConsole } = await mounted(
    '<p>on</p><script src="gone.js"></script>',
  )
  expectConsole('fetch-failed')
  allowConsole('gone.js')
  await expectText(page, PANEL).toContain('gone.js could not be read')
  await expectText(page, 'p').toBe('on')
})

test('an app in a shadow root has its styles there', async () => {
  const { page } = await openWith(
    '<div id="host"></div><template vugu="x-a"><p></p><style>p { order: 4 }</style></template>',
  )
  await page.evaluate(`host.attachShadow({ mode: 'open' }).innerHTML = '<x-a></x-a>'; api.scan()`)
  expect(await page.evaluate(`getComputedStyle(host.shadowRoot.querySelector('p')).order`)).toBe(
    '4',
  )
  expect(await page.evaluate(SHEETS)).toEqual([])
})
