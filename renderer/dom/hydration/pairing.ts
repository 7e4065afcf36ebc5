/** Decides which element in the page stands for which of those that are expected. */
import { cached } from '../../../interpreter/vdom/cached.js'
import { longestIncreasing } from '../2-patch/longest-increasing.js'
import { native } from '../browser/native.js'

interface Candidate {
  readonly model: Element
  readonly attributes: { get(name: string): string | null | undefined }
}

/** What the user has entered in one control must not end up in another. */
const KIND = ['type', 'name', 'is']
const IDENTITY = [...KIND, 'id', 'class', 'rel', 'href', 'src', 'property']

function keyOf({ model, attributes }: Candidate, names: readonly string[]): string {
  const { localName, namespaceURI } = native(model)
  return JSON.stringify([localName, namespaceURI, ...names.map((name) => attributes.get(name))])
}

/** For each wanted key, the index of an equal one that is present, or -1. The indices rise. */
function align(wanted: readonly string[], present: readonly string[]): number[] {
  const origins = wanted.map(() => -1)
  let [end, presentEnd] = [wanted.length, present.length]
  while (end && presentEnd && wanted[end - 1] === present[presentEnd - 1])
    origins[--end] = --presentEnd

  const unused = new Map<string, number[]>()
  while (presentEnd--) cached(unused, present[presentEnd], () => []).push(presentEnd)
  const candidates = wanted.slice(0, end).map((key) => unused.get(key)?.pop() ?? -1)
  for (const index of longestIncreasing(candidates)) origins[index] = candidates[index]
  return origins
}

/**
 * The partner of each wanted element, if it has one. If the two rows are alike, they pair off in order.
 * Otherwise, and where others have elements too, only those that look the same do.
 */
export function pair(
  wanted: readonly Candidate[],
  elements: readonly Element[],
  isShared: boolean,
): readonly (Element | undefined)[] {
  const present = elements.map((element) => ({
    model: element,
    attributes: { get: (name: string) => native(element).getAttribute(name) },
  }))
  const areAlike =
    !isShared &&
    wanted.length === present.length &&
    wanted.every((one, index) => keyOf(one, KIND) === keyOf(present[index], KIND))
  if (areAlike) return elements
  const [wantedKeys, presentKeys] = [wanted, present].map((row) =>
    row.map((one) => keyOf(one, IDENTITY)),
  )
  return align(wantedKeys, presentKeys).map((origin) => elements[origin])
}
