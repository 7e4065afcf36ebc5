import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { get as request } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { folderWith, link, writeFiles } from './folder.js'
import { preload, vuguServe } from './vugu.js'

/** More than the system's buffers take, so that an answer which nobody reads stays under way. */
const LARGE = 2 ** 25

async function serveLargeFile() {
  const folder = folderWith({ 'film.mp4': '', 'a.txt': 'a' })
  const file = join(folder, 'film.mp4')
  fs.truncateSync(file, LARGE)
  const server = await vuguServe(folder)
  const begin = async (headers) =>
    (await once(request(`${server.url}film.mp4`, { headers }), 'response'))[0]
  return { ...server, file, begin }
}

test('a file that is deleted, rewritten or made a folder is sent, or not found', async () => {
  const folder = folderWith()
  const { get } = await vuguServe(folder)
  const text = 'x'.repeat(5000)
  const remove = (file) => fs.rmSync(file, { recursive: true })
  const steps = [(file) => fs.writeFileSync(file, text), remove, fs.mkdirSync, remove]
  const names = ['app.js', 'a.vugu', 'a.html']
  let isAsking = true
  const rewriting = (async () => {
    for (let turn = 0; isAsking; turn++) {
      for (const name of names) steps[turn % steps.length](join(folder, name))
      await setImmediate()
    }
  })()
  const answers = []
  try {
    for (let round = 0; round < 200; round++) {
      answers.push(...(await Promise.all(names.map((name) => get(`/${name}`)))))
    }
  } finally {
    isAsking = false
    await rewriting
  }
  expect(answers.filter(({ status }) => status !== 200 && status !== 404)).toEqual([])
  writeFiles(folder, { 'last.js': text })
  expect((await get('/last.js')).text).toBe(text)
})

test.each([
  ['deleted', (file) => fs.rmSync(file)],
  ['made a folder', (file) => (fs.rmSync(file), fs.mkdirSync(file))],
  ['extended', (file) => fs.appendFileSync(file, 'more')],
])('a file that is %s while it is sent arrives as it was', async (_, change) => {
  const { file, begin } = await serveLargeFile()
  const response = await begin()
  change(file)
  expect((await buffer(response)).length).toBe(LARGE)
})

test('a file that is cut short while it is sent breaks off that answer only', async () => {
  const { file, begin, get } = await serveLargeFile()
  const response = await begin()
  fs.truncateSync(file, 10)
  await expect(buffer(response)).rejects.toThrow('aborted')
  expect((await get('/film.mp4')).bytes).toHaveLength(10)
})

test('no file stays open after a request, however that ends', async () => {
  // The collector would close a leaked file, and so hide it. Holding them all prevents that.
  preload(`const promises = require('node:fs/promises')
    const { open } = promises
    const handles = []
    promises.open = async (...args) => {
      const handle = await open(...args)
      handles.push(handle)
      return handle
    }
    process.on('SIGUSR2', () => console.log(handles.filter(({ fd }) => fd >= 0).length))`)
  const { url, child, begin, get } = await serveLargeFile()
  async function openFiles() {
    child.kill('SIGUSR2')
    return Number((await once(child.stdout, 'data'))[0])
  }
  async function sendRaw(text) {
    const socket = connect(new URL(url).port, '127.0.0.1')
    await new Promise((resolve) => socket.write(text, resolve))
    return socket
  }
  const GET = 'GET /film.mp4 HTTP/1.1\r\nHost: localhost\r\n\r\n'

  const clients = [await sendRaw(GET.repeat(3))]
  for (let n = 0; n < 30; n++) clients.push(await begin({ range: `bytes=${n}-` }))
  await expect.poll(openFiles).toBe(33)
  for (const client of clients) client.destroy()
  for (let n = 0; n < 10; n++) (await sendRaw(GET)).destroy()
  await get('/film.mp4', {}, 'HEAD')
  await get('/film.mp4', { range: `bytes=${LARGE}-` })
  await get('/film.mp4', { 'if-none-match': '*' })
  await get('/film.mp4', { 'if-match': '"other"' })
  await expect.poll(openFiles).toBe(0)
})

test('a pipe is no file, and holds nothing up', async () => {
  const folder = folderWith({ 'a.txt': 'a' })
  execFileSync('mkfifo', ['pipe.txt', 'index.html'], { cwd: folder })
  const { get } = await vuguServe(folder)
  for (const path of ['/pipe.txt', '/index.html', '/']) {
    expect((await get(path)).status, path).toBe(404)
  }
  expect((await get('/a.txt')).text).toBe('a')
})

