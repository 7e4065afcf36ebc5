import type { Coroutine } from '../../../runtime/coroutines.js'
import { awaitPromise, currentScheduler } from '../../../runtime/goroutines.js'
import { elementsOf, sliceOver, type Slice } from '../../../runtime/slices.js'
import { fromUnicode, toUnicode, viewOf } from '../../../runtime/strings.js'
import { nilSlice } from '../../../runtime/values.js'
import client from './client.go'
import cookieHeaders from './cookie-headers.go'
import cookie from './cookie.go'
import header from './header.go'
import redirect from './redirect.go'
import request from './request.go'
import response from './response.go'
import status from './status.go'
import timeLimit from './time-limit.go'
import transport from './transport.go'

export default [
  ...[header, request, response, status, cookie, cookieHeaders],
  ...[client, redirect, timeLimit, transport],
]
export { DetectContentType } from './sniff.js'

/** The `exchange` of transport.go. */
interface Exchange {
  controller: AbortController | null
  reader: ReadableStreamDefaultReader<Uint8Array> | null
  statusCode: number
  finalURL: string
  headers: Slice
}

/** Go's own port takes these options of `fetch` from headers with such names. */
const OPTION = /^js\.fetch:(mode|credentials|redirect)$/i

const describe = (reason: unknown): string =>
  fromUnicode(`net/http: fetch() failed: ${(reason as Error).message ?? reason}`)

/** Gives the message of an error, or nothing. */
export function* send(
  exchange: Exchange,
  method: string,
  url: string,
  pairs: Slice,
  body: Slice,
): Coroutine<string> {
  const { fetch } = currentScheduler().host
  if (!fetch) return 'net/http: this host has no fetch'
  const all = elementsOf<[string, string]>(pairs)
  const options = all
    .filter(([name]) => OPTION.test(name))
    .map(([name, value]) => [name.toLowerCase().split(':')[1], value])
  exchange.controller = new AbortController()
  const outcome = yield* awaitPromise(
    fetch(toUnicode(url), {
      ...Object.fromEntries(options),
      method,
      headers: all.filter(([name]) => !OPTION.test(name)),
      body: body.length > 0 ? viewOf(body).slice() : undefined,
      signal: exchange.controller.signal,
    }),
  )
  if (outcome.status === 'rejected') return describe(outcome.reason)
  const answer = outcome.value
  const headers: string[][] = []
  answer.headers.forEach((value, name) => headers.push([name, value]))
  exchange.statusCode = answer.status
  exchange.finalURL = answer.redirected ? fromUnicode(answer.url) : ''
  exchange.headers = sliceOver(headers)
  exchange.reader = answer.body?.getReader() ?? null
  return ''
}

/** Gives nil at the end of the body. */
export function* receive({ reader }: Exchange): Coroutine<[chunk: Slice, failure: string]> {
  const outcome = reader && (yield* awaitPromise(reader.read()))
  if (outcome?.status === 'rejected') return [nilSlice, describe(outcome.reason)]
  // In Node a chunk may be a Buffer, whose `slice` does not copy.
  return [outcome?.value.value ? sliceOver(new Uint8Array(outcome.value.value)) : nilSlice, '']
}

export const abort = ({ controller }: Exchange): void => controller?.abort()
