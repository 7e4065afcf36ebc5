import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { choose, click, setValue } from './user.js'

const outside = (page) =>
  page.evaluate(() => ({
    title: document.title,
    lang: document.documentElement.lang,
    scheme: document.documentElement.style.colorScheme,
    description: document.querySelector('head meta[name=description]')?.content,
    robots: document.querySelector('head meta[name=robots]')?.content ?? null,
    bodyClass: document.body.className,
  }))

test('the title, the meta tags and the outer attributes follow the component', async () => {
  const { page } = await open({}, { path: 'demos/full-html/' })
  await expect
    .poll(() => outside(page))
    .toEqual({
      title: '(2) Inbox',
      lang: 'en',
      scheme: 'light dark',
      description: 'Good morning',
      robots: null,
      bodyClass: 'page',
    })

  await choose(page, '[name=language]', 'Deutsch')
  await choose(page, '[name=scheme]', 'Dark')
  await setValue(page, '[name=unread]', '0')
  await click(page, '[name=private]')
  await click(page, '[name=large]')
  await expect
    .poll(() => outside(page))
    .toEqual({
      title: 'Posteingang',
      lang: 'de',
      scheme: 'dark',
      description: 'Guten Morgen',
      robots: 'noindex',
      bodyClass: 'page large',
    })

  await click(page, '[name=private]')
  await expect.poll(() => outside(page)).toMatchObject({ robots: null })
})

test("the stylesheet in the component's head applies", async () => {
  const { page } = await open({}, { path: 'demos/full-html/' })
  await expect
    .poll(() => page.$eval('body', (body) => getComputedStyle(body).maxWidth))
    .toBe('992px')
})
