import { describe, expect, test } from 'vitest'
import {
  clickInPreview,
  expectPreview,
  fragmentOf,
  openProject,
  replaceCode,
  script,
  visit,
} from './playground.js'
import { clickButton, expectTexts } from './user.js'

const STOPPED = 'The playground stopped an endless loop.'

async function expectPaused(page) {
  await expectTexts(page, '.hold h2', ['The preview is paused'])
  expect(await page.$$('iframe')).toEqual([])
}

/** The guard's own error may be logged before the frame goes. */
async function openLooping(files) {
  const opened = await openProject(files)
  opened.allowConsole(STOPPED)
  return opened
}

describe('an endless loop', () => {
  test.each([
    [
      'a module, around a loop that ends',
      {
        'root.vugu': `<p></p>${script(`import './lib/spin.js'`)}`,
        'lib/spin.js': '\n\nwhile (true)\n  try { for (let i = 0; i < 999; i++); } catch {}',
      },
      'lib/spin.js:3',
    ],
    [
      'markup',
      { 'root.vugu': '<p>\n{{ (() => { do {} while (1 &lt;= 2) })() }}</p>' },
      'root.vugu:2',
    ],
    [
      'TypeScript, with an await that gives no turn',
      {
        'root.vugu': script(
          '\nconst a: number[] = [1]\nfor (const n of a) a.push(await n)',
          'lang="ts"',
        ),
      },
      'root.vugu:3',
    ],
  ])('in %s is stopped, and its line is named', async (_, files, place) => {
    const { page } = await openLooping(files)
    await expectTexts(page, '.problems button', [place])
    await expectPaused(page)
  })

  test('that is typed waits through edits and a reload, until it is changed', async () => {
    const code = (head) => `<p>{{ n }}</p>${script(`let n = 0; for (${head}) n++`)}`
    const { page } = await openLooping({ 'root.vugu': '<p>Before</p>' })
    await expectPreview(page, 'p', ['Before'])
    await replaceCode(page, code(';;'))
    await expectTexts(page, '.problems button', ['root.vugu:1'])
    await replaceCode(page, `\n${code(';;')}`)
    await expectTexts(page, '.problems button', ['root.vugu:2'])
    await expectPaused(page)
    await page.reload()
    await expectTexts(page, '.cm-line', ['', code(';;')])
    await expectPaused(page)

    await replaceCode(page, code(';n < 5;'))
    await expectPreview(page, 'p', ['5'])
    await expectTexts(page, '.problems', [])
  })

  test('that is only long can be run with no time limit', async () => {
    const { page } = await openLooping({
      'root.vugu': `<button @click="const end = Date.now() + 1200; while (Date.now() < end); c.word = 'Done'"
        >{{ c.word }}</button>${script(`export default class { word = 'Go' }`)}`,
    })
    await clickInPreview(page, 'button')
    await expectPaused(page)
    await clickButton(page, 'Run with no time limit')
    await clickInPreview(page, 'button')
    await expectPreview(page, 'button', ['Done'])
  })
})

test('the guard changes no loop that ends or gives turns, and moves no error', async () => {
  const code = `const seen = []
    outer: for (const a of [1, 2]) for (const b in [0, 0]) { seen.push(a + b); continue outer }
    if (!seen) while (true); else do seen.push('do'); while (false)
    for (const end = Date.now() + 1200; Date.now() < end; ) await new Promise((go) => setTimeout(go))`
  const { page } = await openProject({ 'root.vugu': `<p>{{ seen.join() }}</p>${script(code)}` })
  await expectPreview(page, 'p', ['10,20,do'])

  await replaceCode(page, `<p @click="for (;;) break" :title="missing"></p>`)
  await expectTexts(page, '.cm-lintRange-error', ['missing'])
})

describe('a freeze that the guard cannot see', () => {
  test('pauses the preview, and the code then waits for Run', async () => {
    // It ends by itself, as a slow regular expression does, so that no browser is left spinning.
    const frozen = script(`
      const end = Date.now() + (sessionStorage.hasRun ? 0 : 6500)
      sessionStorage.hasRun = true
      await null
      eval('while (Date.now() < end);')`)
    const { page } = await openProject({ 'root.vugu': `<p>One</p>${frozen}` })
    await expectPaused(page)
    await replaceCode(page, `<p>Two</p>${frozen}`)
    await page.reload()
    await expectPaused(page)
    await clickButton(page, 'Run')
    await expectPreview(page, 'p', ['Two'])
  })

  test('is noticed from outside, as where the frame has a thread of its own', async () => {
    const { page } = await openProject({
      'root.vugu': script('MessagePort.prototype.postMessage = () => {}'),
    })
    await expectPaused(page)
  })

  test('is assumed of a tab that ended without a word, and of no other', async () => {
    const opened = await openProject({ 'root.vugu': '' })
    const { page } = opened
    await replaceCode(page, '<p>Mine</p>')
    await expectPreview(page, 'p', ['Mine'])
    const fragment = await fragmentOf(page)
    await visit(opened, fragment)
    await expectPreview(page, 'p', ['Mine'])

    // As in a killed tab, nothing more is stored.
    await page.evaluate(() => {
      Storage.prototype.setItem = Storage.prototype.removeItem = () => {}
    })
    await visit(opened, fragment)
    await expectTexts(page, '.cm-line', ['<p>Mine</p>'])
    await expectPaused(page)
  })
})
