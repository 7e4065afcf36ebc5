import { renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { folderWith, writeFiles } from './folder.js'
import { vuguServe } from './vugu.js'

const counter = (label, step = 1) => `<button @click="c.add()">${label} {{ c.count }}</button>
<script type="module">
  export default class {
    count = 0
    add() { this.count += ${step} }
  }
</script>`

async function serveAndOpen(files, path = '', links = {}) {
  const folder = folderWith(files)
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name))
  const { url } = await vuguServe(folder)
  const opened = await open({}, { path: url + path })
  const { page } = opened
  /** All the text of the page, with that of the error panel. It may be reloading. */
  const text = () =>
    page
      .$$eval('html > *, body > *', (all) =>
        all.map((node) => (node.shadowRoot ?? node).textContent).join(' '),
      )
      .catch(() => '')
  return {
    ...opened,
    folder,
    text,
    save: (changed) => writeFiles(folder, changed),
    shows: (expected) => expect.poll(text).toMatch(expected),
  }
}

test('a save updates markup and methods in place, and keeps the fields', async () => {
  const { page, save, shows } = await serveAndOpen({ 'root.vugu': counter('Count') })
  await shows('Count 0')
  await page.click('button')
  save({ 'root.vugu': counter('Total', 10) })
  await shows('Total 1')
  await page.click('button')
  await shows('Total 11')
})

test('a child that is saved by renaming updates, at a deep link and under any name', async () => {
  const { page, folder, save, shows } = await serveAndOpen(
    {
      'root.vugu': `<Child></Child><script type="module">import Child from './мои части/a b.vugu'</script>`,
      'мои части/a b.vugu': counter('Count'),
    },
    'users/7',
  )
  await shows('Count 0')
  await page.click('button')
  save({ 'draft.tmp': counter('Total') })
  renameSync(join(folder, 'draft.tmp'), join(folder, 'мои части/a b.vugu'))
  await shows('Total 1')
})

test.each(['alias/card.vugu', 'linked.vugu', 'parts/c%61rd.vugu', 'parts/card.vugu?v=2'])(
  'a child that is imported as %s updates',
  async (url) => {
    const { page, save, shows } = await serveAndOpen(
      {
        'root.vugu': `<Card></Card><script type="module">import Card from './${url}'</script>`,
        'parts/card.vugu': counter('Count'),
      },
      '',
      { alias: 'parts', 'linked.vugu': 'parts/card.vugu' },
    )
    await shows('Count 0')
    await page.click('button')
    save({ 'alias/card.vugu': counter('Total') })
    await shows('Total 1')
  },
)

test('a root updates in a folder whose name a URL can spell in two ways', async () => {
  const { page, save, shows } = await serveAndOpen({ 'R&D/root.vugu': counter('Count') }, 'R&D/')
  await shows('Count 0')
  await page.click('button')
  save({ 'R&D/root.vugu': counter('Total') })
  await shows('Total 1')
})

test('a broken save shows the error, and the next good one clears it', async () => {
  const { page, save, shows, text, expectConsole } = await serveAndOpen({
    'root.vugu': counter('Count'),
  })
  await shows('Count 0')
  await page.click('button')
  expectConsole(/bad-expression/)
  save({ 'root.vugu': counter('{{ 1 + }}') })
  await shows('root.vugu:1:')
  save({ 'root.vugu': counter('Mended') })
  await shows('Mended 1')
  await expect.poll(text).not.toMatch('root.vugu:1:')
})

test('a page that was broken from the start recovers', async () => {
  const { save, shows, text, expectConsole } = await serveAndOpen({ 'root.vugu': '{{ 1 + }}' })
  expectConsole(/bad-expression/)
  await shows('root.vugu:1:')
  save({ 'root.vugu': counter('Mended') })
  await shows('Mended 0')
  await expect.poll(text).not.toMatch('root.vugu:1:')
})

test('a component that is used before its file exists appears when the file is saved', async () => {
  const { page, save, shows, expectConsole, allowConsole } = await serveAndOpen({
    'root.vugu': counter('Count'),
  })
  await shows('Count 0')
  await page.click('button')
  allowConsole(/404/)
  expectConsole(/unknown-component/)
  save({ 'root.vugu': `<main:NewPart></main:NewPart>${counter('Count')}` })
  await shows('is not a component')
  save({ 'new-part.vugu': '<p>Fresh</p>' })
  await shows(/Fresh\s*Count 1/)
})

test('a stylesheet is swapped in place, a module reloads, and other files do nothing', async () => {
  const { page, save, shows } = await serveAndOpen({
    'root.vugu': `<link rel="stylesheet" href="look.css">
      ${counter('{{ label }}').replace('export', `import { label } from './label.js'\nexport`)}`,
    'look.css': 'button { width: 100px }',
    'label.js': `export const label = 'Count'`,
  })
  await shows('Count 0')
  await page.click('button')
  save({ 'notes.txt': 'unused', 'look.css': 'button { width: 200px }' })
  await expect.poll(() => page.$eval('button', (button) => button.offsetWidth)).toBe(200)
  await shows('Count 1')
  save({ 'label.js': `export const label = 'Total'` })
  await shows('Total 0')
})

test('a tab that was hidden catches up when it shows again', async () => {
  const { page, save, shows } = await serveAndOpen({ 'root.vugu': counter('Count') })
  await shows('Count 0')
  await page.click('button')
  const other = await open({}, { path: page.url() })
  await page.waitForFunction(() => document.hidden, { polling: 50 })
  await other.page.waitForSelector('button')
  save({ 'root.vugu': counter('Total') })
  await other.page.waitForFunction(() => document.body.textContent.includes('Total 0'))
  await page.bringToFront()
  await shows('Total 1')
})

