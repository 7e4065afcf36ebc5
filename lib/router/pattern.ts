import { parse } from 'regexparam'
import { decodePart } from './address.js'

export interface PatternMatch {
  params: Record<string, string>
  exact: boolean
}

/** regexparam would read the fixed parts of `/c++/v1.0` as a regular expression. */
function escapeFixedParts(pattern: string): string {
  return pattern
    .split('/')
    .map((part) => (/^[:*]/.test(part) ? part : part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')))
    .join('/')
}

/** Makes the test of a readable path against a pattern such as `/users/:id`. */
export function compilePattern(
  pattern: string,
  isPrefix: boolean,
): (path: string) => PatternMatch | undefined {
  const escaped = escapeFixedParts(pattern)
  const whole = parse(escaped)
  const start = isPrefix ? parse(escaped, true).pattern : undefined

  return (path) => {
    const exact = whole.pattern.exec(path)
    const found = exact ?? start?.exec(path)
    if (!found) return undefined
    const params: Record<string, string> = {}
    whole.keys.forEach((key, index) => {
      if (found[index + 1] !== undefined) params[key] = decodePart(found[index + 1])
    })
    return { params, exact: exact !== null }
  }
}
