import { describe, expect, test } from 'vitest'
import { expectPreview, openProject, preview, replaceCode, script } from './playground.js'
import { clickButton, expectTexts } from './user.js'

describe('an error', () => {
  const markedLines = '.cm-line:has(.cm-lintRange-error)'

  test('is marked at its line, over the last good preview, until it is mended', async () => {
    const { page } = await openProject({ 'root.vugu': '<p>good</p>' })
    await expectPreview(page, 'p', ['good'])
    const counter = (name) =>
      `<h1>Count</h1>\n<p>{{ ${name} }}</p>\n${script('export default class { count = 3 }')}`
    await replaceCode(page, counter('count'))
    await expectTexts(page, '.problems li', [expect.stringMatching(/^root.vugu:2 .*c\.count/)])
    await expectTexts(page, markedLines, ['<p>{{ count }}</p>'])
    await page.waitForSelector('iframe.stale')
    await expectPreview(page, 'p', ['good'])

    await replaceCode(page, counter('c.count'))
    await expectPreview(page, 'p', ['3'])
    await expectTexts(page, `.problems, .stale, ${markedLines}`, [])
  })

  test('in another file flags its tab, and a click leads to the line', async () => {
    const { page } = await openProject({
      'root.vugu': '<main:MyLine />',
      'my-line.vugu': '<p>one</p>\n<p>two</p>\n<p v-if="true">three</p>',
    })
    await expectTexts(page, '.faulty button', ['my-line.vugu'])
    await expectTexts(page, markedLines, [])
    await clickButton(page, 'my-line.vugu:3')
    await expectTexts(page, `.cm-focused .cm-activeLine${markedLines}`, [
      '<p v-if="true">three</p>',
    ])
  })

  test('in a handler is marked when it happens, and only once', async () => {
    const code = `export default class {\nfail() {\nthrow new Error('No luck')\n}\n}`
    const { page } = await openProject({
      'root.vugu': `<button @click="c.fail">Go</button>\n${script(code)}`,
    })
    await (await preview(page)).$eval('button', (button) => [button.click(), button.click()])
    await expectTexts(page, '.problems li', [expect.stringMatching(/^root.vugu:4 No luck/)])
    await expectTexts(page, markedLines, [`throw new Error('No luck')`])
  })

  test('in a timer is marked at its line', async () => {
    const { page, allowConsole } = await openProject({
      'root.vugu': `<p></p>\n${script(`setTimeout(() => {\nthrow new Error('Late')\n})`)}`,
    })
    allowConsole('Late')
    await expectTexts(page, '.problems li', ['root.vugu:3 Late'])
  })

  test('that the library only warns of is marked too', async () => {
    const { page, allowConsole } = await openProject({
      'root.vugu': `<h1>Count</h1>\n<p>{{ c.cuont }}</p>\n${script('export default class { count = 3 }')}`,
    })
    allowConsole('unknown-field')
    await expectTexts(page, '.problems li', [expect.stringMatching(/^root.vugu:2 .*c\.count\?$/)])
    await expectTexts(page, markedLines, ['<p>{{ c.cuont }}</p>'])
    await expectPreview(page, 'h1', ['Count'])
  })
})
