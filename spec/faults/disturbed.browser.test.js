import { expect, test } from 'vitest'
import { open } from '../support/browser.js'

const ROOT = `<div>
  <p>{{ c.n }}</p>
  <p>a {{ c.n }} <b>b</b> {{ c.n }}<vg-template vg-if="c.n % 2"> odd</vg-template> z</p>
  <p><vg-template vg-for="x of c.list" vg-key="x">{{ x }},</vg-template></p>
  <ul><li vg-for="x of c.list" vg-key="x">{{ x }};</li></ul>
  <main:Word vg-for="x of c.list" vg-key="x" :Text="x"/>
</div>
<script type="module">
  export default class {
    n = 0
    get list() { return [[1, 2, 3], [3, 1, 4], [], [5, 1]][this.n] }
    init() { window.step = () => (this.n++, vugu.update(this)) }
  }
</script>`

const EXPECTED = ['1a1b1oddz3,1,4,3;1;4;314', '2a2b2z', '3a3b3oddz5,1,5;1;51']

/** Each runs in the page, before every render. */
const DISTURBANCES = {
  'normalize()': () => document.body.normalize(),
  'a translator, which wraps text in elements': () => {
    const walker = document.createTreeWalker(document.getElementById('app'), NodeFilter.SHOW_TEXT)
    const texts = []
    while (walker.nextNode()) texts.push(walker.currentNode)
    for (const text of texts) {
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }))
    }
  },
  'the removal of rows': () =>
    document.querySelectorAll('li:nth-child(odd)').forEach((row) => row.remove()),
  'the removal of comments': () => {
    const walker = document.createTreeWalker(
      document.getElementById('app'),
      NodeFilter.SHOW_COMMENT,
    )
    const comments = []
    while (walker.nextNode()) comments.push(walker.currentNode)
    for (const comment of comments) comment.remove()
  },
  'rewriting the target': () => void (document.getElementById('app').innerHTML += ''),
}

async function start() {
  const { page } = await open({ 'root.vugu': ROOT, 'word.vugu': '{{ c.Text }}' })
  await page.waitForSelector('li')
  const step = async () => {
    await page.evaluate(() => window.step())
    return page.$eval('#app', (app) => app.textContent.replace(/\s/g, ''))
  }
  return { page, step }
}

test.each(Object.entries(DISTURBANCES))('the app goes on after %s', async (_, disturb) => {
  const { page, step } = await start()
  for (const expected of EXPECTED) {
    await page.evaluate(disturb)
    expect(await step()).toBe(expected)
  }
})

test('the app goes on after the user has edited it', async () => {
  const { page, step } = await start()
  await page.$eval('#app > div', (root) => (root.contentEditable = 'true'))
  await page.click('p')
  await page.keyboard.down('Control')
  await page.keyboard.press('a')
  await page.keyboard.up('Control')
  await page.keyboard.press('Backspace')
  for (const expected of EXPECTED) expect(await step()).toBe(expected)
})
