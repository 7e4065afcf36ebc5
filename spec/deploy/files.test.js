import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { link } from '../cli/folder.js'
import { GO_ROOT, goScript, SERVER_MAIN } from '../cli/go-sources.js'
import { GO_SHOP, SHOP } from './apps.js'
import { hintsOf, page, project, script } from './dist.js'

describe('a JavaScript app', () => {
  test('is shipped as written, with a page and no more of the library than it needs', async () => {
    const app = {
      'root.vugu': '<p>Grüße</p>\r\n',
      'images/a b.svg': '<svg/>',
      '.env': 'KEY=1',
      '.git/config': '',
      'node_modules/unused/index.js': '',
    }
    const { files, names, stderr } = await project(app).ship()
    expect(names).toEqual(['images/a b.svg', 'index.html', 'root.vugu', 'vugu.js'])
    expect(files['root.vugu']).toBe(app['root.vugu'])
    expect(files['index.html']).not.toMatch(/="\/|importmap/)
    expect(stderr).toBe('')
  })

  test('has hints for what loads at once, the nearest first, and ships what loads later', async () => {
    const { files, names } = await project({
      'index.html': page(
        '<link rel="vugu" href="my-tag.vugu"><div vugu-mount></div>',
        '<script type="importmap">{ "imports": { "dates": "/node_modules/dates/index.js" } }</script>',
      ),
      'my-tag.vugu': '<i></i>',
      'root.vugu': `<main:Card /><ui:Box />${script(`
        import * as ui from './ui/'
        import './store.js'
        const later = () => import('./later.vugu')`)}`,
      'Card.vugu': '<main:Deep />',
      'deep.vugu': '<b></b>',
      'ui/box.vugu': '<p></p>',
      'ui/unused.vugu': script(`import 'vugu-js/router'`),
      'store.js': `import 'dates'\nimport data from './data.json' with { type: 'json' }`,
      'data.json': '1',
      'later.vugu': '<p></p><script lang="ts">export default class {}</script>',
      'node_modules/dates/index.js': `export * from './parts.js'`,
      'node_modules/dates/parts.js': '',
      'node_modules/dates/README.md': '',
    }).ship()
    expect(hintsOf(files['index.html'])).toEqual([
      './my-tag.vugu',
      './root.vugu',
      './store.js',
      './Card.vugu',
      './ui/box.vugu',
      './node_modules/dates/index.js',
      './data.json',
      './deep.vugu',
      './node_modules/dates/parts.js',
    ])
    expect(names).toEqual(expect.arrayContaining(['later.vugu', 'typescript.js', 'router.js']))
    expect(names.filter((name) => /^node_modules|^go/.test(name))).toEqual([
      'node_modules/dates/index.js',
      'node_modules/dates/parts.js',
    ])
  })

  test('gets a warning, with its position, for each URL that holds at the root only', async () => {
    const { stderr, files } = await project({
      'index.html': page('<a href="/login">In</a>\n<img src="gone.png"><p vugu-mount>'),
      'root.vugu': [
        '<img src="/logo.svg"><a href="/about/">About</a><img src="lost.png"><form action="send"></form>',
        '<link rel="stylesheet" href="look.css">',
        script(`fetch('/data.json'); fetch('/api/teas')`),
      ].join('\n'),
      'look.css': 'p {\n  background: url(/logo.svg) }',
      'logo.svg': '',
      'data.json': '',
    }).ship()
    const warnings = stderr.matchAll(/^app\/(\S+): Warning: (\S+).*\[(.*)\]$/gm)
    expect(Array.from(warnings, (parts) => parts.slice(1).join(' ')).sort()).toEqual([
      'index.html:4:4 /login fixed-url',
      'index.html:5:6 gone.png missing-file',
      'look.css:2:19 /logo.svg fixed-url',
      'root.vugu:1:25 /about/ fixed-url',
      'root.vugu:1:54 lost.png missing-file',
      'root.vugu:1:6 /logo.svg fixed-url',
      'root.vugu:3:30 /data.json fixed-url',
    ])
    expect(files['index.html']).toContain('<a href="/login">')
  })

  test('with a router is warned of relative URLs, unless its page has a base', async () => {
    const warnings = async (head) => {
      const { stderr } = await project({
        'index.html': page('<p vugu-mount>', head),
        'root.vugu': `<img src="logo.svg">\n${script(`import 'vugu-js/router'; fetch('data.json'); new URL('data.json', import.meta.url)`)}`,
        'logo.svg': '',
        'data.json': '',
      }).ship()
      return Array.from(stderr.matchAll(/^app\/(\S+): Warning: .*\[(.*)\]$/gm), (parts) =>
        parts.slice(1).join(' '),
      )
    }
    expect((await warnings('')).sort()).toEqual([
      'root.vugu:1:6 moving-url',
      'root.vugu:2:55 moving-url',
    ])
    expect(await warnings('<base href="/">')).toEqual([])
  })

  test('keeps the bytes of a page in another encoding, and of HTML that is no page', async () => {
    const { out, ship } = project({
      'index.html': Buffer.from('<meta charset=latin1><img src=/a.svg alt="\xe9">', 'latin1'),
      'part.html': '<img src="/a.svg">',
      'a.svg': '',
    })
    expect((await ship()).files['part.html']).toBe('<img src="/a.svg">')
    expect(readFileSync(`${out}/index.html`, 'latin1')).toBe(
      '<meta charset=latin1><img src="./a.svg" alt="\xe9">',
    )
  })

  test('gets no hints for components from a copy of the library that may not know them', async () => {
    const app = { 'index.html': page('<p vugu-mount>'), 'root.vugu': '', 'vugu.js': '// older' }
    const { files, stderr } = await project(app).ship()
    expect(files['vugu.js']).toBe('// older')
    expect(hintsOf(files['index.html'])).toEqual([])
    expect(stderr).toMatch(/index\.html:3:1: .*\[other-library\]/)
  })

  test('has its links copied if they lead to something public, and left out if not', async () => {
    const { app, ship } = project({ 'root.vugu': '', 'real/a.txt': 'a', '.env': 'KEY=1' })
    link(app, { copy: 'real', 'real/round': '..', 'env.txt': '.env', away: '..', gone: 'nothing' })
    const { names, stderr } = await ship()
    expect(names).toEqual(['copy/a.txt', 'index.html', 'real/a.txt', 'root.vugu', 'vugu.js'])
    expect(stderr.match(/\S+(?= is left out)/g).sort()).toEqual(['away', 'env.txt', 'gone'])
  })

  test.each([
    [{ 'root.vugu': '<main:Card />', 'card.vugu': '\n{{ 1 + }}' }, /app\/card\.vugu:2:/],
    [{ 'root.vugu': '<main:Card />' }, /root\.vugu:1:.*unknown-component/],
    [{ 'root.vugu': script(`import './a.js'`), 'a.js': `import 'b'` }, /a\.js:1:9: .*import map/],
    [{ 'index.html': page('<p vugu-mount="rot.vugu">') }, /index\.html:4:1: rot\.vugu was not/],
    [{ 'index.html': page('', '<script type="importmap">{</script>') }, /:3:1: .*bad-import-map/],
    [{ 'root.vugu': `<p>{{ c.Nope }}</p>${goScript('type Root struct{}')}` }, /root\.vugu:1:9/],
    [{ 'notes.txt': '' }, /has no page/],
  ])('with a fault is not written: %#', async (files, message) => {
    const { run, out } = project(files)
    expect(await run()).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(message) })
    expect(existsSync(out)).toBe(false)
  })

  test('ships what a name that is put together at run time may mean', async () => {
    const { names, files } = await project({
      'index.html': page(
        '<p vugu-mount>',
        '<script type="importmap">{ "imports": { "x": "/node_modules/x.js" } }</script>',
      ),
      'root.vugu': script(
        'export const open = (name) => [import(`./pages/${name}.vugu`), import(`./words/${name}.js`)]',
      ),
      'pages/card.vugu': `<p></p>${goScript('type Card struct{}')}`,
      'words/de.js': `import 'x'`,
      'node_modules/x.js': '',
    }).ship()
    expect(names).toEqual(
      expect.arrayContaining([
        'pages/card.vugu',
        'pages/vugu-files.json',
        'go.js',
        'node_modules/x.js',
      ]),
    )
    expect(hintsOf(files['index.html'])).toEqual(['./root.vugu'])
  })

  test('keeps a 404.html of its own as written, and is told what that costs', async () => {
    const own = '<!doctype html><link rel="stylesheet" href="/site.css">'
    const { files, stderr } = await project({ ...SHOP, '404.html': own }).ship()
    expect(files['404.html']).toBe(own)
    expect(stderr).toMatch(
      /404\.html:1:39: Warning: \/site\.css[^]*opens only if it is pre-rendered/,
    )
  })

  test('is written despite a fault in a component that nothing names', async () => {
    const { stderr } = await project({ 'root.vugu': '', 'draft.vugu': '{{ 1 + }}' }).ship()
    expect(stderr).toMatch(/^app\/draft\.vugu:1:\d+: Warning/)
  })
})

