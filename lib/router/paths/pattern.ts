import { comparablePath, decodePart } from './address.js'
import { translatePattern, type Translation } from './pattern-syntax.js'

export interface PatternMatch {
  params: Record<string, string>
  exact: boolean
}

export type Matcher = (pathname: string) => PatternMatch | undefined

const STARTS_WITH_PARAMETER = /^[:*]/
const HAS_PARAMETER = /^[^/]*[:*]/

/** There is none if the author's own regular expression is not valid. */
function matcherOf({ source, keys }: Translation, isPrefix: boolean): Matcher | undefined {
  // Only where it is needed, since `u` also refuses needless escapes such as `\-`.
  const flags = /\\[pP]\{/.test(source) ? 'isu' : 'is'
  let whole: RegExp, start: RegExp
  try {
    whole = new RegExp(`^${source}/?$`, flags)
    start = new RegExp(`^${source}(?=$|/)`, flags)
  } catch {
    return undefined
  }

  return (pathname) => {
    const path = comparablePath(pathname)
    // As spelt first, since a parameter may be the name of a file with decomposed accents.
    const find = (test: RegExp): RegExpExecArray | null =>
      test.exec(path) ?? test.exec(path.normalize())
    const exact = find(whole)
    const found = exact ?? (isPrefix && find(start))
    if (!found) return undefined
    const params: Record<string, string> = {}
    keys.forEach((key, index) => {
      const value = found.groups?.[`$${index}`]
      if (value !== undefined) params[key] = decodePart(value)
    })
    return { params, exact: exact !== null }
  }
}

/** Makes the test of a path against a pattern such as `/users/:id`. */
export function compilePattern(
  pattern: string,
  isPrefix: boolean,
  warn: (advice: string) => void,
): Matcher {
  const translation = translatePattern(pattern, STARTS_WITH_PARAMETER)
  const match = matcherOf(translation, isPrefix)
  if (!match) warn('Correct its regular expression.')
  else if (translation.advice) warn(translation.advice)

  // `/wiki/Special:Search` is plain text, and so is `/@:user`. Only a path can show which was meant.
  const reading = translatePattern(pattern, HAS_PARAMETER)
  let lookalike = reading.source === translation.source ? undefined : matcherOf(reading, isPrefix)

  return (pathname) => {
    const found = match?.(pathname)
    if (!found && lookalike?.(pathname)) {
      lookalike = undefined
      warn(
        'Start the segment with a parameter, as in /:user(@.+), or write %3A for a plain : and %2A for a plain *.',
      )
    }
    return found
  }
}
