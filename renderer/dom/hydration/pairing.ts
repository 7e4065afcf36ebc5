/** Decides which element in the page stands for which of those that are expected. */
import { cached } from '../../../interpreter/vdom/cached.js'
import { longestIncreasing } from '../2-patch/longest-increasing.js'
import { native } from '../browser/native.js'
import { staticFormOf } from './attributes.js'
import type { ExpectedElement } from './expected.js'

interface Candidate {
  /** Elements of two kinds are never partners. */
  readonly kind: string
  /** Its kind, and what tells it from others of that kind. */
  readonly look: string
}

type Attributes = (name: string) => string | null | undefined

const CONTROL = /^(input|textarea|select)$/
const LOOK = ['id', 'class', 'rel', 'href', 'src', 'property']

function candidate(element: Element, attribute: Attributes): Candidate {
  const { localName, namespaceURI } = native(element)
  const [type, name] = [attribute('type'), attribute('name')]
  const kind = [localName, namespaceURI, attribute('is'), type, name]
  // What the user has entered in one control must not end up in another.
  if (CONTROL.test(localName)) {
    kind.push(name ?? attribute('id'))
    if (type === 'radio' || type === 'checkbox') kind.push(attribute('value'))
  }
  return { kind: JSON.stringify(kind), look: JSON.stringify([kind, LOOK.map(attribute)]) }
}

/** For each wanted key, the index of an equal one that is present, or -1. The indices rise. */
function align(wanted: readonly string[], present: readonly string[]): number[] {
  const origins = wanted.map(() => -1)
  let [start, end, presentEnd] = [0, wanted.length, present.length]
  while (start < end && wanted[start] === present[start]) origins[start] = start++
  while (start < Math.min(end, presentEnd) && wanted[end - 1] === present[presentEnd - 1])
    origins[--end] = --presentEnd

  const unused = new Map<string, number[]>()
  while (presentEnd-- > start) cached(unused, present[presentEnd], () => []).push(presentEnd)
  const candidates = wanted.slice(start, end).map((key) => unused.get(key)?.pop() ?? -1)
  for (const index of longestIncreasing(candidates)) origins[start + index] = candidates[index]
  return origins
}

/** Keys that leave the pairs as they are, and let the elements between two pairs match by kind. */
function kindsBetweenPairs(row: readonly Candidate[], isPaired: (at: number) => boolean): string[] {
  let pairs = 0
  return row.map(({ kind }, index) => (isPaired(index) ? `${pairs++}` : pairs + kind))
}

/**
 * The partner of each expected element, if it has one. If the two rows are of the same kinds, they pair
 * off in order. Otherwise those that look the same come first. Where others have elements too, only they do.
 */
export function pair(
  expected: readonly ExpectedElement[],
  elements: readonly Element[],
  isShared: boolean,
): readonly (Element | undefined)[] {
  const wanted = expected.map((one) => {
    // The value of a radio button or a box may be bound as state, which only the HTML has as an attribute.
    const written =
      native(one.model).localName === 'input' ? staticFormOf(one).written : one.attributes
    return candidate(one.model, (name) => written.get(name))
  })
  const present = elements.map((one) => candidate(one, (name) => native(one).getAttribute(name)))
  const areAlike =
    wanted.length === present.length && wanted.every(({ kind }, at) => kind === present[at].kind)
  if (areAlike && !isShared) return elements

  const looksOf = (row: readonly Candidate[]): string[] => row.map(({ look }) => look)
  const byLook = align(looksOf(wanted), looksOf(present))
  const taken = new Set(byLook)
  const origins = isShared
    ? byLook
    : align(
        kindsBetweenPairs(wanted, (at) => byLook[at] >= 0),
        kindsBetweenPairs(present, (at) => taken.has(at)),
      )
  return origins.map((origin) => elements[origin])
}
