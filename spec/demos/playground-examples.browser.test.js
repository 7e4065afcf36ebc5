import { readdirSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { demos } from '../../demos/demos.js'
import {
  ADDRESS,
  clickInPreview,
  expectAddress,
  expectPreview,
  openPlayground,
  openProject,
  preview,
  replacingFrame,
  restart,
  script,
} from './playground.js'
import { choose, click, clickButton, expectTexts, retype, texts } from './user.js'

const BACK = '[aria-label=Back]'
const FORWARD = '[aria-label=Forward]'

const inPreview = (page, code) => expect.poll(async () => (await preview(page)).evaluate(code))

/** Presses a demo's first control, which has to change what it shows. */
async function useFirstControl(page) {
  const frame = await preview(page)
  const markup = () => frame.evaluate(() => document.body.innerHTML)
  const control = await frame.waitForSelector('button:enabled, [type=checkbox]')
  const before = await markup()
  await control.click()
  await expect.poll(markup).not.toBe(before)
}

/** For the demos that ask more of the preview than that. */
const USES = {
  async gallery(page) {
    const loaded = () => [...document.images].filter((image) => image.naturalWidth).length
    await inPreview(page, loaded).toBe(4)
    await clickInPreview(page, 'button:enabled')
    await inPreview(page, loaded).toBe(8)
  },

  async todomvc(page) {
    await inPreview(page, () => getComputedStyle(document.querySelector('h1')).fontSize).toBe(
      '80px',
    )
    await clickInPreview(page, '.new-todo')
    await page.keyboard.type('Tea\nJam\n')
    await clickInPreview(page, '.toggle')
    await clickInPreview(page, 'a::-p-text(Active)')
    await expectPreview(page, '.todo-list label', ['Jam'])
    await page.reload()
    await expectPreview(page, '.todo-list label', ['Jam'])
    await click(page, BACK)
    await expectPreview(page, '.todo-list label', ['Tea', 'Jam'])
  },

  async form(page) {
    await clickInPreview(page, '[name=name]')
    await page.keyboard.type('Ada')
    await inPreview(page, () => document.body.textContent).toContain('Ada')
  },

  async 'full-html'(page) {
    await inPreview(page, () => document.title).toBe('(2) Inbox')
    await clickInPreview(page, '[name=large]')
    await inPreview(page, () => getComputedStyle(document.body).fontSize).toMatch(/^19\.2/)
  },

  async go(page) {
    await clickInPreview(page, 'a[href$=mars]')
    await expectAddress(page, '/planets/mars')
    await clickInPreview(page, 'button::-p-text(On to Jupiter)')
    await expectPreview(page, 'h2', ['Jupiter'])
    await click(page, BACK)
    await expectPreview(page, 'h2', ['Mars'])
  },

  async router(page) {
    await clickInPreview(page, 'a::-p-text(Sencha)')
    await expectPreview(page, 'h2', ['Sencha'])
    await expectAddress(page, '/teas/sencha')
    await clickInPreview(page, 'button.primary')
    await clickInPreview(page, 'a::-p-text(Basket)')
    await expectPreview(page, 'td a', ['Sencha'])
    const border = () => getComputedStyle(document.querySelector('table')).borderCollapse
    await inPreview(page, border).toBe('collapse')
  },
}

function filesOf(folder) {
  const url = new URL(`../../demos/${folder}/`, import.meta.url)
  return readdirSync(url, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => statSync(new URL(name, url)).isFile())
}

const MADE_BY_PREVIEW = ['index.html', 'vugu-files.json']

const ownFiles = (names) => names.filter((name) => !MADE_BY_PREVIEW.includes(name)).sort()

test.each(demos)(
  '$title can be picked, has all its files, and works',
  async ({ folder, title }) => {
    const { page, allowConsole } = await openProject({ 'root.vugu': '<p id="mine">Mine</p>' })
    allowConsole(/autofocus/i)
    expect(await texts(page, 'header option')).toContain(title)
    await choose(page, 'header select', title)
    await expect
      .poll(async () => ownFiles(await texts(page, '.tab button:first-child')))
      .toEqual(ownFiles(filesOf(folder)))
    await expectPreview(page, '#mine', [])
    await (USES[folder] ?? useFirstControl)(page)
    await expectTexts(page, '.problems', [])
  },
)

test('the address bar goes back, forward and to a typed path, and outlasts a restart', async () => {
  const { page } = await openPlayground('#example=router')
  const entries = await page.evaluate('history.length')
  await clickInPreview(page, 'a::-p-text(Brewing guide)')
  await expectPreview(page, 'h2', ['Brewing guide'])
  await retype(page, ADDRESS, '/teas/assam\n')
  await expectPreview(page, 'h2', ['Assam'])
  await restart(page)
  await expectPreview(page, 'h2', ['Assam'])

  await click(page, BACK)
  await expectPreview(page, 'h2', ['Brewing guide'])
  await click(page, BACK)
  await expectAddress(page, '/')
  await page.waitForSelector(`${BACK}:disabled`)
  await click(page, FORWARD)
  await expectPreview(page, 'h2', ['Brewing guide'])
  expect(await page.evaluate('history.length')).toBe(entries)
})

test('a router that uses paths works too, and no link takes the preview away', async () => {
  const { page, allowConsole } = await openProject({
    'root.vugu': `<h1>{{ c.title }}</h1>
      <a href="/users/7">User</a> <a href="/nowhere">Lost</a> <a href="notes.json">Notes</a>
      <a href="../counter/">Out</a> <button @click="history.back()">Return</button>
      <button @click="location.reload()">Reload</button>
      ${script(`import { Router } from 'vugu-js/router'
        export default class {
          title = ''
          init({ eventEnv }) {
            const router = new Router(eventEnv)
            router.addRouteExact('/users/:id', ({ params }) => (this.title = 'User ' + params.id))
            router.setNotFound(({ path }) => (this.title = 'No ' + path))
            return router.start()
          }
        }`)}`,
    'notes.json': '{}',
  })
  await clickInPreview(page, 'a::-p-text(User)')
  await expectPreview(page, 'h1', ['User 7'])
  await clickInPreview(page, 'a::-p-text(Lost)')
  await expectPreview(page, 'h1', ['No /nowhere'])
  await clickButton(await preview(page), 'Return')
  await expectAddress(page, '/users/7')

  await clickInPreview(page, 'a::-p-text(Notes)')
  await expectTexts(page, '[aria-current=true]', ['notes.json'])
  await clickInPreview(page, 'a::-p-text(Out)')
  await expectTexts(page, '.notice a', [expect.stringMatching(/\/demos\/counter\/$/)])
  await expectPreview(page, 'h1', ['User 7'])

  // Firefox cannot load a srcdoc page again, and shows its error page for a moment.
  allowConsole('aboutNetError')
  await replacingFrame(page, () => clickInPreview(page, 'button::-p-text(Reload)'))
  await expectPreview(page, 'h1', ['User 7'])
})

test("a store's file may import the library by its path, and gets the running copy", async () => {
  const { page } = await openProject({
    'root.vugu': `<h1>{{ store.n }}</h1>${script("import { store } from './store.js'")}`,
    'store.js': `import { reactive } from '/vugu.js'
      export const store = reactive({ n: 1 })
      addEventListener('click', () => store.n++)`,
  })
  await clickInPreview(page, 'h1')
  await expectPreview(page, 'h1', ['2'])
})
