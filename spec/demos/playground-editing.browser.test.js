import { describe, expect, test } from 'vitest'
import {
  expectPreview,
  openPlayground,
  openProject,
  preview,
  replaceCode,
  script,
} from './playground.js'
import { click, clickButton, expectTexts, pressWithControl, retype } from './user.js'

const tabs = '.tab button:first-child'

describe('the preview', () => {
  test('runs the first example, and can be restarted', async () => {
    const { page } = await openPlayground()
    await expectPreview(page, '.muted', ['10 stars in all'])
    await (await preview(page)).$eval('[aria-label="1 of 5"]', (star) => star.click())
    await expectPreview(page, '.muted', ['7 stars in all'])
    await clickButton(page, 'Restart')
    await expectPreview(page, '.muted', ['10 stars in all'])
  })

  test('follows the typing, and leaves the focus in the editor', async () => {
    const { page } = await openProject({ 'root.vugu': '\n<input vg-js-populate="value.focus()">' })
    await page.type('.cm-content', '<p>one')
    await expectPreview(page, 'p', ['one'])
    await page.keyboard.type(' two')
    await expectPreview(page, 'p', ['one two'])
    expect(await page.$$('iframe')).toHaveLength(1)
  })

  test('has no origin, and so no way into the playground', async () => {
    const reach = `let reach = 'open'; try { parent.document } catch (error) { reach = error.name }`
    const { page } = await openProject({
      'root.vugu': `<p>{{ origin }} {{ reach }}</p>${script(reach)}`,
    })
    await expectPreview(page, 'p', ['null SecurityError'])
  })

  test('imports modules that import each other, and fetches JSON', async () => {
    const { page } = await openProject({
      'root.vugu': `<p>{{ double }} {{ data.word }} {{ path }}</p>${script(`
        import { double } from './double.js'
        import path from './n.js'
        const data = await (await fetch('data.json')).json()`)}`,
      'double.js': `import { n } from './n.js'; export const double = n * 2`,
      'n.js': `export { n } from './last.js'; export default './not-an-import'`,
      'last.js': `export const n = (await import('./data.json', { with: { type: 'json' } })).default.n`,
      'data.json': '{ "n": 21, "word": "cats" }',
    })
    await expectPreview(page, 'p', ['42 cats ./not-an-import'])
  })

  test('finds files in folders, by import, src, href and url()', async () => {
    const picture = (width) =>
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`
    const { page, server } = await openProject({
      'root.vugu': `<img src="art/a.svg"><img :src="url"><p>{{ word }}</p><b></b>
        <link rel="stylesheet" href="look/main.css">
        <style>b::after { content: url(art/a.svg) }</style>
        ${script(`import { url, word } from './code/one.js'`)}`,
      'code/one.js': `export { word } from '../word.js'
        export const url = new URL('../art/b.svg', import.meta.url).href`,
      'word.js': `export const word = 'found'`,
      'look/main.css': `@import 'more.css';`,
      'look/more.css': `p { width: fit-content; font-size: 0 } p::after { content: url("../art/b.svg") }`,
      'art/a.svg': picture(11),
      'art/b.svg': picture(22),
    })
    await expectPreview(page, 'p', ['found'])
    const widths = async () =>
      (await preview(page)).$$eval('img, p, b', (all) => all.map((one) => one.offsetWidth))
    await expect.poll(widths).toEqual([11, 22, 22, 11])
    expect(server.requests.filter((path) => path.includes('/project/'))).toEqual([])
  })

  test('stays on its page when a link to a fragment is followed', async () => {
    const { page } = await openProject({
      'root.vugu': `<a href="#next" @hashchange.window="c.hash = location.hash">{{ c.hash }}</a>
        ${script(`export default class { hash = 'none' }`)}`,
    })
    await (await preview(page)).$eval('a', (link) => link.click())
    await expectPreview(page, 'a', ['#next'])
  })

  test('runs TypeScript', async () => {
    const { page } = await openProject({
      'root.vugu': `<p>{{ n }}</p>${script('const n: number = 7', 'lang="ts"')}`,
    })
    await expectPreview(page, 'p', ['7'])
  })

  test('goes on working when the server has gone', async () => {
    const { page, server } = await openPlayground()
    await expectPreview(page, 'h1', ['Hello, world!'])
    server.close()
    await replaceCode(page, '<h1>Offline <main:StarRating /></h1>')
    await expectPreview(page, 'h1', ['Offline ★ ★ ★ ★ ★'])
  })
})

describe('the files', () => {
  test('can be added, used and deleted', async () => {
    const { page } = await openProject({ 'root.vugu': '<main:MyLine />' })
    await expectTexts(page, '.faulty button', ['root.vugu'])
    await click(page, '[aria-label="New file"]')
    await retype(page, 'nav input', 'my-line.vugu\n')
    await expectTexts(page, '[aria-current=true]', ['my-line.vugu'])
    await expectPreview(page, 'p', ['New component'])

    page.once('dialog', (dialog) => dialog.accept())
    await click(page, '[aria-label="Delete my-line.vugu"]')
    await expectTexts(page, tabs, ['root.vugu'])
    await expectTexts(page, '.problems button', ['root.vugu:1'])
  })

  test.each([
    ['root.vugu', 'There is already a root.vugu.'],
    ['../up.vugu', expect.stringMatching(/^Use letters, digits, hyphens and \//)],
  ])('cannot take the name %s', async (name, objection) => {
    const { page } = await openProject({ 'root.vugu': '<p></p>' })
    await click(page, '[aria-label="New file"]')
    await retype(page, 'nav input', `${name}\n`)
    expect(await page.$eval('nav input', (input) => input.validationMessage)).toEqual(objection)
    await expectTexts(page, tabs, ['root.vugu'])
  })

  test('each keep their text and their undo history', async () => {
    const { page } = await openProject({ 'root.vugu': '<p>old</p>', 'b.js': '// b' })
    await replaceCode(page, '<p>new</p>')
    await clickButton(page, 'b.js')
    await expectTexts(page, '.cm-line', ['// b'])
    await clickButton(page, 'root.vugu')
    await expectTexts(page, '.cm-line', ['<p>new</p>'])
    await page.focus('.cm-content')
    await pressWithControl(page, 'z')
    await expectTexts(page, '.cm-line', ['<p>old</p>'])
  })
})
