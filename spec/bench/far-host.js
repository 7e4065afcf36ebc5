// Sites as a visitor gets them: from a static host that is some way off.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { once } from 'node:events'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { startUpApp } from './start-up-apps.js'

export const LATENCY_MS = 50
export const FILE_COUNT = 50

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript' }

/** An entry's app, with its library at the top of the site. */
export function appOf(entry) {
  const files = startUpApp(entry, FILE_COUNT)
  return { ...files, 'index.html': files['index.html'].replace('/library/', '/') }
}

/** What `vugu dist` makes of an app that has no folders. */
export function shipped(files, ...options) {
  const top = mkdtempSync(join(tmpdir(), 'vugu-bench-'))
  const [app, out] = [join(top, 'app'), join(top, 'out')]
  try {
    mkdirSync(app)
    for (const [name, text] of Object.entries(files)) writeFileSync(join(app, name), text)
    execFileSync(process.execPath, [CLI, 'dist', app, '--out', out, ...options])
    return Object.fromEntries(readdirSync(out).map((name) => [name, readFileSync(join(out, name))]))
  } finally {
    rmSync(top, { recursive: true })
  }
}

/** Serves files, gzipped, over HTTP/1.1, and holds each answer back. */
async function serveFromAfar(files) {
  const bodies = new Map(Object.entries(files).map(([name, body]) => [name, gzipSync(body)]))
  const server = createServer((request, response) => {
    const name = request.url.slice(1).split('?')[0] || 'index.html'
    if (name === 'favicon.ico') return response.writeHead(204).end()
    if (!bodies.has(name)) return response.writeHead(404).end()
    const headers = {
      'content-type': TYPES[extname(name)] ?? 'text/plain',
      'content-encoding': 'gzip',
    }
    setTimeout(() => response.writeHead(200, headers).end(bodies.get(name)), LATENCY_MS)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

/** Pays a first visit to a site, and gives what `measure` makes of its page. */
export async function firstVisit(stage, files, measure) {
  const server = await serveFromAfar(files)
  const tab = await stage.openBlank()
  try {
    await stage.calmDown()
    await tab.guard(tab.page.goto(`http://127.0.0.1:${server.address().port}/`))
    return await tab.guard(measure(tab.page))
  } finally {
    await tab.close()
    server.closeAllConnections()
    server.close()
  }
}
