// Range requests, as in section 14 of RFC 9110.
import { randomUUID } from 'node:crypto'
import type { ByteRange, Content } from '../site/content.js'

function readRange(text: string, size: number): ByteRange | undefined {
  const [, first, last] = /^(\d*)-(\d*)$/.exec(text) ?? []
  if (!first) {
    // The end of an empty file is a valid thing to ask for, but no Content-Range can describe it.
    return last && size ? { start: Math.max(0, size - Number(last)), end: size } : undefined
  }
  if (last && Number(last) < Number(first)) return undefined
  return { start: Number(first), end: last ? Math.min(Number(last) + 1, size) : size }
}

/**
 * Those ranges of a Range header that lie in the content, which may be none. A header that is
 * malformed, or that asks for more than the whole, is to be ignored, and gives `undefined`.
 */
export function readRanges(header: string | undefined, size: number): ByteRange[] | undefined {
  const list = /^bytes=(.*)$/i.exec(header ?? '')?.[1] ?? ''
  const items = list.split(',').map((item) => item.trim())
  const ranges = items.filter(Boolean).map((item) => readRange(item, size))
  if (!ranges.length || !ranges.every((range) => range !== undefined)) return undefined
  const inside = ranges.filter(({ start }) => start < size)
  const total = inside.reduce((sum, { start, end }) => sum + end - start, 0)
  return total > size ? undefined : inside
}

export function contentRange({ start, end }: ByteRange, size: number): string {
  return `bytes ${start}-${end - 1}/${size}`
}

export interface Body {
  readonly type: string
  readonly size: number
  readonly chunks: ReturnType<Content['read']>
}

export function bodyOfRange(content: Content, range: ByteRange): Body {
  return { type: content.type, size: range.end - range.start, chunks: content.read(range) }
}

export function multipartBody(content: Content, ranges: ByteRange[]): Body {
  const boundary = randomUUID()
  const opening = (range: ByteRange): string =>
    `\r\n--${boundary}\r\nContent-Type: ${content.type}\r\n` +
    `Content-Range: ${contentRange(range, content.size)}\r\n\r\n`
  const closing = `\r\n--${boundary}--\r\n`

  async function* chunks(): AsyncIterable<Buffer> {
    for (const range of ranges) {
      yield Buffer.from(opening(range))
      yield* content.read(range)
    }
    yield Buffer.from(closing)
  }

  const sizes = ranges.map((range) => opening(range).length + range.end - range.start)
  return {
    type: `multipart/byteranges; boundary=${boundary}`,
    size: sizes.reduce((sum, size) => sum + size, closing.length),
    chunks: chunks(),
  }
}
