// A link's fragment is `#v1=DATA`. DATA is the JSON `{ files: [{ name, text }] }` in UTF-8, raw
// deflated, in base64url. Links outlive releases: a new format takes a new number, and this stays.
import { isProject } from '../files.js'

const VERSION = 1

/** A short link can inflate to far more than a tab can hold. */
const MAX_BYTES = 2_000_000

export const isShareFragment = (fragment) => /^#v\d+=/.test(fragment)

export async function toFragment(files) {
  const json = new Blob([JSON.stringify({ files })])
  if (json.size > MAX_BYTES) throw new Error('The files are over 2 MB, which no link can hold.')
  const deflated = json.stream().pipeThrough(new CompressionStream('deflate-raw'))
  return `#v${VERSION}=${toBase64Url(new Uint8Array(await new Response(deflated).arrayBuffer()))}`
}

export async function fromFragment(fragment) {
  const [, version, data] = fragment.match(/^#v(\d+)=(.*)/)
  if (Number(version) !== VERSION) {
    throw new Error(`This link is in format ${version}, which this playground cannot read.`)
  }
  const project = await inflate(data)
    .then(JSON.parse)
    .catch(() => null)
  if (!isProject(project?.files)) throw new Error('This link is damaged. Was all of it copied?')
  return project.files.map(({ name, text }) => ({ name, text }))
}

async function inflate(data) {
  const deflated = new Blob([fromBase64Url(data)]).stream()
  const reader = deflated.pipeThrough(new DecompressionStream('deflate-raw')).getReader()
  const chunks = []
  for (let size = 0; size <= MAX_BYTES; size += chunks.at(-1).length) {
    const { done, value } = await reader.read()
    if (done) return new Blob(chunks).text()
    chunks.push(value)
  }
  await reader.cancel()
  throw new RangeError('The data is too large.')
}

function toBase64Url(bytes) {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function fromBase64Url(text) {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
  return Uint8Array.from(binary, (character) => character.charCodeAt(0))
}
