// "Document" and "window" are those of the mount target.
import { describe, expect, test } from 'vitest'
import { expectIn, openWith, PANEL, script } from '../support/in-page.js'

const FILES = {
  'root.vugu': `<div style="position: fixed; inset: 0" @ping.window="c.log.push('ping')">
      <li vg-for="row of c.rows" @click="c.log.push(row)"><button id="remove" @click="c.rows.shift()">x</button></li>
      <select vg-model="c.size"><option>s</option><option>m</option></select>
      <input id="box" type="checkbox" :checked="c.on" @click.prevent="c.on = !c.on">
      <button id="ask" @click="c.isAsking = true">ask</button>
      <p vg-if="c.isAsking" @click.outside="c.isAsking = false"><input id="answer" autofocus></p>
      <main:Child @Pick.prevent="c.log.push(event.defaultPrevented)" @told="c.told = event"/>
      <h1>elsewhere</h1><button id="fail" @click="c.nothing.there()">fail</button>
    </div>
    <style>@font-face { font-family: Own; src: local(Own) }</style>
    <style scoped>h1 { color: rgb(1, 2, 3) }</style>
    <script src="mark.js"></script>
    ${script(`rows = ['a', 'b']; log = []; size = 'm'; on = false; isAsking = false`)}`,
  'child.vugu': `<button id="child" @click="c.Pick(event); vugu.emit(c, 'told')">child</button>`,
  'mark.js': 'window.hasMark = true',
}

const FRAME = `document.body.appendChild(Object.assign(document.createElement('iframe'),
  { style: 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0' })).contentDocument`
const shadow = (mode) =>
  `document.body.appendChild(document.createElement('div')).attachShadow({ mode: '${mode}' })`

const HOSTS = {
  'an iframe': `${FRAME}.body`,
  'an open shadow root': shadow('open'),
  'a closed shadow root': shadow('closed'),
  'an element in a closed shadow root': `${shadow('closed')}.appendChild(document.createElement('div'))`,
}

describe.each(Object.entries(HOSTS))('an app in %s', (_, target) => {
  async function start() {
    const opened = await openWith('', FILES)
    const { page } = opened
    await page.evaluate(`(async () => {
      const target = ${target}
      target.append('loading')
      const app = await api.mount('root.vugu', target)
      const { defaultView: view } = target.ownerDocument
      Object.assign(window, { target, app, view, c: app.root, $: (selector) => target.querySelector(selector) })
    })()`)
    const click = async (selector) => {
      const { x, y } = await page.evaluate(`$('${selector}').getBoundingClientRect().toJSON()`)
      await page.mouse.click(x + 5, y + 5)
    }
    return { ...opened, click }
  }

  test('has its styles, fonts and scripts there, and takes them along when it leaves', async () => {
    const { page } = await start()
    const FONTS = '[...view.document.fonts].map(({ family }) => family)'
    expect(
      await page.evaluate(
        `[view.getComputedStyle($('h1')).color, ${FONTS}, view.hasMark, $('select').value]`,
      ),
    ).toEqual(['rgb(1, 2, 3)', ['Own'], true, 'm'])
    expect(await page.evaluate(`target.textContent.includes('loading')`)).toBe(false)
    await page.evaluate('app.unmount()')
    expect(
      await page.evaluate(
        `[target.childNodes.length, target.getRootNode().querySelector('style'), view.document.querySelector('style')]`,
      ),
    ).toEqual([0, null, null])
  })

  test('hears real events as in a page', async () => {
    const { page, click } = await start()
    await click('#remove')
    await expectIn(page, 'target.querySelectorAll("li").length').toBe(1)
    await click('#box')
    await click('#child')
    await page.evaluate(`view.dispatchEvent(new Event('ping'))`)
    await expectIn(page, `[c.log, $('#box').checked, c.told instanceof view.CustomEvent]`).toEqual([
      ['a', true, 'ping'],
      true,
      true,
    ])
  })

  test('gives the focus, and tells inside from outside', async () => {
    const { page, click } = await start()
    await click('#ask')
    await expectIn(page, 'target.getRootNode().activeElement?.id').toBe('answer')
    await click('#answer')
    expect(await page.evaluate('c.isAsking')).toBe(true)
    await click('h1')
    await expectIn(page, 'c.isAsking').toBe(false)
  })

  test('shows its faults in that document', async () => {
    const { page, click, expectConsole } = await start()
    expectConsole(/handler-threw/)
    await click('#fail')
    await expectIn(page, `view.document.querySelectorAll('${PANEL}').length`).toBe(1)
  })
})

test("a whole page takes the target's document, here that of a pop-up", async () => {
  const { page } = await openWith('<p>outer</p>', {
    'root.vugu':
      '<html lang="fr"><title>Inner</title><body><p>inner</p></body></html><style>p { margin: 0 }</style>',
  })
  const summaries = await page.evaluate(`(async () => {
    const popUp = window.open('')
    await api.mount('root.vugu', popUp.document.body)
    const summaries = [popUp.document, document].map((page) =>
      [page.title, page.documentElement.lang, page.body.textContent, page.styleSheets.length])
    popUp.close()
    return summaries
  })()`)
  expect(summaries).toEqual([
    ['Inner', 'fr', 'inner', 1],
    ['', '', 'outer', 0],
  ])
})

test('styles follow a target that is put into a shadow root later', async () => {
  const { page } = await openWith('', {
    'root.vugu': '<p>a</p><style>p { color: rgb(1, 2, 3) }</style>',
  })
  const color = await page.evaluate(`(async () => {
    const target = document.createElement('div')
    const app = await api.mount('root.vugu', target)
    ${shadow('open')}.append(target)
    await api.update(app.root)
    return getComputedStyle(target.querySelector('p')).color
  })()`)
  expect(color).toBe('rgb(1, 2, 3)')
})
