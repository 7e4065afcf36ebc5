// Changes how valid JSON is written, and not what it says.
import { toUnicode } from '../../../runtime/strings.js'
import { asFailure, type Failure } from './failure.js'
import { parse } from './parse.js'

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{[]\s*[\]}]|[{}[\],:]|\s+/gs

export const unicodeEscape = (bytes: string): string =>
  `\\u${toUnicode(bytes).charCodeAt(0).toString(16).padStart(4, '0')}`

export const escapeHtml = (text: string): string =>
  text.replace(/[<>&]|\xe2\x80[\xa8\xa9]/g, unicodeEscape)

function rewrite(text: string, change: (token: string) => string): [string, Failure | null] {
  try {
    parse(text)
  } catch (thrown) {
    return ['', asFailure(thrown)]
  }
  return [
    text.replace(TOKEN, (token) => (token[0] === '"' ? token : change(token.replace(/\s/g, '')))),
    null,
  ]
}

export const compact = (text: string): [string, Failure | null] => rewrite(text, (token) => token)

export function indent(text: string, prefix: string, step: string): [string, Failure | null] {
  let depth = 0
  const newLine = (): string => `\n${prefix}${step.repeat(depth)}`
  const [indented, failure] = rewrite(text, (token) => {
    if (token === '{' || token === '[') depth++
    else if (token === '}' || token === ']') {
      depth--
      return newLine() + token
    } else if (token !== ',') return token === ':' ? ': ' : token
    return token + newLine()
  })
  return [indented + text.slice(text.trimEnd().length), failure]
}
