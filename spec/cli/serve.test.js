import { once } from 'node:events'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from './folder.js'
import { vugu, vuguServe } from './vugu.js'

const NAVIGATION = { 'sec-fetch-dest': 'document' }

test('a lone root.vugu gets an index page and the library, on the loopback address', async () => {
  const { url, get } = await vuguServe(folderWith({ 'root.vugu': '<p>Hi</p>' }))
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect((await get('/')).text).toMatch('vugu-mount="/root.vugu"')
  expect(await get('/root.vugu')).toMatchObject({
    text: '<p>Hi</p>',
    headers: { 'cache-control': 'no-store' },
  })
  for (const name of ['vugu.js', 'router.js', 'typescript.js']) {
    const { text, headers } = await get(`/${name}`)
    expect(text).toBe(readFileSync(`dist/${name}`, 'utf8'))
    expect(headers['content-type']).toMatch('javascript')
  }
  expect((await get('/cli.js')).status).toBe(404)
})

test('router URLs get the nearest index, and missing files a 404', async () => {
  const { get } = await vuguServe(
    folderWith({ 'index.html': 'outer', 'root.vugu': '', 'my shop/index.html': 'inner' }),
  )
  expect((await get('/users/7?tab=a.b')).text).toMatch(/^outer/)
  expect((await get('/users/j.doe', NAVIGATION)).text).toMatch(/^outer/)
  expect((await get('/my%20shop/cart/')).text).toMatch(/^inner/)
  expect((await get('//my%20shop?a=1')).headers.location).toBe('/my%20shop/?a=1')
  for (const path of ['/missing.vugu', '/a/b.js', '/logo.png', '/old.html']) {
    expect((await get(path)).status, path).toBe(404)
    expect((await get(path, NAVIGATION)).status, path).toBe(404)
  }
  expect((await get('/api/users', { 'sec-fetch-dest': 'empty' })).status).toBe(404)
})

test('an empty folder says what it lacks', async () => {
  const { get } = await vuguServe(folderWith())
  expect(await get('/')).toMatchObject({ status: 404, text: expect.stringMatching('root.vugu') })
})

test('dotfiles and files outside the folder are not served', async () => {
  const folder = folderWith({
    'secret.txt': 'secret',
    'site-private/key.txt': 'secret',
    'site/index.html': 'index',
    'site/open.txt': 'open',
    'site/.env': 'secret',
    'site/.git/config': 'secret',
  })
  const links = {
    'out.txt': '../secret.txt',
    out: '../site-private',
    'env.txt': '.env',
    'in.txt': 'open.txt',
  }
  for (const [name, target] of Object.entries(links))
    symlinkSync(target, join(folder, 'site', name))
  const { get } = await vuguServe(folder, 'site')

  expect((await get('/in.txt')).text).toBe('open')
  for (const path of [
    '/.env',
    '/%2eenv',
    '/.git/config',
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/..%2fsecret.txt',
    '/..%5csecret.txt',
    '/%252e%252e/secret.txt',
    '/../site-private/key.txt',
    '/@vugu/../../package.json',
    '/open.txt%00',
    '/out.txt',
    '/out/key.txt',
    '/env.txt',
  ]) {
    expect((await get(path)).status, path).toBe(404)
  }
})

test('a request under a foreign host name is refused', async () => {
  const { get } = await vuguServe(folderWith({ 'a.txt': 'a' }))
  expect((await get('/a.txt', { host: 'localhost.example.com' })).status).toBe(403)
  expect((await get('/a.txt', { host: 'localhost:8844' })).status).toBe(200)
})

test('odd requests get an answer, and the server goes on', async () => {
  const { get } = await vuguServe(folderWith({ 'a.txt': '0123456789' }))
  expect((await get('/%E0%A4')).status).toBe(400)
  expect((await get('/a.txt', {}, 'POST')).status).toBe(405)
  expect((await get('/a.txt/b.txt')).status).toBe(404)
  expect((await get('/a.txt', { range: 'bytes=5-2' })).text).toBe('0123456789')
  expect((await get('/a.txt', { range: 'bytes=2-4' })).text).toBe('234')
  expect(await get('/a.txt', {}, 'HEAD')).toMatchObject({ status: 200, text: '' })
})

test('names with spaces, signs and other scripts are served', async () => {
  const names = ['my file.txt', 'кошки.vugu', '100%.txt', 'a#b.txt', 'a&b+c.txt', 'a%20b.txt']
  const { get } = await vuguServe(folderWith(Object.fromEntries(names.map((name) => [name, name]))))
  for (const name of names) expect((await get(`/${encodeURIComponent(name)}`)).text).toBe(name)
})

test('pages keep their encoding', async () => {
  const legacy = Buffer.from('<meta charset="windows-1252">café', 'latin1')
  const { get } = await vuguServe(
    folderWith({ 'legacy.html': legacy, 'wide.html': Buffer.from('\uFEFFcafé', 'utf16le') }),
  )
  const { bytes, headers } = await get('/legacy.html')
  expect([bytes.subarray(0, legacy.length), headers['content-type']]).toEqual([legacy, 'text/html'])
  expect((await get('/wide.html')).bytes.toString('utf16le')).toMatch(/^\uFEFFcafé<script /)
})

test('a port in use and a missing folder are failures, and an interrupt is not', async () => {
  const folder = folderWith()
  const { url, child } = await vuguServe(folder)
  expect(await vugu(folder, 'serve', '--port', new URL(url).port)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/is in use. Pick another with --port/),
  })
  expect(await vugu(folder, 'serve', 'nowhere')).toMatchObject({
    code: 1,
    stderr: 'vugu: nowhere is not a folder.\n',
  })
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})
