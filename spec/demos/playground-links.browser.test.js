import { expect, test } from 'vitest'
import {
  decode,
  encode,
  expectPreview,
  fixture,
  fragmentOf,
  linkTo,
  openPlayground,
  replaceCode,
} from './playground.js'
import { choose, clickButton, expectTexts } from './user.js'

const VERSION_1 = fixture('share-link-v1')
const DAMAGED = 'This link is damaged. Was all of it copied?'

const expectNotice = (page, text) => expectTexts(page, '.notice', [`${text} ×`])

test('a link of version 1 opens', async () => {
  const { page } = await openPlayground(VERSION_1.fragment)
  await expectTexts(page, '.tab button', ['root.vugu', 'the-greeting.vugu'])
  await expectPreview(page, 'h1', ['Grüße aus dem Link 🐈'])
})

test('so does one with folders and a stylesheet', async () => {
  const { page } = await openPlayground(fixture('share-link-v1-folders').fragment)
  await expectTexts(page, '.tab button', ['root.vugu', 'parts/the-greeting.vugu', 'parts/look.css'])
  await expectPreview(page, 'h1', ['From a folder'])
})

test('Share copies a link of version 1 that holds the files as they are now', async () => {
  const [root, greeting] = VERSION_1.files
  const { page } = await openPlayground(linkTo({ [root.name]: '', [greeting.name]: greeting.text }))
  await page.evaluate(
    () => (navigator.clipboard.writeText = async (text) => (window.copied = text)),
  )
  await replaceCode(page, root.text)
  await clickButton(page, 'Share')
  await expectNotice(page, 'The link is copied. It holds all the files.')
  const link = new URL(await page.evaluate('copied'))
  expect(link.pathname).toBe('/demos/playground/')
  expect(link.hash).toMatch(/^#v1=[\w-]+$/)
  expect(decode(link.hash)).toEqual({ files: VERSION_1.files })
})

test('where the clipboard is refused, Share points to the address bar', async () => {
  const { page } = await openPlayground('#example=counter')
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('No'))))
  await clickButton(page, 'Share')
  await expectNotice(page, 'Copy the link from the address bar. It holds all the files.')
  expect(decode(await fragmentOf(page)).files[0].text).toContain('class Counter')
})

test('Back returns from an example to the edits', async () => {
  const { page } = await openPlayground()
  await replaceCode(page, '<p>Mine</p>')
  await choose(page, 'header select', 'Counter')
  await expectPreview(page, 'output', ['0'])
  expect(await fragmentOf(page)).toBe('#example=counter')
  await page.evaluate(() => history.back())
  await expectPreview(page, 'p', ['Mine'])
  await expectTexts(page, 'header option:checked', ['Your project'])
})

test('a damaged link leaves the open project, whose edits reach the address again', async () => {
  const { page } = await openPlayground()
  await replaceCode(page, '<p>Mine</p>')
  await expectPreview(page, 'p', ['Mine'])
  await page.evaluate(() => void (location.hash = 'v1=***'))
  await expectNotice(page, DAMAGED)
  await replaceCode(page, '<p>Still mine</p>')
  await expectPreview(page, 'p', ['Still mine'])
  expect(decode(await fragmentOf(page)).files[0].text).toBe('<p>Still mine</p>')
})

test.each([
  ['of a later format', '#v2=abc', 'This link is in format 2, which this playground cannot read.'],
  ['that is cut short', VERSION_1.fragment.slice(0, -20), DAMAGED],
  ['that is not base64', '#v1=***', DAMAGED],
  ['that holds no files', encode('{"files":[null]}'), DAMAGED],
  ['with no root.vugu', linkTo({ 'other.vugu': '' }), DAMAGED],
  ['that inflates past the limit', linkTo({ 'root.vugu': ' '.repeat(3_000_000) }), DAMAGED],
  ['to an unknown example', '#example=nope', 'There is no example called “nope”.'],
])('a link %s says so, and the first example opens', async (_, fragment, message) => {
  const { page } = await openPlayground(fragment)
  await expectNotice(page, message)
  await expectPreview(page, 'h1', ['Hello, world!'])
})
