import type { IncomingMessage } from 'node:http'
import { isPrivate } from '../site/public-files.js'
import { Refusal } from '../site/refusal.js'

/** What a request asks for. */
export interface Target {
  /** Decoded, with no doubled slashes. */
  readonly path: string
  /** The path as the client spelled it. */
  readonly spelling: string
  /** With its `?`, or empty. */
  readonly query: string
}

/** Any other name is a web site that has pointed its DNS at this machine to read the folder. */
const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i

/** A request line may hold a whole URL, whose host then counts in place of the header. */
const URL_PARTS = /^(?:http:\/\/([^/?]*))?([^?]*)(.*)$/is

function decodePath(spelling: string): string | undefined {
  try {
    return spelling[0] === '/' ? decodeURIComponent(spelling).replace(/\/+/g, '/') : undefined
  } catch {
    return undefined
  }
}

/** The decoded path of the page or stylesheet that has made a request, if the browser tells. */
export function askerOf({ headers }: IncomingMessage): string | undefined {
  const [, host, spelling] = URL_PARTS.exec(headers.referer ?? '')!
  return host === headers.host ? decodePath(spelling) : undefined
}

/** Refuses a request that no file could answer. */
export function readTarget({ url, method, headers }: IncomingMessage): Target {
  const [, host = headers.host, written, query] = URL_PARTS.exec(url!)!
  if (!LOCAL_HOST.test(host ?? '')) {
    throw new Refusal(403, 'This server answers to 127.0.0.1 and localhost only.')
  }
  if (method !== 'GET' && method !== 'HEAD') {
    throw new Refusal(405, 'Only GET and HEAD work here.', { allow: 'GET, HEAD' })
  }
  const spelling = written || '/'
  const path = decodePath(spelling)
  if (!path) throw new Refusal(400, 'This URL is malformed.')
  if (isPrivate(path)) throw new Refusal(404, 'Dotfiles are not served.')
  return { path, spelling, query }
}
