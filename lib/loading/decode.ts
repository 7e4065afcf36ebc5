import { SourceFile } from '../../interpreter/errors/source-file.js'
import { fault } from '../../interpreter/errors/vugu-error.js'

function decodeAs(encoding: string | undefined, bytes: Uint8Array): string | undefined {
  try {
    if (!encoding) return undefined
    const decoder = new TextDecoder(encoding, { fatal: true })
    // Unless it streams, Node reads windows-1252 as Latin-1, which has no € and no curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    // An unknown label, or bytes that are not in that encoding.
  }
}

/** UTF-16 shows by its byte-order mark, or by the zero byte that goes with each `<`. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const halves = [0, 1].map(
    (side) => bytes.subarray(0, 200).filter((byte, at) => !byte && at % 2 === side).length,
  )
  if (Math.max(...halves) <= Math.min(bytes.length, 200) / 8) return undefined
  return halves[1] > halves[0] ? 'utf-16le' : 'utf-16be'
}

/**
 * The text of a file. One that is neither UTF-8 nor UTF-16 has to name its encoding, in a `<meta>`
 * or through the server's `charset`: legacy code pages cannot be told apart, and a guess garbles.
 */
export function decodeFile(bytes: Uint8Array, name: string, charset?: string): string {
  const wide = wideEncoding(bytes)
  const unicode = decodeAs(wide ?? 'utf-8', bytes)
  if (unicode !== undefined && !(wide && unicode.includes('\0'))) return unicode

  const lossy = new TextDecoder(wide).decode(bytes)
  const declared = /<meta[^<>]*charset\s*=\s*["']?([\w-]+)/i.exec(lossy)?.[1]
  const labels = wide ? [] : [declared, charset].filter((label) => !/16/.test(label ?? ''))
  const text = labels.map((label) => decodeAs(label, bytes)).find((text) => text !== undefined)
  if (text !== undefined) return text
  throw fault('bad-encoding', new SourceFile(name, lossy).at(Math.max(0, lossy.indexOf('\uFFFD'))))
}
