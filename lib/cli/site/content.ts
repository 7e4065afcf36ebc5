import { contentType } from './content-type.js'

/** What tells one version of a file from the next. */
export interface Version {
  /** A strong entity tag, with its quotes. */
  readonly tag: string
  /** In milliseconds, cut to whole seconds as HTTP dates are. */
  readonly modified: number
}

/** From `start` up to, but without, `end`. */
export interface ByteRange {
  readonly start: number
  readonly end: number
}

/** The body of an answer, before a request's conditions and ranges apply. */
export interface Content {
  readonly type: string
  readonly size: number
  /** Text that is made anew for each request has none, and so is not sent in parts. */
  readonly version?: Version
  read(range: ByteRange): Iterable<Buffer> | AsyncIterable<Buffer>
}

export function contentInMemory(name: string, bytes: Buffer, version?: Version): Content {
  return {
    type: contentType(name, bytes, bytes.length),
    size: bytes.length,
    version,
    read: ({ start, end }) => [bytes.subarray(start, end)],
  }
}
