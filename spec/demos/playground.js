// Drives the playground, and makes and reads its links without using its code.
import { readFileSync } from 'node:fs'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { expect } from 'vitest'
import { open } from '../support/browser.js'
import { click, pressWithControl, texts } from './user.js'

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url)))

export const encode = (json) => `#v1=${deflateRawSync(json).toString('base64url')}`

export const decode = (fragment) =>
  JSON.parse(inflateRawSync(Buffer.from(fragment.replace('#v1=', ''), 'base64url')))

/** The fragment of a project given as `{ name: text }`. */
export const linkTo = (files) =>
  encode(JSON.stringify({ files: Object.entries(files).map(([name, text]) => ({ name, text })) }))

export async function openPlayground(fragment = '', before = undefined) {
  const viewport = { width: 1200, height: 800 }
  const opened = await open({}, { path: `demos/playground/${fragment}`, viewport, before })
  await opened.page.waitForSelector('.cm-content')
  return opened
}

export const openProject = (files, before) => openPlayground(linkTo(files), before)

/** Opens an address as a new tab would: in a new page, with no entry in the history to go by. */
export async function visit({ page, server }, fragment = '') {
  await page.goto(server.url)
  await page.goto(`${server.url}demos/playground/${fragment}`)
  await page.waitForSelector('.cm-content')
}

export const fragmentOf = (page) => page.evaluate(() => location.hash)

export const script = (code, attributes = 'type="module"') =>
  `<script ${attributes}>${code}</script>`

export async function preview(page) {
  return (await page.waitForSelector('iframe:not(.starting)')).contentFrame()
}

/** Asks for the frame each time, as every run replaces it. */
export const expectPreview = (page, selector, expected) =>
  expect.poll(async () => texts(await preview(page), selector)).toEqual(expected)

export const clickInPreview = async (page, selector) => click(await preview(page), selector)

/** Does something that starts a new run, and waits until that has taken the old one's place. */
export async function replacingFrame(page, action) {
  await page.$eval('iframe', (frame) => (frame.dataset.old = ''))
  await action()
  await page.waitForFunction(() => !document.querySelector('iframe[data-old]'))
}

export const restart = (page) => replacingFrame(page, () => click(page, 'button::-p-text(Restart)'))

export const ADDRESS = '[aria-label="Address in the preview"]'

export const expectAddress = (page, expected) =>
  expect.poll(() => page.$eval(ADDRESS, (input) => input.value)).toBe(expected)

/** Replaces the open file's text by pasting, since the editor adds to typed tags and brackets. */
export async function replaceCode(page, text) {
  await page.focus('.cm-content')
  await pressWithControl(page, 'a')
  await page.$eval(
    '.cm-content',
    (content, text) => {
      const paste = new Event('paste', { bubbles: true, cancelable: true })
      content.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => text } }))
    },
    text,
  )
}