test('a file that may not be read gets a 403', async () => {
  // The superuser may read anything, so the server gives that up once it has loaded.
  preload(`process.on('SIGUSR2', () => process.getuid() || process.seteuid(65534))`)
  const folder = folderWith({ 'locked.txt': 'secret', 'a.txt': 'a' })
  fs.chmodSync(folder, 0o755)
  fs.chmodSync(join(folder, 'a.txt'), 0o644)
  fs.chmodSync(join(folder, 'locked.txt'), 0)
  const { get, child } = await vuguServe(folder)
  child.kill('SIGUSR2')
  await expect.poll(async () => (await get('/locked.txt')).status).toBe(403)
  expect((await get('/a.txt')).text).toBe('a')
})

test('any name that a file can have is served', async () => {
  const names = ['a?b.js', 'a\\b.js', 'a\nb.js', 'a;b=c,[d]@$.js', '%2e.js', 'a..b', 'end. ', '~']
  const { get } = await vuguServe(folderWith(Object.fromEntries(names.map((name) => [name, name]))))
  for (const name of names) expect((await get(`/${encodeURIComponent(name)}`)).text).toBe(name)
  expect((await get(`/${'long'.repeat(500)}.js`)).status).toBe(404)
})

test('links are followed within the folder, and a circle or a dead end is not found', async () => {
  const folder = folderWith({ 'parts/a.js': 'a', 'parts/index.html': 'page' })
  link(folder, {
    alias: 'parts',
    absolute: join(folder, 'parts'),
    'chain.js': 'alias/a.js',
    'parts/up': '..',
    'one.js': 'two.js',
    'two.js': 'one.js',
    'dead.js': 'nowhere.js',
  })
  const { get } = await vuguServe(folder)
  for (const path of ['/alias/a.js', '/absolute/a.js', '/chain.js', '/parts/up/alias/a.js']) {
    expect((await get(path)).text, path).toBe('a')
  }
  expect((await get('/alias')).headers.location).toBe('/alias/')
  expect((await get('/alias/')).text).toMatch(/^page/)
  for (const path of ['/one.js', '/dead.js']) expect((await get(path)).status, path).toBe(404)
})

test("pnpm's packages are served, and the dotfiles in and around them are not", async () => {
  const STORE = 'node_modules/.pnpm'
  const folder = folderWith({
    [`app/${STORE}/dial@1.0.0/node_modules/dial/index.js`]: 'dial',
    [`app/${STORE}/@acme+knob@2.0.0/node_modules/@acme/knob/index.js`]: 'knob',
    [`app/${STORE}/dial@1.0.0/node_modules/dial/.env`]: 'secret',
    [`app/${STORE}/lock.yaml`]: 'secret',
    'app/node_modules/.cache/tool/key.txt': 'secret',
    'app/.pnpm/tool/key.txt': 'secret',
    [`app/.git/${STORE}/tool/key.txt`]: 'secret',
    'app/.git/config': 'secret',
    [`${STORE}/outer@1.0.0/node_modules/outer/index.js`]: 'secret',
  })
  link(join(folder, 'app'), {
    'node_modules/dial': '.pnpm/dial@1.0.0/node_modules/dial',
    'node_modules/@acme/knob': '../.pnpm/@acme+knob@2.0.0/node_modules/@acme/knob',
    'node_modules/outer': `../../${STORE}/outer@1.0.0/node_modules/outer`,
    'node_modules/git': '../.git',
    'node_modules/dial/env.txt': '.env',
    store: STORE,
    hidden: `.git/${STORE}/tool`,
  })
  const { get } = await vuguServe(folder, 'app')
  expect((await get('/node_modules/dial/index.js')).text).toBe('dial')
  expect((await get('/node_modules/@acme/knob/index.js')).text).toBe('knob')
  expect((await get(`/${STORE}/dial@1.0.0/node_modules/dial/index.js`)).text).toBe('dial')
  for (const path of [
    '/node_modules/dial/.env',
    '/node_modules/dial/env.txt',
    '/node_modules/outer/index.js',
    '/node_modules/git/config',
    '/node_modules/.cache/tool/key.txt',
    `/${STORE}/lock.yaml`,
    `/${STORE}/../../.git/config`,
    `/${STORE}/dial@1.0.0/../lock.yaml`,
    '/store/lock.yaml',
    '/.pnpm/tool/key.txt',
    '/hidden/key.txt',
  ]) {
    expect((await get(path)).status, path).toBe(404)
  }
})
