import { comparablePath } from './address.js'

/** A pattern as a regular expression for comparable paths. */
export interface Translation {
  readonly source: string
  /** The name of each parameter. The value of `keys[2]` is in the group `$2`. */
  readonly keys: readonly string[]
  /** What to write instead, if the pattern has no one clear meaning. */
  readonly advice?: string
}

/** A hyphen or an underscore right before the next parameter separates the two. */
const NAME = /^:(?:(?:[\p{L}\p{M}\p{N}$]|[_-](?!:))+(?<!-))?/u
/** A word after the star is only a label. */
const WILDCARD = /^\*+(?:\p{L}[\p{L}\p{N}_]*)?/u
const CLASS_OR_ESCAPE = /^(?:\[(?:\\.|[^\\\]])*\]|\\[pP]\{[^}]*\}|\\.)/
const QUANTIFIER = /^(?:[*+]|\{\d+,?\d*\})\??/
const TEXT = /^[^/][^/:*.?+|([\\{}$)]*/

function literal(text: string): string {
  return comparablePath(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** An author's own regular expression, for a comparable path. */
function expression(text: string): string {
  return `(${text.replace(/^\^|(?<!\\)\$$/g, '').replace(/(%[\da-f]{2})+|%/gi, literal)})`
}

/** Reads a pattern from left to right. Segments that are not `dynamic` are plain text. */
export function translatePattern(pattern: string, dynamic: RegExp): Translation {
  let rest = `/${pattern.replace(/^\/+/, '')}`.replace(/\/+$/, '')
  let advice: string | undefined
  const keys: string[] = []

  function take(token: RegExp): string {
    const [text] = token.exec(rest) ?? ['']
    rest = rest.slice(text.length)
    return text
  }

  const isSegmentOver = (): boolean => !rest || rest.startsWith('/')

  /** What stands between a `(` and its `)`. */
  function group(): string {
    let text = ''
    for (let depth = 1; rest;) {
      const token = take(CLASS_OR_ESCAPE) || take(/^./s)
      if (token === '(') depth++
      if (token === ')' && !--depth) return text
      text += token
    }
    advice = 'Close its parenthesis.'
    return text
  }

  /** The key of a parameter, what its value looks like, and whether it may be absent. */
  function parameter(lead: string): [string, string, boolean] {
    const isFirst = lead === '/'
    if (take(WILDCARD)) return ['*', isFirst ? '.*' : '[^/]*', Boolean(take(/^\?/))]
    const key = take(NAME).slice(1)
    // Of several dots in `:name.:ext`, the last one separates.
    const plain = /^[.-]$/.test(lead) ? `[^/${lead}]+?` : '[^/]+?'
    const isConstrained = Boolean(take(/^\(/))
    const value = isConstrained ? expression(group()) : plain
    const count = take(/^[?*+]/)
    if (!isConstrained && rest.startsWith(':')) advice = 'Put a - or a . between two parameters.'
    // `.*` spans segments by itself, and to repeat it would take exponential time.
    const repeats = (count === '*' || count === '+') && !/^\(\.[*+]\)$/.test(value)
    return [key, repeats ? `${value}(?:/${value})*?` : value, count === '?' || count === '*']
  }

  /** What stands beside the parameters of a segment: text, or a piece of a regular expression. */
  function piece(lead: string): string {
    const choice = take(/^\(/) ? group() : take(/^\w+(\|\w+)+/)
    if (choice) return expression(choice) + take(QUANTIFIER)
    const character = take(CLASS_OR_ESCAPE) || (lead === '.' && take(/^\.(?=[*+])/))
    if (character) return character + take(QUANTIFIER)
    const operator = take(QUANTIFIER) || take(/^\?|^\$$/)
    if (operator === '?') advice = 'Put ? after a parameter, as in /:name.:ext(json)?.'
    if (operator) return operator
    const text = take(/^[.-]/) || take(TEXT)
    if (/^[{}|)[]/.test(text))
      advice = `Remove the ${text[0]}, or write ${encodeURIComponent(text[0])} to match one.`
    return literal(text)
  }

  function dynamicSegment(): string {
    const parts = ['/']
    while (!isSegmentOver()) {
      const lead = parts.at(-1)!.replace(/^\\/, '')
      if (!/^[:*]/.test(rest)) {
        parts.push(piece(lead))
        continue
      }
      const [key, value, isOptional] = parameter(lead)
      const capture = `(?<$${keys.push(key) - 1}>${value})`
      // What only leads up to an optional parameter is absent with it.
      const takesLead = isOptional && (lead === '/' ? isSegmentOver() : /^[.-]$/.test(lead))
      parts.push(isOptional ? `(?:${takesLead ? parts.pop() : ''}${capture})?` : capture)
    }
    return parts.join('')
  }

  function plainSegment(): string {
    const text = take(/^[^/]*/)
    if (/\?.*=/.test(text)) advice = 'Leave the query out: the handler gets it as query.'
    return `/${literal(text)}`
  }

  let source = ''
  while (take(/^\//)) source += dynamic.test(rest) ? dynamicSegment() : plainSegment()
  return { source: source.normalize(), keys, advice }
}
