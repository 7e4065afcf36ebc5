// Sites as a visitor gets them: from a static host that is some way off.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createSecureServer } from 'node:http2'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { startUpApp } from './start-up-apps.js'

export const LATENCY_MS = 50
export const FILE_COUNT = 50

/** A browser opens six connections for the first, and so has at most six requests under way. */
export const PROTOCOLS = ['HTTP/1.1', 'HTTP/2']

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

let credentials

/** Browsers speak HTTP/2 only over TLS. The text has both a key and its certificate. */
function selfSigned() {
  const args = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout -'.split(' ')
  const text = execFileSync('openssl', args, { stdio: 'pipe' })
  return { key: text, cert: text }
}

/** Serves files, gzipped, and holds each answer back. */
async function serveFromAfar(files, protocol) {
  const bodies = new Map(Object.entries(files).map(([name, body]) => [name, gzipSync(body)]))
  function answer(request, response) {
    const name = request.url.slice(1).split('?')[0] || 'index.html'
    if (name === 'favicon.ico') return response.writeHead(204).end()
    if (!bodies.has(name)) return response.writeHead(404).end()
    const headers = {
      'content-type': TYPES[extname(name)] ?? 'text/plain',
      'content-encoding': 'gzip',
    }
    setTimeout(() => response.writeHead(200, headers).end(bodies.get(name)), LATENCY_MS)
  }
  const isSecure = protocol === 'HTTP/2'
  const server = isSecure
    ? createSecureServer((credentials ??= selfSigned()), answer)
    : createServer(answer)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { server, url: `${isSecure ? 'https' : 'http'}://127.0.0.1:${server.address().port}/` }
}

/** Pays a first visit to a site, and gives what `measure` makes of its page. */
export async function firstVisit(stage, files, protocol, measure) {
  const { server, url } = await serveFromAfar(files, protocol)
  const tab = await stage.openBlank()
  try {
    await tab.devtools.send('Security.setIgnoreCertificateErrors', { ignore: true })
    await stage.calmDown()
    await tab.guard(tab.page.goto(url))
    return await tab.guard(measure(tab.page))
  } finally {
    await tab.close()
    server.close()
  }
}
