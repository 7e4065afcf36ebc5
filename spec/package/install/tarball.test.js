import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { Project } from './project.js'

const project = new Project()
let tarball, files

beforeAll(async () => {
  tarball = await project.pack()
  const listing = await project.run('tar', '-xvzf', tarball)
  files = listing
    .trim()
    .split('\n')
    .map((path) => path.replace('package/', ''))
})

const read = (path) => readFileSync(join(project.folder, 'package', path), 'utf8')

test('publint finds nothing', async () => {
  expect(await project.tool('publint', 'run', tarball, '--strict')).toContain('All good')
})

test('the types resolve for Node and for bundlers', async () => {
  expect(await project.tool('attw', tarball, '--profile', 'esm-only')).toContain('vugu-js/router')
})

test('it holds the build, the manual and the licence, and nothing else', () => {
  const topLevel = new Set(files.map((path) => path.split('/')[0]))
  expect([...topLevel].sort()).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'package.json'])
})

test('unpkg and jsDelivr are pointed at the self-contained file', () => {
  const { unpkg, jsdelivr } = JSON.parse(read('package.json'))
  expect([unpkg, jsdelivr]).toEqual(['./dist/vugu.js', './dist/vugu.js'])
  expect(read(unpkg)).toContain('/*! @license')
})

test('every script has a source map that holds its sources', () => {
  const scripts = files.filter((path) => /^dist\/.*\.js$/.test(path))
  expect(scripts).toContain('dist/cli.js')
  for (const path of scripts) {
    expect(read(path).trimEnd().split('\n').at(-1)).toBe(
      `//# sourceMappingURL=${basename(path)}.map`,
    )
    const { sources, sourcesContent } = JSON.parse(read(`${path}.map`))
    expect(sourcesContent.filter(Boolean), path).toHaveLength(sources.length)
  }
})

test('it depends on exactly the packages that its scripts import', () => {
  const imported = files
    .filter((path) => /^dist\/(index|node|cli|cli-go|chunk-.*)\.js$/.test(path))
    .flatMap(
      (path) =>
        read(path).match(/(?<=^(import|export) .*')(@[\w-]+\/)?[a-z][\w-]*(?=['/].*;$)/gm) ?? [],
    )
  const { dependencies } = JSON.parse(read('package.json'))
  expect([...new Set(imported)].sort()).toEqual(Object.keys(dependencies).sort())
})
