// Drives the playground, and makes and reads its links without using its code.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { expect } from 'vitest'
import { open } from '../support/browser.js'
import { pressWithControl, texts } from './user.js'

export const encode = (json) => `#v1=${deflateRawSync(json).toString('base64url')}`

export const decode = (fragment) =>
  JSON.parse(inflateRawSync(Buffer.from(fragment.replace('#v1=', ''), 'base64url')))

/** The fragment of a project given as `{ name: text }`. */
export const linkTo = (files) =>
  encode(JSON.stringify({ files: Object.entries(files).map(([name, text]) => ({ name, text })) }))

export async function openPlayground(fragment = '') {
  const viewport = { width: 1200, height: 800 }
  const opened = await open({}, { path: `demos/playground/${fragment}`, viewport })
  await opened.page.waitForSelector('.cm-content')
  return opened
}

export const openProject = (files) => openPlayground(linkTo(files))

export const script = (code, attributes = 'type="module"') =>
  `<script ${attributes}>${code}</script>`

export async function preview(page) {
  return (await page.waitForSelector('iframe:not(.starting)')).contentFrame()
}

/** Asks for the frame each time, as every run replaces it. */
export const expectPreview = (page, selector, expected) =>
  expect.poll(async () => texts(await preview(page), selector)).toEqual(expected)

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
