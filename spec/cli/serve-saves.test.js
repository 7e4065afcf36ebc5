import * as fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, link, writeFiles } from './folder.js'
import { follow } from './follow.js'
import { preload } from './vugu.js'

test('a save is told under every URL that has led to the file, and under no other', async () => {
  const folder = folderWith({ 'parts/a.js': '', 'parts/b.js': '' })
  link(folder, {
    alias: 'parts',
    'b.js': 'alias/a.js',
    'parts/up': '..',
    'node_modules/p': '../parts',
  })
  fs.linkSync(join(folder, 'parts/a.js'), join(folder, 'hard.js'))
  const urls = ['/alias/a.js', '/b.js', '/alias/up/alias/a.js', '/node_modules/p/a.js', '/hard.js']
  const { heard } = await follow(folder, ...urls, '/parts//%61.js', '/alias/b.js')
  writeFiles(folder, { 'parts/a.js': 'new' })
  await expect.poll(() => new Set(heard())).toEqual(new Set([...urls, '/parts//%61.js']))
})

test('a component that this run has not sent is told under its links too', async () => {
  const folder = folderWith({ 'parts/a#1.vugu': '' })
  link(folder, { alias: 'parts', 'b.vugu': 'parts/a#1.vugu' })
  const { hears } = await follow(folder)
  writeFiles(folder, { 'parts/a#1.vugu': 'new' })
  await hears('/parts/a%231.vugu', '/alias/a%231.vugu', '/b.vugu')
})

test('a file behind a link is followed as it comes, is replaced by renaming, and goes', async () => {
  const folder = folderWith({ 'parts/other.js': '' })
  link(folder, { alias: 'parts' })
  const { hears } = await follow(folder, '/alias/a.js')
  const file = join(folder, 'parts/a.js')
  fs.writeFileSync(file, 'one')
  await hears('/alias/a.js')
  for (const draft of ['.a.js.tmp', 'parts/a.js.tmp']) {
    writeFiles(folder, { [draft]: 'two' })
    fs.renameSync(join(folder, draft), file)
    await hears('/alias/a.js')
  }
  fs.renameSync(file, `${file}~`)
  fs.writeFileSync(file, 'three')
  await hears('/alias/a.js')
  fs.rmSync(file)
  await hears('/alias/a.js')
})

test('a link that is pointed elsewhere changes what lies behind it', async () => {
  const folder = folderWith({ 'light/look.css': 'light', 'dark/look.css': 'dark' })
  link(folder, { theme: 'light', '.next': 'dark' })
  const { hears } = await follow(folder, '/theme/look.css')
  fs.renameSync(join(folder, '.next'), join(folder, 'theme'))
  await hears('/theme/look.css')
  writeFiles(folder, { 'dark/look.css': 'darker' })
  await hears('/theme/look.css')
})

test.each(['site/parts', 'site'])('saves are still seen after %s is made anew', async (remade) => {
  const folder = folderWith({ 'site/parts/a.js': 'one' })
  const { hears, get } = await follow(join(folder, 'site'), '/parts/a.js')
  fs.rmSync(join(folder, remade), { recursive: true })
  await hears('/parts/a.js')
  expect((await get('/parts/a.js')).status).toBe(404)
  for (const text of ['two', 'three']) {
    writeFiles(folder, { 'site/parts/a.js': text })
    await hears('/parts/a.js')
  }
  expect((await get('/parts/a.js')).text).toBe('three')
})

test.each(['site/parts', 'site'])('saves are still seen after %s is swapped', async (swapped) => {
  const folder = folderWith({ 'site/parts/a.js': 'one', 'next/site/parts/a.js': 'two' })
  const { hears } = await follow(join(folder, 'site'), '/parts/a.js')
  fs.renameSync(join(folder, swapped), join(folder, 'old'))
  fs.renameSync(join(folder, 'next', swapped), join(folder, swapped))
  await hears('/parts/a.js')
  writeFiles(folder, { 'site/parts/a.js': 'three' })
  await hears('/parts/a.js')
})

test('a system that has no watches left gets one warning, and saves are still seen', async () => {
  const log = join(folderWith(), 'log.txt')
  preload(`const fs = require('node:fs')
    fs.watch = () => { throw Object.assign(new Error('No watches left'), { code: 'ENOSPC' }) }
    console.warn = (text) => fs.appendFileSync(${JSON.stringify(log)}, text)`)
  const folder = folderWith({ 'a/a.txt': 'a', 'b/b.txt': 'b' })
  const { hears } = await follow(folder, '/a/a.txt')
  writeFiles(folder, { 'a/a.txt': 'new' })
  await hears('/a/a.txt')
  expect(fs.readFileSync(log, 'utf8')).toBe(
    'vugu: Some saves may be noticed late. Error: No watches left',
  )
})
