import { expect, test } from 'vitest'
import { open } from '../support/browser.js'

const pageWith = (body) => ({
  'index.html': `<!doctype html><script type="module" src="/vugu.js"></script>
    <template vugu="user-card">
      <p :="c.AttrMap">{{ c.name }}<vg-comp expr="c.DefaultSlot"></vg-comp></p>
      <script type="module">export default class { name = ''; init() { window.card = this } }</script>
    </template>${body}`,
})

test("a custom element's attributes and children are never evaluated", async () => {
  const { page, expectConsole } = await open(
    pageWith(`<user-card name="{{ window.ran = 1 }}" :name="window.ran = 1">
      <b vg-content="window.ran = 1" @click="window.ran = 1">{{ window.ran = 1 }}</b></user-card>`),
  )
  expectConsole('UserCard has no field for :name; did you mean name?')
  await page.locator('p b').click()
  expect(await page.$eval('p', (p) => p.innerText)).toBe(
    '{{ window.ran = 1 }} {{ window.ran = 1 }}',
  )
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
})

test('__proto__, constructor and hooks cannot be set from the page', async () => {
  const { page } = await open(
    pageWith(`<user-card __proto__="x" constructor="x" init="x" name="Ada">
      <i slot="__proto__"></i><i slot="constructor"></i><i slot="init"></i></user-card>`),
  )
  await page.waitForSelector('p')
  const found = await page.evaluate(() => ({
    text: document.querySelector('p').textContent,
    members: [typeof window.card.constructor, typeof window.card.init],
    attributes: Object.keys(window.card.AttrMap),
  }))
  expect(found).toEqual({
    text: 'Ada',
    members: ['function', 'function'],
    attributes: ['__proto__', 'constructor', 'init'],
  })
})

test('a declaration inside trusted markup is not acted on', async () => {
  const { page, server } = await open({
    'root.vugu': `<p vg-content="vugu.HTML('<b vugu-mount=other.vugu>inert</b>')"></p>`,
  })
  await page.waitForSelector('b')
  await page.waitForNetworkIdle({ idleTime: 100 })
  expect(server.requests).not.toContain('other.vugu')
})
