import { expect, test } from 'vitest'
import { BROWSER } from '../support/browser.js'
import {
  clickInPreview,
  decode,
  expectPreview,
  fragmentOf,
  openPlayground,
  openProject,
  replaceCode,
  script,
  visit,
} from './playground.js'
import { choose, click, clickButton, expectTexts, pressWithControl, retype, texts } from './user.js'

const go = (code) => script(code, 'type="application/x-go"')

/** The words in the editor that have the colour of the keyword `func`. */
const keywords = (page) =>
  page.evaluate(() => {
    const spans = [...document.querySelectorAll('.cm-line span')]
    const { className } = spans.find((span) => span.textContent === 'func') ?? {}
    return spans.filter((span) => span.className === className).map((span) => span.textContent)
  })

async function addFile(page, name) {
  await click(page, '[aria-label="New file"]')
  await retype(page, 'nav input', `${name}\n`)
  await expectTexts(page, '[aria-current=true]', [name])
}

test('the Go examples work, with their scripts, markup and .go tabs highlighted', async () => {
  const { page } = await openPlayground('#example=hello-go')
  await clickInPreview(page, '[aria-label="1 of 5"]')
  await expectPreview(page, '.muted', ['7 stars in all'])
  expect(await keywords(page)).toEqual(
    expect.arrayContaining(['range', 'func', 'import', 'struct']),
  )

  await choose(page, 'header select', 'Word count in Go')
  await expectPreview(page, 'h1', ['Word count'])
  await clickInPreview(page, 'textarea')
  await pressWithControl(page, 'a')
  await page.keyboard.type('b a B')
  await expectPreview(page, 'th', ['b', 'a'])
  await clickButton(page, 'root.go')
  await expect.poll(() => keywords(page)).toContain('package')
  await expectTexts(page, '.problems', [])
})

test('.go and go.mod tabs can be added and renamed, and a link carries them', async () => {
  const opened = await openProject({ 'root.vugu': '<p>{{ len("é") }}</p>' })
  const { page } = opened
  await addFile(page, 'go.mod')
  await expectPreview(page, 'p', ['2'])
  await addFile(page, 'size_test.go')
  await expectTexts(page, '.cm-line', ['package main', ''])
  await replaceCode(page, 'package main\nfunc len(string) int { return 7 }')
  await click(page, '[aria-label="Rename size_test.go"]')
  await retype(page, 'nav input', 'size.go\n')
  await expectPreview(page, 'p', ['7'])

  const fragment = await fragmentOf(page)
  expect(decode(fragment).files.map(({ name }) => name)).toEqual(['root.vugu', 'go.mod', 'size.go'])
  await page.evaluate(() => localStorage.clear())
  await visit(opened, fragment)
  await expectPreview(page, 'p', ['7'])
})

test('each compile error, and then a panic, is marked at its line in its tab', async () => {
  const root = (body) => `package main\nfunc (c *Root) Fail() {\nfor range 2 { ${body} }\n}`
  const { page, allowConsole } = await openProject({
    'root.vugu': '<div>\n<button @click="c.Fail()">{{ size }}</button>\n</div>',
    'root.go': root('missing()'),
  })
  allowConsole('[vugu]')
  await expect
    .poll(async () => (await texts(page, '.problems button')).sort())
    .toEqual(['root.go:3', 'root.vugu:2'])
  await clickButton(page, 'root.go:3')
  await expectTexts(page, '.cm-lintRange-error', ['missing'])

  await replaceCode(page, `${root('panic("No luck")')}\nconst size = 1`)
  await expectTexts(page, '.problems', [])
  await clickInPreview(page, 'button')
  // WebKit's stack traces give no line for evaluated code, which leaves that of the handler.
  const place = BROWSER === 'webkit' ? 'root.vugu:2' : 'root.go:3'
  await expectTexts(page, '.problems li', [`${place} panic: No luck`])
  if (BROWSER !== 'webkit') await expectTexts(page, '.cm-lintRange-error', ['panic'])
})

test('an endless for is stopped at its line, and runs again once it ends', async () => {
  const root = (head) =>
    `<p>{{ count() }}</p>${go(`import "strings"
      func count() (n int) {
        for ${head} { for range strings.Fields("a b") { n++ } }
        return
      }`)}`
  const { page, allowConsole } = await openProject({ 'root.vugu': root('') })
  allowConsole('The playground stopped an endless loop.')
  await expectTexts(page, '.hold h2', ['The preview is paused'])
  await expectTexts(page, '.problems button', ['root.vugu:3'])
  await replaceCode(page, root('n < 100'))
  await expectPreview(page, 'p', ['100'])
})

test('a JavaScript root can use a Go component, and keep a Go script from before porting', async () => {
  const root = (markup) => `<h1>{{ typeof c }} ${markup}</h1>${script('export default class {}')}`
  const { page } = await openProject({
    'root.vugu': root('<main:GoLine />'),
    'go-line.vugu': `<b>{{ word }}</b>${go('type GoLine struct{}')}`,
    'word.go': 'package main\nconst word = "Go"',
  })
  await expectPreview(page, 'h1', ['object Go'])
  await replaceCode(page, root('ported') + go('type Root struct{}'))
  await expectPreview(page, 'h1', ['object ported'])
})
