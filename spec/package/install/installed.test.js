import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import sirv from 'sirv'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { open } from '../../support/browser.js'
import { CHECKOUT, Project } from './project.js'

const manifest = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'))

/** A pre-rendered button is there before its app, and gets its id from that. */
const COUNTER = `<button @click="c.count++" vg-js-create="value.id = 'live'">&copy; {{ c.count }}</button>
<script lang="ts">export default class { count: number = 3 }</script>`

/** go.js does not hold `strings`, nor `unicode`, which that imports. */
const GO_COUNTER = `<button @click="c.Clicks++" vg-js-create='value.Set("id", "live")'>{{ strings.TrimSpace(" © ") }} {{ 3 + c.Clicks }}</button>
<script type="application/x-go">
import "strings"

type GoCounter struct{ Clicks int }
</script>`

const TYPED_APP = `import { BuildEnv, VGNode, VuguError, load, mount, type App, type Builder } from 'vugu-js'
import { Router } from 'vugu-js/router'

const app: App = await mount(load('root.vugu'), '#app', {
  onError: (error: VuguError) => console.log(error.code, error.line + 1),
})
export const router = new Router(app.eventEnv)
export const nodes = (root: Builder): VGNode[] => new BuildEnv().runBuild(root).out.out
// @ts-expect-error A number is no source.
await mount(1)
`

async function clickCounter(page) {
  await (await page.waitForSelector('#live')).click()
  await expect.poll(() => page.$eval('button', (button) => button.textContent)).toBe('© 4')
}

/** Opens a folder as a static site, and clicks the counter in it. */
async function clickCounterIn(folder) {
  const serveFile = sirv(folder, { dev: true })
  const { page } = await open(
    new Proxy({}, { get: (_, path) => (path === 'favicon.ico' ? undefined : serveFile) }),
  )
  await clickCounter(page)
  return page
}

describe.each([
  ['a tarball', (project) => project.pack()],
  // This is the last commit, not the working tree.
  ['a git URL', () => `git+${pathToFileURL(CHECKOUT)}`],
])('installed from %s', (_, specifierFor) => {
  const project = new Project()
  const vugu = (...args) => project.run('npx', '--no', '--', 'vugu', ...args)

  beforeAll(async () => {
    project.write({ 'package.json': '{ "private": true, "type": "module" }', 'root.vugu': COUNTER })
    const lit = `lit-html@${manifest.dependencies['lit-html']}`
    await project.run(
      'npm',
      'install',
      '--no-audit',
      '--prefer-offline',
      await specifierFor(project),
      lit,
    )
  })

  test('a page includes it from node_modules', async () => {
    project.write({
      'index.html': `<script type="module" src="node_modules/vugu-js/dist/vugu.js"></script>
        <div vugu-mount="root.vugu"></div>`,
    })
    await clickCounterIn(project.folder)
  })

  test('Node imports it', async () => {
    project.write({
      'render.js': `import { renderToString } from 'vugu-js'
        import { Router } from 'vugu-js/router'
        console.log(await renderToString('root.vugu'), typeof Router)`,
    })
    expect(await project.run('node', 'render.js')).toBe('<button>© 3</button> function\n')
  })

  test('a Vite app bundles it, with one copy of lit-html', async () => {
    project.write({
      'app/index.html':
        '<h1></h1><div id="app"></div><script type="module" src="main.js"></script>',
      'app/public/root.vugu': COUNTER,
      'app/main.js': `import { html, render } from 'lit-html'
        import { mount } from 'vugu-js'
        render(html\`Mine\`, document.querySelector('h1'))
        mount('root.vugu', '#app')`,
    })
    await project.tool('vite', 'build', 'app')
    const page = await clickCounterIn(join(project.folder, 'app/dist'))
    expect(await page.$eval('h1', (heading) => heading.textContent)).toBe('Mine')
    expect(await page.evaluate(() => globalThis.litHtmlVersions)).toHaveLength(1)
  })

  describe('a Go component', () => {
    beforeAll(() => {
      const files = ['go-counter.vugu']
      project.write({
        'go/index.html':
          '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="main.js"></script>',
        'go/main.js': `import { mount } from 'vugu-js'
          mount('go-counter.vugu', '#app')`,
        'go/public/go-counter.vugu': GO_COUNTER,
        'go/public/vugu-files.json': JSON.stringify({ version: 1, files, preload: files }),
      })
    })

    test('renders in Node, which needs no listing', async () => {
      project.write({
        'server/go-counter.vugu': GO_COUNTER,
        'render-go.js': `import { renderToString } from 'vugu-js'
          console.log(await renderToString('server/go-counter.vugu'))`,
      })
      expect(await project.run('node', 'render-go.js')).toBe('<button>© 3</button>\n')
    })

    test("runs under Vite's dev server", async () => {
      const { page, allowConsole } = await open({}, { path: await project.startVite('go') })
      allowConsole('Lit is in dev mode')
      await clickCounter(page)
    })

    test('runs in an app that Vite has built', async () => {
      await project.tool('vite', 'build', 'go')
      await clickCounterIn(join(project.folder, 'go/dist'))
    })
  })

  test('npx runs the command', async () => {
    // Without the link, npx would look for a package of this name in the registry.
    expect(existsSync(join(project.folder, 'node_modules/.bin/vugu'))).toBe(true)
    expect(await vugu('--version')).toBe(`${manifest.version}\n`)
    expect(await vugu('render', 'root.vugu')).toBe('<button>© 3</button>\n')
    project.write({ 'wrong.vugu': '<p vg-iff="true"></p>' })
    await expect(vugu('check', 'wrong.vugu')).rejects.toThrow(/wrong\.vugu:1:4/)
  })

  test.each([
    ['JavaScript', COUNTER],
    ['Go', GO_COUNTER.replace('GoCounter', 'Root')],
  ])('vugu dist ships an app in %s, pre-rendered', async (language, root) => {
    project.write({ [`${language}/root.vugu`]: root })
    const out = join(project.folder, `${language}-site`)
    await vugu('dist', language, '--out', out, '--prerender', '/')
    expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain('<button>© 3</button>')
    await clickCounterIn(out)
  })

  test.each(['nodenext', 'preserve'])(
    'its types pass --strict, without any, for --module %s',
    (module) => {
      project.write({ 'typed.ts': TYPED_APP })
      const settings = { strict: true, module, target: 'es2022', types: [], skipLibCheck: false }
      const { options } = ts.convertCompilerOptionsFromJson(settings, project.folder)
      const program = ts.createProgram([join(project.folder, 'typed.ts')], options)
      const faults = ts.getPreEmitDiagnostics(program)
      expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe('')

      const hasAny = (node) =>
        node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny)
      const ours = program
        .getSourceFiles()
        .filter(({ fileName }) => fileName.includes('/node_modules/vugu-js/'))
      expect(ours.length).toBeGreaterThan(1)
      expect(ours.filter(hasAny).map(({ fileName }) => fileName)).toEqual([])
    },
  )
})
