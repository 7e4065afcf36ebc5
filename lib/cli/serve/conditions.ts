// Conditional requests, as in section 13 of RFC 9110.
import type { IncomingHttpHeaders } from 'node:http'
import type { Version } from '../site/content.js'

/** HTTP's three forms of a date. `Date.parse` alone would find one in nearly any text. */
const HTTP_DATE =
  /^[a-z]+, \d\d[ -][a-z]{3}[ -]\d{2,4} [\d:]{8} GMT$|^[a-z]{3} [a-z]{3} [ \d]\d [\d:]{8} \d{4}$/i

/** NaN for anything but a date, so that no comparison with it holds. */
function timeOf(text = ''): number {
  return HTTP_DATE.test(text) ? Date.parse(text.replace(/( GMT)?$/, ' GMT')) : NaN
}

function namesVersion(list: string, version: Version | undefined, allowWeak: boolean): boolean {
  if (list === '*') return true
  return [...list.matchAll(/(W\/)?("[^"]*")/g)].some(
    ([, weak, tag]) => tag === version?.tag && (allowWeak || !weak),
  )
}

/** If-Match, or else If-Unmodified-Since: whether the client expects some other version. */
export function expectsOtherVersion(headers: IncomingHttpHeaders, version?: Version): boolean {
  const tags = headers['if-match']
  if (tags !== undefined) return !namesVersion(tags, version, false)
  return !!version && version.modified > timeOf(headers['if-unmodified-since'])
}

/** If-None-Match, or else If-Modified-Since: whether the client has this version already. */
export function hasVersion(headers: IncomingHttpHeaders, version?: Version): boolean {
  const tags = headers['if-none-match']
  if (tags !== undefined) return namesVersion(tags, version, true)
  return !!version && version.modified <= timeOf(headers['if-modified-since'])
}

/** If-Range: whether parts of this version would fit those that the client has. */
export function acceptsPartsOf(headers: IncomingHttpHeaders, version: Version): boolean {
  const held = headers['if-range']?.toString()
  return held === undefined || held === version.tag || timeOf(held) === version.modified
}
