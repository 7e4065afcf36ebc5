import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { open } from '../support/browser.js'
import {
  CORS,
  expectText,
  openWith,
  otherOrigin,
  pageWith,
  PANEL,
  rejection,
  script,
} from '../support/in-page.js'

const MOUNT = '<div vugu-mount="root.vugu"></div>'

test('a 404 names the file', async () => {
  const { page, server, expectConsole } = await openWith(MOUNT)
  expectConsole('404')
  await expectText(page, PANEL).toContain(`${server.url}root.vugu was not found (404)`)
})

test('a CORS refusal names the header', async () => {
  const { url } = await otherOrigin({ 'a.vugu': 'a' })
  const { page, allowConsole } = await openWith(`<div vugu-mount="${url}a.vugu"></div>`)
  allowConsole('CORS', 'Failed to load resource')
  await expectText(page, PANEL).toMatch(/CORS refused .*a\.vugu.*Access-Control-Allow-Origin/)
})

test('a server that does not answer is not taken for a CORS refusal', async () => {
  const { url } = await otherOrigin({ 'a.vugu': (request) => request.socket.destroy() })
  const { page, allowConsole } = await openWith('')
  allowConsole('Failed to load resource')
  expect((await rejection(page, `api.load('${url}a.vugu')`)).code).toBe('fetch-failed')
})

test('a page opened from file: runs its inline templates, and says why it cannot fetch', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'vugu-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const { page, server, allowConsole } = await open({}, { headers: CORS })
  const body = `${MOUNT}<template vugu="x-a">inline</template><x-a></x-a>`
  writeFileSync(join(folder, 'index.html'), pageWith(body, `${server.url}vugu.js`))
  writeFileSync(join(folder, 'root.vugu'), 'root')
  allowConsole('root.vugu')
  await page.goto(pathToFileURL(join(folder, 'index.html')).href)
  await expectText(page, PANEL).toMatch(/opened from file: cannot fetch .*Serve the folder/)
  await expectText(page, 'x-a').toBe('inline')
})

/** A server for a single-page app: any path that it does not have gives the index. */
const withFallback = (index, files) =>
  new Proxy(files, {
    get: (known, path) =>
      known[path] ??
      (/\.(vugu|html)$/.test(path)
        ? (request, response) => response.setHeader('content-type', 'text/html').end(index)
        : undefined),
  })

test.for([
  ['a whole page', pageWith(MOUNT)],
  ['a bare fragment', `${MOUNT}<script type="module" src="vugu.js"></script>`],
])(
  'a server that answers a missing file with an index.html of %s is found out',
  async ([, index]) => {
    const { page, expectConsole } = await open(withFallback(index, {}))
    expectConsole('index-fallback')
    await expectText(page, PANEL).toContain('root.vugu with its index.html, so the file is missing')
  },
)

test('a full-HTML root on such a server is not taken for the index', async () => {
  const root = '<!doctype html>\n<html><body><p>root</p></body></html>'
  const { page } = await open(
    withFallback(pageWith(MOUNT), {
      'root.vugu': (request, response) => response.setHeader('content-type', 'text/html').end(root),
    }),
  )
  await expectText(page, 'p').toBe('root')
})

const STATE = script(`name = 'Ann'; count = 0; items = []; save() {}`)

test.for([
  ['<p v-if="c.count">a</p>', /v-if is Vue's\. Write vg-if/],
  ['<p>{{ name }}</p>', /window\.name.*did you mean c\.name\?/],
  ['<p>{{ count }}</p>', /did you mean c\.count\?/],
  ['<p>{{ c.cuont }}</p>', /did you mean c\.count\?/],
  ['<p>{{ this.count }}</p>', /is c, not this/],
  ['<p>{{ c.count }</p>', /Add }}/],
  ['<p vg-fi="c.count">a</p>', /did you mean vg-if\?/],
  ['<p vg-else>a</p>', /right after an element with vg-if/],
  ['<p vg-for="item from c.items">a</p>', /"item of list"/],
  ['<p class="a>text</p>', /closing quote/],
  ['<p :title="c.name +">a</p>', /Write valid JavaScript/],
  ['<p @click.prevnt="c.save()">a</p>', /did you mean \.?prevent\?/],
  ['<p @click="c.svae()">a</p>', /did you mean c\.save\?/],
  ['<input vg-model="name">', /did you mean c\.name\?/],
  ['<MyLine/>', /Import it in the script, or write <main:MyLine>/],
  ['<main:MyLien/>', /my-lien\.vugu.*not found/],
])('%s gives its line and what to do', async ([line, fix]) => {
  const { logged, allowConsole } = await open({ 'root.vugu': `<h1>a</h1>\n\n${line}\n${STATE}` })
  allowConsole('[vugu]', '404')
  await expect.poll(() => logged.find((text) => text.startsWith('[vugu]'))).toMatch(fix)
  expect(logged.join()).toContain('root.vugu:3:')
})

const LINE_37 = `<button @click="c.fail()">b</button>
<script type="module">
import {
  word,
} from './word.js'
export default class {
  fail() {${'\n'.repeat(30)}    throw (window.thrown = new Error(word))
  }
}
</script>`

test('a throw on line 37 reports line 37, and devtools have the code under the file’s URL', async () => {
  const { page, server, expectConsole } = await open({
    'root.vugu': LINE_37,
    'word.js': `export const word = 'no'`,
  })
  expectConsole('root.vugu:37:')
  await page.locator('button').click()
  await expectText(page, PANEL).toContain('> 37 | throw')
  expect(await page.evaluate('thrown.stack')).toContain(`${server.url}root.vugu:37:`)

  const devtools = await page.createCDPSession()
  const scripts = new Map()
  devtools.on('Debugger.scriptParsed', ({ url, scriptId }) => scripts.set(url, scriptId))
  await devtools.send('Debugger.enable')
  const scriptId = scripts.get(`${server.url}root.vugu`)
  const { scriptSource } = await devtools.send('Debugger.getScriptSource', { scriptId })
  expect(scriptSource.split('\n')[36]).toContain('throw')
})
