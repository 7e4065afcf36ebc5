import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { ByteRange, Content } from '../site/content.js'
import { Refusal } from '../site/refusal.js'
import { acceptsPartsOf, expectsOtherVersion, hasVersion } from './conditions.js'
import { bodyOfRange, contentRange, multipartBody, readRanges, type Body } from './ranges.js'

/**
 * Waits until the client takes more, or has left. The request is what tells of that: a response
 * that waits behind another on the same connection is never closed.
 */
function drained(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('drain', done).req.off('close', done)
      resolve()
    }
    response.on('drain', done).req.on('close', done)
  })
}

async function sendBody(
  response: ServerResponse,
  status: number,
  headers: OutgoingHttpHeaders,
  { type, size, chunks }: Body,
): Promise<void> {
  response.writeHead(status, { ...headers, 'content-type': type, 'content-length': size })
  for await (const chunk of response.req.method === 'HEAD' ? [] : chunks) {
    if (response.req.destroyed) return
    if (!response.write(chunk)) await drained(response)
  }
  response.end()
}

function rangesFor(
  { method, headers }: IncomingMessage,
  content: Content,
): ByteRange[] | undefined {
  const applies = method === 'GET' && content.version && acceptsPartsOf(headers, content.version)
  return applies ? readRanges(headers.range, content.size) : undefined
}

/** Answers with as much of the content as the request's conditions and ranges call for. */
export async function sendContent(response: ServerResponse, content: Content): Promise<void> {
  const { req: request } = response
  const { version, size } = content
  if (expectsOtherVersion(request.headers, version)) {
    throw new Refusal(412, 'This is not the version that the request expects.')
  }
  const headers: OutgoingHttpHeaders = version
    ? {
        etag: version.tag,
        'last-modified': new Date(version.modified).toUTCString(),
        'accept-ranges': 'bytes',
      }
    : {}
  if (hasVersion(request.headers, version)) return void response.writeHead(304, headers).end()

  const ranges = rangesFor(request, content)
  if (!ranges)
    return sendBody(response, 200, headers, bodyOfRange(content, { start: 0, end: size }))
  if (ranges.length > 1) return sendBody(response, 206, headers, multipartBody(content, ranges))
  const [range] = ranges
  if (!range) {
    throw new Refusal(416, `The file has ${size} bytes.`, { 'content-range': `bytes */${size}` })
  }
  headers['content-range'] = contentRange(range, size)
  return sendBody(response, 206, headers, bodyOfRange(content, range))
}

export function sendRedirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { location, 'content-length': 0 }).end()
}

export function sendFailure(response: ServerResponse, thrown: unknown): void {
  // Once the length is promised, only a broken connection tells the client that bytes are missing.
  if (response.headersSent) return void response.destroy()
  const { status, message, headers } =
    thrown instanceof Refusal ? thrown : new Refusal(500, String(thrown))
  const text = Buffer.from(`${message}\n`)
  const type = 'text/plain; charset=utf-8'
  response.writeHead(status, { ...headers, 'content-type': type, 'content-length': text.length })
  response.end(text)
}
