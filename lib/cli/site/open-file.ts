import type { BigIntStats } from 'node:fs'
import { constants, open, type FileHandle } from 'node:fs/promises'
import { contentInMemory, type ByteRange, type Content, type Version } from './content.js'
import { contentType } from './content-type.js'
import { notFound, Refusal } from './refusal.js'

/** Up to this size a file is read before the answer starts, so no rewrite can break that off. */
const SMALL_FILE = 2 ** 20
const CHUNK = 2 ** 16

/** Since it was found, the file may have become a link, or a pipe that would block the opening. */
const FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK

const GONE = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENXIO']
const FORBIDDEN = ['EACCES', 'EPERM']

function versionOf({ ino, size, ctimeNs, mtimeMs }: BigIntStats): Version {
  return {
    // A tool that copies a file can keep its mtime, but not its ctime.
    tag: `"${[ino, size, ctimeNs].map((part) => part.toString(36)).join('-')}"`,
    modified: Math.floor(Math.min(Number(mtimeMs), Date.now()) / 1000) * 1000,
  }
}

async function* chunksOf(handle: FileHandle, { start, end }: ByteRange): AsyncIterable<Buffer> {
  for (let position = start; position < end;) {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK, end - position))
    const { bytesRead } = await handle.read(chunk, 0, chunk.length, position)
    if (!bytesRead) throw new Error('The file was cut short while it was sent.')
    position += bytesRead
    yield chunk.subarray(0, bytesRead)
  }
}

/** A file that is being served. All is read from one descriptor, whatever happens to its name. */
class OpenFile {
  readonly #path: string
  readonly #handle: FileHandle
  readonly #stats: BigIntStats

  constructor(path: string, handle: FileHandle, stats: BigIntStats) {
    this.#path = path
    this.#handle = handle
    this.#stats = stats
  }

  bytes(): Promise<Buffer> {
    return this.#handle.readFile()
  }

  async content(): Promise<Content> {
    const size = Number(this.#stats.size)
    const version = versionOf(this.#stats)
    if (size <= SMALL_FILE) return contentInMemory(this.#path, await this.bytes(), version)
    const read: Content['read'] = (range) => chunksOf(this.#handle, range)
    const { buffer, bytesRead } = await this.#handle.read({ buffer: Buffer.alloc(SMALL_FILE) })
    const type = contentType(this.#path, buffer.subarray(0, bytesRead), size)
    return { type, size, version, read }
  }
}

/** Keeps a file open for as long as `use` takes. `path` is what the request calls it. */
export async function withOpenFile<Result>(
  file: string,
  path: string,
  use: (opened: OpenFile) => Promise<Result>,
): Promise<Result> {
  const handle = await open(file, FLAGS).catch((thrown: NodeJS.ErrnoException) => {
    if (GONE.includes(thrown.code!)) throw notFound(path)
    if (FORBIDDEN.includes(thrown.code!)) throw new Refusal(403, `${path} may not be read.`)
    throw thrown
  })
  try {
    const stats = await handle.stat({ bigint: true })
    if (!stats.isFile()) throw notFound(path)
    return await use(new OpenFile(path, handle, stats))
  } finally {
    await handle.close()
  }
}
