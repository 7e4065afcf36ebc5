import { expect, test } from 'vitest'
import { expectText, openWith, rejection } from '../support/in-page.js'

const TEXT = `<p>Café {{ word }}</p>\n<script type="module">\nconst word = 'déjà'\n</script>\n`
const FAULTY = '<p>é</p>\n\n<p>é {{ a b }}</p>\n'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const servedAs = (type, body) => (request, response) =>
  (type ? response.setHeader('content-type', type) : response).end(body)

const WAYS = {
  'UTF-8 with a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'Latin-1 that the server names': (text) =>
    servedAs('text/plain; charset=ISO-8859-1', Buffer.from(text, 'latin1')),
  'Latin-1 that the file names': (text) => Buffer.from(`${text}<meta charset="latin1">`, 'latin1'),
  'UTF-8 that the server calls Latin-1': (text) => servedAs('text/plain; charset=ISO-8859-1', text),
  'text/html': (text) => servedAs('text/html', text),
  'image/png': (text) => servedAs('image/png', text),
  'no type': (text) => servedAs('', text),
}

test.for(Object.keys(WAYS))('%s gives the same text, lines and columns', async (way) => {
  const { page } = await openWith('<div vugu-mount="a.vugu"></div>', {
    'a.vugu': WAYS[way](TEXT),
    'faulty.vugu': WAYS[way](FAULTY),
  })
  await expectText(page, 'p').toBe('Café déjà')
  expect(await rejection(page, `api.load('faulty.vugu')`)).toMatchObject({ line: 3, column: 11 })
})

test('a legacy code page that nothing names is refused at its first odd byte', async () => {
  const { page } = await openWith('', { 'a.vugu': Buffer.from('<p>\n  Café</p>', 'latin1') })
  const error = await rejection(page, `api.load('a.vugu')`)
  expect(error).toMatchObject({ code: 'bad-encoding', line: 2, column: 6 })
})

test('names with spaces, accents and percent signs load, and their faults have lines', async () => {
  const { page } = await openWith(
    '<link rel="vugu" href="my parts/größe-box.vugu"><größe-box></größe-box>',
    {
      'my parts/größe-box.vugu': `{{ c.word }} <main:Übung/> <Odd/><script type="module">
        import Odd from './100%25 (new).vugu'
        export class GrößeBox { word = 'named' }</script>`,
      'my parts/übung.vugu': 'übung',
      'my parts/100% (new).vugu': 'odd',
      'my parts/é (1).vugu': '<script type="module">\n\nnull.a</script>',
    },
  )
  await expectText(page, 'größe-box').toBe('named übung odd')
  expect((await rejection(page, `api.load('my parts/é (1).vugu')`)).line).toBe(3)
})

test('an empty file is a component that shows nothing', async () => {
  const { page } = await openWith('<p vugu-mount="a.vugu">Loading</p><p>end</p>', { 'a.vugu': '' })
  await expectText(page, 'p').toBe('|end')
})

test('a response that never ends is refused at the size limit', async () => {
  const { page } = await openWith('', {
    'a.vugu': (request, response) => response.write('x'.repeat(6_000_000)),
  })
  expect((await rejection(page, `api.load('a.vugu')`)).code).toBe('file-too-large')
})