test("an app's own router.js does not hide the library's", async () => {
  const { shows } = await serveAndOpen({
    'router.js': `export const mine = 'mine'`,
    'root.vugu': `{{ mine }} {{ typeof Router }}<script type="module">
      import { Router } from 'vugu-js/router'
      import { mine } from './router.js'
    </script>`,
  })
  await shows('mine function')
})

const ROUTES = `router.addFolder('pages', ({ component }) => (root.page = component))`
const routed = (
  title,
  script,
) => `<h1>${title}</h1><a href="/other">Other</a><vg-comp expr="c.page"/>
<script type="module">import { Router } from 'vugu-js/router'\n${script}</script>`

test.each([
  [
    'init',
    `export default class {
      page = null
      init({ eventEnv }) {
        const [root, router] = [this, (this.router = new Router(eventEnv))]
        ${ROUTES}
        router.start()
      }
      destroy() { this.router.stop() }
    }`,
  ],
  [
    'vuguSetup',
    `class Root { page = null }
    async function vuguSetup(buildEnv, eventEnv) {
      const [root, router] = [new Root(), new Router(eventEnv)]
      ${ROUTES}
      await router.start()
      return root
    }`,
  ],
])('an app with a router in %s follows saves, and goes on routing', async (_, script) => {
  const { page, save, shows } = await serveAndOpen({
    'root.vugu': routed('Old', script),
    'pages/index.vugu': counter('Count'),
    'pages/other.vugu': 'Elsewhere',
  })
  await shows('Count 0')
  await page.click('button')
  save({ 'pages/index.vugu': counter('Total') })
  await shows('Total 1')
  save({ 'root.vugu': routed('New', script) })
  await shows(/New.*Total 1/)
  await page.click('a')
  await shows('Elsewhere')
})

test('a routed page that was broken on its first visit appears once it is mended', async () => {
  const { save, shows, text, expectConsole } = await serveAndOpen({
    'root.vugu': routed(
      'App',
      `export default class {
        page = null
        init({ eventEnv }) {
          const [root, router] = [this, new Router(eventEnv)]
          ${ROUTES}
          router.start()
        }
      }`,
    ),
    'pages/index.vugu': '{{ 1 + }}',
  })
  expectConsole(/bad-expression/)
  await shows('index.vugu:1:')
  save({ 'pages/index.vugu': 'Mended' })
  await shows('Mended')
  await expect.poll(text).not.toMatch('index.vugu:1:')
})

test('a save does not leave a root and its children with different stores', async () => {
  const root = (label) => `${label} {{ store.n }} <main:Kid></main:Kid>
    <script type="module">
      const store = { n: 0 }
      function vuguSetup(buildEnv) { buildEnv.setWireFunc((component) => (component.store = store)) }
    </script>`
  const { page, save, shows } = await serveAndOpen({
    'root.vugu': root('Count'),
    'kid.vugu': '<button @click="c.store.n++">Add</button>',
  })
  await shows('Count 0')
  save({ 'root.vugu': root('Total') })
  await shows('Total 0')
  await page.click('button')
  await shows('Total 1')
})

const everyday = (
  version,
) => `<main:List><vg-slot name="Row" vg-var="{ row }">${version}{{ row }}</vg-slot></main:List>
<main:Field vg-model="c.text" vg-ref="c.field"/>
<vg-teleport to="body"><p vg-show="c.text" vg-transition>${version}:{{ c.field?.value }}:{{ c.store.log }}</p></vg-teleport>
<script type="module">
  export default class {
    text = ''
    field = null
    store = vugu.reactive({ log: [] })
    init(ctx) {
      ctx.provide('mark', '${version}')
      ctx.watch(() => this.text, (text) => this.store.log.push('${version}' + text))
    }
  }
</script>`

test('slots, models, stores, watchers, providers and teleports come through a save, each once', async () => {
  const { page, save } = await serveAndOpen({
    'root.vugu': everyday('old'),
    'list.vugu': `<b>{{ c.mark }}<vg-comp expr="c.Row" row="1"/></b>
      <script type="module">export default class { mark = ''; init(ctx) { this.mark = ctx.inject('mark') } }</script>`,
    'field.vugu': '<input vg-model="c.value">',
  })
  const expectShown = () =>
    expect.poll(() => page.$$eval('b, p', (all) => all.map((node) => node.textContent)))
  await page.locator('input').fill('a')
  await expectShown().toEqual(['oldold1', 'old:a:["olda"]'])
  save({ 'root.vugu': everyday('new') })
  await expectShown().toEqual(['newnew1', expect.stringMatching(/^new:/)])
  await page.focus('input')
  await page.keyboard.press('End')
  await page.keyboard.type('b')
  await expectShown().toEqual(['newnew1', 'new:ab:["olda","newab"]'])
})

test('a tag injects anew when the tag around it is saved', async () => {
  const outer = (word) => `<vg-comp expr="c.DefaultSlot"/>
    <script type="module">export default class { init(ctx) { ctx.provide('word', '${word}') } }</script>`
  const { save, shows } = await serveAndOpen({
    'index.html': `<script type="module" src="/vugu.js"></script><link rel="vugu" href="an-outer.vugu">
      <link rel="vugu" href="an-inner.vugu"><an-outer><an-inner></an-inner></an-outer>`,
    'an-outer.vugu': outer('Assam'),
    'an-inner.vugu': `{{ c.word }}<script type="module">export default class { init(ctx) { this.word = ctx.inject('word') } }</script>`,
  })
  await shows('Assam')
  save({ 'an-outer.vugu': outer('Sencha') })
  await shows('Sencha')
})