describe('a Go app', () => {
  test('is shipped without its server, by content and by name', async () => {
    const { app, ship } = project({
      ...GO_SHOP,
      'go.sum': 'SECRET',
      'vugu-files.json': '{ "version": 1, "files": ["SECRET.go"] }',
      'server.go': '//go:build !wasm\n\npackage main\n\n//go:embed key.pem\nvar SECRET string\n',
      'key.pem': 'SECRET',
      'names/names_test.go': 'package names // SECRET',
      'names/testdata/case.txt': 'SECRET',
      'cmd/api/main.go': `${SERVER_MAIN}// SECRET`,
      'cmd/api/config/live.yaml': 'SECRET',
      'cmd/api/admin.html': '<!doctype html><p>SECRET</p>',
      'cmd/api/assets/icon.png': '',
      'mail/letter.vugu': `<p>SECRET</p>${goScript('type Letter struct{}')}`,
      'vendor/modules.txt': '# example.com/db v1.0.0\nexample.com/db\n',
      'vendor/example.com/db/db.go': 'package db // SECRET',
      'vendor/example.com/db/LICENSE': 'SECRET',
      'static/logo.svg': '',
    })
    link(app, { 'static/notes.txt': '../cmd/api/main.go' })
    const { files, names, stdout } = await ship()
    const client = ['go.mod', 'main_wasm.go', 'names/names.go', 'root.vugu']
    expect(names.filter((name) => !/\.(js|html)$/.test(name))).toEqual([
      'cmd/api/assets/icon.png',
      ...client,
      'static/logo.svg',
      'vugu-files.json',
    ])
    expect(names.filter((name) => files[name].includes('SECRET'))).toEqual([])
    expect(JSON.parse(files['vugu-files.json'])).toEqual({
      version: 1,
      files: client,
      preload: client,
    })
    expect(stdout).toMatch(/^Left out .*cmd\/api\/main\.go/)
    expect(names).toEqual(expect.arrayContaining(['go.js', 'go/strings.js', 'go/vgrouter.js']))
    expect(names).not.toContain('go/regexp.js')
  })

  test('that imports no package of dist/go/ gets only what JavaScript may call it through', async () => {
    const { names, files } = await project({ 'root.vugu': GO_ROOT }).ship()
    const reached = new Set(['go/shared-json.js'])
    for (const name of reached) {
      for (const [, other] of files[name].matchAll(/["']\.\/([\w-]+\.js)["']/g))
        reached.add(`go/${other}`)
    }
    expect(names.filter((name) => name.startsWith('go/'))).toEqual([...reached].sort())
  })
})
