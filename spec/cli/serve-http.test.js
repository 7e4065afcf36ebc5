import { randomBytes } from 'node:crypto'
import { statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { folderWith } from './folder.js'
import { vuguServe } from './vugu.js'

const DIGITS = '0123456789'
const [BEFORE, SAVED, AFTER] = [3, 4, 5].map((second) => `Sat, 01 Feb 2020 02:03:0${second} GMT`)

async function serveDigits() {
  const folder = folderWith({ 'a.txt': DIGITS })
  const saved = new Date(Date.parse(SAVED) + 500)
  utimesSync(join(folder, 'a.txt'), saved, saved)
  const { get } = await vuguServe(folder)
  return { get, file: join(folder, 'a.txt'), tag: (await get('/a.txt')).headers.etag }
}

test('a range gives its bytes, from any kind of file', async () => {
  const names = ['a.txt', 'a.vugu', 'a#b.mp4']
  const { get } = await vuguServe(folderWith(Object.fromEntries(names.map((n) => [n, DIGITS]))))
  for (const name of names) {
    for (const [range, text, place] of [
      ['bytes=0-0', '0', '0-0'],
      ['bytes=9-9', '9', '9-9'],
      ['bytes=7-', '789', '7-9'],
      ['bytes=0-', DIGITS, '0-9'],
      ['bytes=-3', '789', '7-9'],
      ['bytes=-50', DIGITS, '0-9'],
      ['bytes=8-99999999999999999999999', '89', '8-9'],
      ['BYTES=02-03', '23', '2-3'],
      ['bytes=, 1-2 ,', '12', '1-2'],
      ['bytes=20-30,4-5', '45', '4-5'],
    ]) {
      expect(await get(`/${encodeURIComponent(name)}`, { range }), range).toMatchObject({
        status: 206,
        text,
        headers: { 'content-range': `bytes ${place}/10`, 'content-length': `${text.length}` },
      })
    }
  }
})

test('several ranges come as parts, in the order asked for', async () => {
  const { get } = await serveDigits()
  const { status, headers, text } = await get('/a.txt', { range: 'bytes=-2, 0-0' })
  const [, boundary] = /^multipart\/byteranges; boundary=(.+)/.exec(headers['content-type'])
  const type = 'Content-Type: text/plain; charset=utf-8'
  expect([status, headers['content-range']]).toEqual([206, undefined])
  expect(text.split(`\r\n--${boundary}`)).toEqual([
    '',
    `\r\n${type}\r\nContent-Range: bytes 8-9/10\r\n\r\n89`,
    `\r\n${type}\r\nContent-Range: bytes 0-0/10\r\n\r\n0`,
    '--\r\n',
  ])
})

test('a range outside the file gets a 416 that gives the size', async () => {
  const { get } = await serveDigits()
  for (const range of ['bytes=10-', 'bytes=10-20', 'bytes=-0', 'bytes=11-12,20-']) {
    expect(await get('/a.txt', { range }), range).toMatchObject({
      status: 416,
      headers: { 'content-range': 'bytes */10' },
    })
  }
})

test('a range that is malformed, in another unit or larger than the whole is ignored', async () => {
  const { get } = await serveDigits()
  for (const range of [
    '',
    '0-1',
    'bytes=',
    'bytes=-',
    'bytes=a-b',
    'bytes=1-2-3',
    'bytes=1.5-2',
    'bytes=0-1,x',
    'lines=0-1',
    'bytes=0-,0-',
  ]) {
    expect(await get('/a.txt', { range }), range).toMatchObject({ status: 200, text: DIGITS })
  }
})

test('a large file comes whole and in ranges', async () => {
  const film = randomBytes(3_000_001)
  const { get } = await vuguServe(folderWith({ 'film.mp4': film }))
  expect((await get('/film.mp4')).bytes.equals(film)).toBe(true)
  const { bytes } = await get('/film.mp4', { range: 'bytes=70000-2000000' })
  expect(bytes.equals(film.subarray(70_000, 2_000_001))).toBe(true)
})

test('an empty file has no bytes, and no range', async () => {
  const { get } = await vuguServe(folderWith({ 'empty.css': '' }))
  const whole = { status: 200, text: '', headers: { 'content-length': '0' } }
  expect(await get('/empty.css')).toMatchObject(whole)
  expect(await get('/empty.css', { range: 'bytes=-1' })).toMatchObject(whole)
  expect(await get('/empty.css', { range: 'bytes=0-' })).toMatchObject({
    status: 416,
    headers: { 'content-range': 'bytes */0' },
  })
})

test('If-Range gives a part of the very same version only', async () => {
  const { get, tag } = await serveDigits()
  const textIf = async (held, range = 'bytes=0-1') =>
    (await get('/a.txt', { range, 'if-range': held })).text
  for (const held of [tag, SAVED]) expect(await textIf(held), held).toBe('01')
  for (const held of [`W/${tag}`, '"other"', BEFORE, AFTER, 'soon']) {
    expect(await textIf(held), held).toBe(DIGITS)
  }
  expect(await textIf('"other"', 'bytes=50-')).toBe(DIGITS)
})

test('conditions are judged in the order that HTTP gives', async () => {
  const { get, tag } = await serveDigits()
  for (const [headers, status] of [
    [{ 'if-none-match': tag }, 304],
    [{ 'if-none-match': `"a,b", W/${tag}` }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': tag, range: 'bytes=50-' }, 304],
    [{ 'if-none-match': '"other"', 'if-modified-since': AFTER }, 200],
    [{ 'if-modified-since': SAVED }, 304],
    [{ 'if-modified-since': 'Saturday, 01-Feb-20 02:03:04 GMT' }, 304],
    [{ 'if-modified-since': 'Sat Feb  1 02:03:04 2020' }, 304],
    [{ 'if-modified-since': BEFORE }, 200],
    [{ 'if-modified-since': '2999' }, 200],
    [{ 'if-match': `"other", ${tag}` }, 200],
    [{ 'if-match': '*', 'if-unmodified-since': BEFORE }, 200],
    [{ 'if-match': `W/${tag}` }, 412],
    [{ 'if-match': '"other"', 'if-none-match': tag }, 412],
    [{ 'if-unmodified-since': SAVED }, 200],
    [{ 'if-unmodified-since': BEFORE }, 412],
    [{ 'if-unmodified-since': '1' }, 200],
  ]) {
    expect((await get('/a.txt', headers)).status, JSON.stringify(headers)).toBe(status)
  }
  expect((await get('/a.txt', { 'if-none-match': tag })).headers.etag).toBe(tag)
  expect((await get('/b.txt', { 'if-match': '*' })).status).toBe(404)
})

test('a rewrite that keeps the size and the date is still a new version', async () => {
  const { get, file, tag } = await serveDigits()
  const { mtime } = statSync(file)
  writeFileSync(file, 'abcdefghij')
  utimesSync(file, mtime, mtime)
  expect((await get('/a.txt', { 'if-none-match': tag })).text).toBe('abcdefghij')
})

test('a file dated in the future was last modified no later than now', async () => {
  const { get, file } = await serveDigits()
  utimesSync(file, new Date('2200'), new Date('2200'))
  const { headers } = await get('/a.txt')
  expect(Date.parse(headers['last-modified'])).toBeLessThanOrEqual(Date.now())
})

test('a page is always sent whole and anew, as its script differs each time', async () => {
  const { get } = await vuguServe(folderWith({ 'a.html': 'page' }))
  const headers = { range: 'bytes=0-1', 'if-modified-since': new Date('2200').toUTCString() }
  expect(await get('/a.html', headers)).toMatchObject({
    status: 200,
    text: expect.stringMatching(/^page<script/),
  })
})

test('HEAD gives the headers of GET, whatever the range, and ends', async () => {
  const { get } = await vuguServe(folderWith({ 'a.txt': DIGITS, 'app/index.html': 'page' }))
  for (const path of ['/a.txt', '/app', '/app/', '/vugu.js', '/@vugu/live.js', '/missing.js']) {
    const { status, headers } = await get(path)
    expect(await get(path, { range: 'bytes=0-0' }, 'HEAD'), path).toMatchObject({
      status,
      headers: { ...headers, date: expect.any(String) },
      text: '',
    })
  }
  expect((await get('/@vugu/changes', {}, 'HEAD')).status).toBe(200)
})

test('a packed file is sent as its bytes', async () => {
  const packed = gzipSync('data')
  const names = ['data.gz', 'app.js.gz', 'app.js.br']
  const { get } = await vuguServe(folderWith(Object.fromEntries(names.map((n) => [n, packed]))))
  for (const name of names) {
    const { bytes, headers } = await get(`/${name}`, { 'accept-encoding': 'gzip, br' })
    expect([bytes, headers['content-encoding']], name).toEqual([packed, undefined])
    expect(headers['content-type'], name).toMatch(/^application\/(gzip|octet-stream)$/)
  }
})

test('a file has the type of its name, and a charset only if it is UTF-8', async () => {
  const legacy = Buffer.from('café', 'latin1')
  const files = [
    ['a.txt', 'café', 'text/plain; charset=utf-8'],
    ['a.vugu', 'café', 'text/plain; charset=utf-8'],
    ['A.CSS', 'café', 'text/css; charset=utf-8'],
    ['a.mjs', '', 'text/javascript; charset=utf-8'],
    ['a.cjs', '', 'text/javascript; charset=utf-8'],
    ['long.csv', '猫'.repeat(500_000), 'text/csv; charset=utf-8'],
    ['legacy.css', legacy, 'text/css'],
    ['legacy.vugu', legacy, 'text/plain'],
    ['a.json', '{}', 'application/json'],
    ['a.svg', '<svg/>', 'image/svg+xml'],
    ['a.wasm', '\0asm', 'application/wasm'],
    ['a.ico', '\0', 'image/vnd.microsoft.icon'],
    ['css', 'café', 'text/plain; charset=utf-8'],
    ['a.constructor', '\0', 'application/octet-stream'],
  ]
  const { get } = await vuguServe(folderWith(Object.fromEntries(files)))
  for (const [name, , type] of files) {
    expect((await get(`/${name}`)).headers['content-type'], name).toBe(type)
  }
})

test('a request line may hold the whole URL, whose host then counts', async () => {
  const { url, get } = await vuguServe(folderWith({ 'a.txt': DIGITS }))
  expect((await get(`${url}a.txt?b`)).text).toBe(DIGITS)
  expect((await get('http://shop.invalid/a.txt')).status).toBe(403)
})
