import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'

/** The SHA-256 of some bytes, or of the file at a path, which may be too large to hold. */
export function digestOf(content: Buffer | string): string {
  const hash = createHash('sha256')
  if (typeof content !== 'string') return hash.update(content).digest('hex')
  const chunk = Buffer.allocUnsafe(2 ** 16)
  const file = openSync(content, 'r')
  try {
    for (let size; (size = readSync(file, chunk));) hash.update(chunk.subarray(0, size))
  } finally {
    closeSync(file)
  }
  return hash.digest('hex')
}
