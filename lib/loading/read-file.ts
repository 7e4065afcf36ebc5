import { MAX_FILE_SIZE } from '../../interpreter/1-read/parse.js'
import { SourceFile, type Site } from '../../interpreter/errors/source-file.js'
import { fault, reasonOf, type VuguError } from '../../interpreter/errors/vugu-error.js'
import { decodeFile } from './decode.js'
import { fetchSource, withoutVersion } from './deployment.js'
import { platform } from './platform.js'

/** A browser tells a script nothing about a failed fetch, so the cause is found by experiment. */
async function whyUnreachable(url: string, thrown: unknown, site: Site): Promise<VuguError> {
  const page = globalThis.location
  if (url.startsWith('file:') && page) return fault('file-protocol', site, url)
  if (page && new URL(url).origin !== globalThis.origin) {
    const answers = await fetch(url, { mode: 'no-cors', method: 'HEAD' }).then(Boolean, () => false)
    if (answers) return fault('cors-refused', site, url)
  }
  return fault('fetch-failed', site, url, reasonOf(thrown))
}

/** A server for a single-page app answers any missing path with its index. A full-HTML root looks alike. */
async function isIndexFallback(response: Response, url: string, text: string): Promise<boolean> {
  const isPage = /^\s*(<!--[^]*?-->\s*)?<(!doctype|html|head|meta|body)|vugu\.js/i.test(text)
  if (!isPage || !/html/.test(response.headers.get('content-type') ?? '')) return false
  try {
    const probe = await fetch(new URL(`missing-${Date.now()}.vugu`, url))
    const other = await probe.text()
    // A nonce may differ from one answer to the next.
    return (
      probe.ok &&
      other.slice(0, 15) === text.slice(0, 15) &&
      Math.abs(other.length - text.length) < 50
    )
  } catch {
    return false
  }
}

/** Stops at the limit, since a response can be endless. */
async function bodyOf(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader()
  if (!reader) return new Uint8Array(await response.arrayBuffer())
  const chunks: Uint8Array[] = []
  let size = 0
  while (size <= MAX_FILE_SIZE) {
    const { done, value } = await reader.read()
    if (done) break
    chunks.push(value)
    size += value.length
  }
  if (size > MAX_FILE_SIZE) void reader.cancel()
  const bytes = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

function toSource(name: string, bytes: Uint8Array, charset?: string): SourceFile {
  if (bytes.length > MAX_FILE_SIZE) throw fault('file-too-large', new SourceFile(name, '').at(0))
  return new SourceFile(name, decodeFile(bytes, name, charset))
}

/** Reads a `.vugu` file. Its name is the URL after any redirect. `from` is what refers to it. */
export async function readFile(url: string, from?: Site): Promise<SourceFile> {
  const site = from ?? new SourceFile(url, '').at(0)
  if (url.startsWith('file:') && platform.readFile) {
    const bytes = await platform.readFile(url).catch((thrown: { code?: string }) => {
      if (thrown.code === 'ENOENT') throw fault('file-not-found', site, url, '')
      throw fault('fetch-failed', site, url, reasonOf(thrown))
    })
    return toSource(url, bytes)
  }

  let response, bytes
  try {
    response = await fetchSource(url)
    if (response.ok) bytes = await bodyOf(response)
  } catch (thrown) {
    throw await whyUnreachable(url, thrown, site)
  }
  if (response.status === 404) throw fault('file-not-found', site, url, ' (404)')
  if (!bytes) throw fault('fetch-failed', site, url, `status ${response.status}`)

  const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1]
  const source = toSource(withoutVersion(response.url) || url, bytes, charset)
  if (await isIndexFallback(response, url, source.text)) throw fault('index-fallback', site, url)
  return source
}
