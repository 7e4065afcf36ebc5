import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { open } from '../support/browser.js'
import { examplesIn, PAGES, PROJECT } from './examples.js'

const examples = PAGES.flatMap(examplesIn)
const programOf = ({ files }) => Object.keys(files).find((name) => name.endsWith('.mjs'))
const squeeze = (text) => text.replace(/\s+/g, ' ')

/** As `vugu serve` would answer for Go. */
function withListing(files) {
  const listing = {
    version: 1,
    files: Object.keys(files).filter((name) => /\.(go|vugu)$/.test(name)),
  }
  return { 'vugu-files.json': JSON.stringify(listing), ...files }
}

test.for(examples.filter((example) => !programOf(example)))(
  '$page shows $shows',
  async ({ files, shows }) => {
    const { page } = await open(withListing(files))
    await expect
      .poll(async () => squeeze(await page.evaluate(() => document.body.innerText)))
      .toContain(shows)
  },
)

test.for(examples.filter(programOf))('$page prints $shows', async (example) => {
  const cwd = mkdtempSync(join(tmpdir(), 'vugu-example-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(fileURLToPath(PROJECT), join(cwd, 'node_modules/vugu-js'), 'junction')
  for (const [name, text] of Object.entries(example.files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }

  const { stdout, stderr } = await promisify(execFile)(process.execPath, [programOf(example)], {
    cwd,
  })
  expect(stderr).toBe('')
  expect(squeeze(stdout)).toContain(example.shows)
})

test("the README's first example counts clicks", async () => {
  const { page } = await open(examples[0].files)
  await page.locator('click-counter button').click()
  await expect
    .poll(() => page.$eval('button', (button) => button.innerText))
    .toBe('Clicked 4 times')
})
