import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { link, writeFiles } from '../cli/folder.js'
import { preload, vugu } from '../cli/vugu.js'
import { contentsOf, project, script } from './dist.js'

const APP = { 'root.vugu': '<p>One</p>', 'old/a.txt': 'a', 'same.txt': 'same' }

const failure = (message) => ({ code: 1, stdout: '', stderr: expect.stringMatching(message) })

test('a later run replaces and removes its own files, and touches no others', async () => {
  const { app, out, ship } = project({ ...APP, swap: 'a file', 'back/a.txt': '' })
  await ship()
  const before = statSync(`${out}/same.txt`).ino
  writeFiles(out, { CNAME: 'example.com', '.nojekyll': '' })
  for (const name of ['old', 'swap', 'back']) rmSync(`${app}/${name}`, { recursive: true })
  writeFiles(app, { 'root.vugu': '<p>Two</p>', 'swap/in.txt': '', back: 'a file' })

  const { files, names } = await ship()
  expect(names.join(' ')).toBe(
    '.nojekyll CNAME back index.html root.vugu same.txt swap/in.txt vugu.js',
  )
  expect(files['root.vugu']).toBe('<p>Two</p>')
  expect(statSync(`${out}/same.txt`).ino).toBe(before)
  expect(existsSync(`${out}/old`)).toBe(false)
})

test('files that somebody has put there or edited stop the run, and so do links', async () => {
  const { top, app, out, ship, run } = project(APP)
  await ship()
  writeFiles(out, { 'index.html': 'edited', 'new.txt': 'mine' })
  mkdirSync(`${top}/elsewhere`)
  link(out, { linked: '../elsewhere' })
  writeFiles(app, { 'root.vugu': '<p>Two</p>', 'new.txt': 'theirs', 'linked/b.txt': '' })
  const before = contentsOf(out)

  const { code, stderr } = await run()
  expect(code).toBe(1)
  expect(stderr.match(/(?<=\/out\/).*/g).sort()).toEqual(['index.html', 'linked', 'new.txt'])
  expect(contentsOf(out)).toEqual(before)
  expect(readdirSync(`${top}/elsewhere`)).toEqual([])
})

test("somebody's file that is the same as the app's stays theirs", async () => {
  const { app, out, ship } = project(APP)
  writeFiles(out, { 'same.txt': 'same' })
  await ship()
  rmSync(`${app}/same.txt`)
  expect((await ship()).files['same.txt']).toBe('same')
})

test('a record of version 1 is read, also one that a killed run has left', async () => {
  const { out, ship } = project({ 'root.vugu': '' })
  cpSync(new URL('fixtures/record-v1', import.meta.url), out, { recursive: true })
  const { names, stderr } = await ship()
  expect(names).toEqual(['edited.txt', 'index.html', 'root.vugu', 'vugu.js'])
  expect(stderr).toMatch(/edited\.txt is no longer needed, but stays/)
  const digest = expect.stringMatching(/^[\da-f]{64}$/)
  expect(JSON.parse(contentsOf(out)['.vugu-dist.json'])).toEqual({
    version: 1,
    files: { 'index.html': digest, 'root.vugu': digest, 'vugu.js': digest },
  })
})

test.each([
  [{ '.vugu-dist.json': '{ "version": 2 }' }, /its version is 2/],
  [{ '.vugu-dist.json': '{ "version": 1, "files": { "../app/same.txt": "" } }' }, /does not list/],
  [{ '.vugu-dist-work/0': '' }, /Another run/],
])('a folder that holds %j is left alone', async (files, message) => {
  const { out, run } = project(APP)
  writeFiles(out, files)
  expect(await run()).toEqual(failure(message))
  expect(contentsOf(out)).toEqual(files)
})

test('an output inside the app is not taken for a part of it', async () => {
  const { app } = project(APP)
  for (const out of ['dist', 'dist', 'other']) await vugu(app, 'dist', '.', '--out', out)
  expect(contentsOf(`${app}/other`)).toEqual(contentsOf(`${app}/dist`))
  expect(readdirSync(`${app}/dist`).join(' ')).toBe(
    '.vugu-dist.json index.html old root.vugu same.txt vugu.js',
  )
})

test.each([
  ['app', /holds the app itself/],
  ['.', /holds the app itself/],
  ['alias', /holds the app itself/],
  ['app/old', /is a part of the app/],
  ['app/same.txt', /is not a folder/],
])('--out %s is refused', async (out, message) => {
  const { top, app } = project(APP)
  link(top, { alias: 'app' })
  expect(await vugu(top, 'dist', 'app', '--out', out)).toEqual(failure(message))
  expect(contentsOf(app)).toEqual(APP)
})

test('a failing pre-render or disk leaves the earlier output whole', async () => {
  const { app, out, ship, run } = project(APP)
  await ship()
  const before = [contentsOf(out), readdirSync(out, { recursive: true }).sort()]
  rmSync(`${app}/old`, { recursive: true })
  writeFiles(app, { 'root.vugu': script(`throw new Error('No tea')`), 'new/z.txt': '' })
  expect(await run('--prerender', '/')).toEqual(failure(/root\.vugu:1:\d+: No tea/))

  for (const [name, isFailing] of [
    ['copyFileSync', `from.endsWith('z.txt')`],
    ['renameSync', `to.endsWith('z.txt')`],
  ]) {
    preload(`const fs = require('node:fs'), real = fs.${name}
      fs.${name} = (from, to, ...rest) => {
        if (${isFailing}) throw Object.assign(new Error('ENOSPC: no space left'), { syscall: 'write' })
        return real(from, to, ...rest)
      }`)
    expect(await run()).toEqual(failure(/^vugu: The site was not written\. ENOSPC[^\n]*\n$/))
    expect([contentsOf(out), readdirSync(out, { recursive: true }).sort()]).toEqual(before)
  }
})
