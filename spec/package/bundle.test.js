import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { parse } from 'acorn'
import { describe, expect, test } from 'vitest'
import { runWith } from '../go/support/run-go.js'

const read = (file) => readFileSync(new URL(`../../dist/${file}`, import.meta.url), 'utf8')

/** The files that went into a bundle, from the root of the project. */
const sourcesOf = (file) =>
  JSON.parse(read(`${file}.map`)).sources.map((path) =>
    path.replace(/^.*(?=node_modules)|^\.\.\//, ''),
  )

const packagesIn = (file) =>
  [
    ...new Set(
      sourcesOf(file).flatMap(
        (path) => /(?<=^node_modules\/)(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
      ),
    ),
  ].sort()

describe('dist/vugu.js', () => {
  test('is under 140,500 bytes, gzipped', () => {
    expect(gzipSync(read('vugu.js'), { level: 9 }).length).toBeLessThan(140_500)
  })

  test('holds six packages, and nothing of the command line, the router or TypeScript', () => {
    expect(packagesIn('vugu.js')).toEqual([
      '@vue/reactivity',
      'acorn',
      'astring',
      'css-tree',
      'htmlparser2',
      'lit-html',
    ])
    expect(sourcesOf('vugu.js')).toContain('lib/app/mount.ts')
    expect(
      sourcesOf('vugu.js').filter((path) => /^lib\/(cli|router|node|typescript)\b/.test(path)),
    ).toEqual([])
  })

  test('runs as a copy by itself', async () => {
    const copy = `data:text/javascript;base64,${Buffer.from(read('vugu.js')).toString('base64')}`
    const { compile, renderToString } = await import(copy)
    expect(await renderToString(compile('<p>{{ 6 * 7 }}</p>'))).toBe('<p>42</p>')
  })
})

describe('dist/go.js', () => {
  test('is under 120,000 bytes, gzipped', () => {
    expect(gzipSync(read('go.js'), { level: 9 }).length).toBeLessThan(120_000)
  })

  test('makes no generator function just to call it once', () => {
    const callees = []
    JSON.stringify(
      parse(read('go.js'), { ecmaVersion: 'latest', sourceType: 'module' }),
      (_, node) => {
        if (node?.type === 'CallExpression') callees.push(node.callee)
        return typeof node === 'bigint' ? undefined : node
      },
    )
    expect(callees.length).toBeGreaterThan(1000)
    expect(callees.filter(({ generator }) => generator).length).toBe(0)
  })

  test('runs a program that prints as a copy by itself', async () => {
    const copy = `data:text/javascript;base64,${Buffer.from(read('go.js')).toString('base64')}`
    const program = 'package main\nimport "fmt"\nfunc main() { fmt.Print(6 * 7) }'
    expect((await runWith((await import(copy)).runMain, program)).output).toBe('42')
  })
})

test.each(['vugu.js', 'router.js', 'typescript.js', 'go.js'])(
  'dist/%s starts with the licence of each package in it',
  (file) => {
    const [notices] = /^\/\*! @license[^]*?\*\//.exec(read(file))
    for (const name of ['vugu-js', ...packagesIn(file)])
      expect(notices).toMatch(new RegExp(`^${name}:`, 'm'))
    expect(notices).toContain('Permission is hereby granted')
  },
)
