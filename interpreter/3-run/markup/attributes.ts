import { joinAttribute } from '../../vdom/attributes.js'
import { sameItems } from '../../vdom/same-items.js'
import type { Read } from './code.js'
import type { Hole } from './fragment.js'

/** `previous`, if it has the same entries as `next`. */
export function unlessSame<Entries extends Iterable<[string, unknown]>>(
  next: Entries,
  previous: unknown,
): Entries {
  const isSame = previous && sameItems([...next].flat(), [...(previous as Entries)].flat())
  return isSame ? (previous as Entries) : next
}

/** An attribute from its written text and all its bindings. If `lastWins`, they do not add up. */
export function joinedAttribute(
  name: string,
  written: string | undefined,
  parts: readonly Read<string | null>[],
  lastWins?: boolean,
): Hole {
  return (scope) => {
    let text = written
    for (const part of parts) {
      const added = part(scope)
      if (added !== null) text = lastWins ? added : joinAttribute(name, text, added)
    }
    return text ?? null
  }
}

/** All attributes of an element. Each step is given the Map so far, in place of a previous value. */
export function allAttributes(written: ReadonlyMap<string, string>, steps: readonly Hole[]): Hole {
  return (scope, previous) => {
    const all = new Map(written)
    for (const step of steps) step(scope, all)
    return unlessSame(all, previous)
  }
}
