import { extname } from 'node:path/posix'
import mime from 'mime'

/** Where the registered types have a gap, or name one that browsers do not run. */
const OWN_TYPES = new Map([
  ['.vugu', 'text/plain'],
  ['.cjs', 'text/javascript'],
])

function isUtf8(start: Buffer, size: number): boolean {
  try {
    // The start of a longer text may end in the middle of a character.
    new TextDecoder('utf-8', { fatal: true }).decode(start, { stream: start.length < size })
    return true
  } catch {
    return false
  }
}

/**
 * The type of a file, from its name and its first bytes. Only UTF-8 is named as the charset: one in
 * the header would overrule a legacy file's own `<meta>` or `@charset`.
 */
export function contentType(name: string, start: Buffer, size: number): string {
  const extension = extname(name).toLowerCase()
  const type = OWN_TYPES.get(extension) ?? mime.getType(extension)
  if (type) return type.startsWith('text/') && isUtf8(start, size) ? `${type}; charset=utf-8` : type
  const isText = !start.includes(0) && isUtf8(start, size)
  return isText ? 'text/plain; charset=utf-8' : 'application/octet-stream'
}
