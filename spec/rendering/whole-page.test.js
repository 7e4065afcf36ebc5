// @vitest-environment jsdom
import { beforeEach, expect, test } from 'vitest'
import { file, showFiles } from '../components/files.js'
import { markupOf, settled, show } from '../support/app.js'

const { documentElement: html, head, body } = document

const attributesOf = (element) =>
  Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value]))

const metaContents = (name) =>
  Array.from(head.querySelectorAll(`meta[name=${name}]`), (meta) => meta.content)

beforeEach(() => {
  head.innerHTML = '<title>Loading</title><meta name="robots" content="all">'
  html.lang = 'fr'
  return () => {
    head.replaceChildren()
    html.removeAttribute('lang')
  }
})

test('the title, and the attributes of html, head and body, follow the component', async () => {
  const { set } = await show(
    `<!doctype html>
    <html :lang="c.lang">
      <head :data-n="c.n"><title>{{ c.n }} new</title></head>
      <body class="page" :class="{ busy: c.n }"><p>{{ c.n }}</p></body>
    </html>`,
    { lang: 'en', n: 1 },
  )
  const state = () => [document.title, ...[html, head, body].map(attributesOf), markupOf(body)]
  expect(state()).toEqual([
    '1 new',
    { lang: 'en' },
    { 'data-n': '1' },
    { class: 'page busy' },
    '<p>1</p>',
  ])
  await set({ lang: 'de', n: null })
  expect(state()).toEqual(['new', { lang: 'de' }, {}, { class: 'page' }, '<p></p>'])
  expect(head.querySelectorAll('title')).toHaveLength(1)
})

test("a conditional meta tag displaces the page's own, for as long as it is there", async () => {
  const { set } = await show(
    '<html><head><meta vg-if="c.on" name="robots" content="none"></head><body></body></html>',
    { on: false },
  )
  expect(metaContents('robots')).toEqual(['all'])
  await set({ on: true })
  expect(metaContents('robots')).toEqual(['none'])
  await set({ on: false })
  expect([metaContents('robots'), document.title]).toEqual([['all'], 'Loading'])
})

test('components work in the head and in the body', async () => {
  await showFiles({
    'root.vugu': '<html><head><main:Tags/></head><body><main:Count/></body></html>',
    'tags.vugu': `<title>Tags</title><meta vg-for="x of [...'ab']" name="tag" :content="x">`,
    'count.vugu': file('<b @click="c.n++">{{ c.n }}</b>', 'n = 0'),
  })
  body.querySelector('b').click()
  await settled()
  expect([document.title, metaContents('tag'), markupOf(body)]).toEqual([
    'Tags',
    ['a', 'b'],
    '<b>1</b>',
  ])
})

test.each([
  '<html><p>a</p></html>',
  '<html><head></head><p>a</p></html>',
  '<HTML><BODY><p>a</p></BODY></HTML>',
  '<!-- note --><html><body><p>a</p>',
])('%s fills the body', async (text) => {
  await show(text)
  expect(markupOf(body)).toBe('<p>a</p>')
})

test('a title where head is left out still names the page', async () => {
  await show('<html><title>Mine</title><p>a</p></html>')
  expect(document.title).toBe('Mine')
})

test('body takes listeners, and emit starts from it', async () => {
  const { c } = await show(
    `<html @told="c.got.push(event.target.localName)"><body @click="vugu.emit(c, 'told')"></body></html>`,
    { got: [] },
  )
  body.click()
  expect(c.got).toEqual(['body'])
})

test('unmount gives the page back its own head and attributes', async () => {
  const { app, c } = await show(
    '<html lang="en" dir="rtl"><head><title>Mine</title></head><body id="b" @click="c.n++">a</body></html>',
    { n: 0 },
  )
  app.unmount()
  body.click()
  expect([document.title, attributesOf(html), attributesOf(body), body.innerHTML, c.n]).toEqual([
    'Loading',
    { lang: 'fr' },
    {},
    '',
    0,
  ])
})
