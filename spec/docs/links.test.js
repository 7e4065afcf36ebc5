import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { PAGES, PROJECT, read } from './examples.js'

const prose = (page) => read(page).replace(/^ *```[^]*?^ *```$/gm, '')

const anchorsIn = (page) =>
  Array.from(prose(page).matchAll(/^#+ (.+)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

function isBroken(link, page) {
  const url = new URL(link, new URL(page, PROJECT))
  if (url.protocol !== 'file:') return false
  return !existsSync(url) || (url.hash !== '' && !anchorsIn(url).includes(url.hash.slice(1)))
}

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const links = Array.from(
    prose(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((\S+?)\)/g),
    ([, link]) => link,
  )
  expect(links.filter((link) => isBroken(link, page))).toEqual([])
})

test('the README lists every page of the manual', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([])
})
