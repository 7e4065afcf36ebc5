import { List } from '../../vdom/content.js'
import type { Read } from './code.js'
import type { Fragment, Hole } from './fragment.js'

/** Markup outside a loop whose nodes and components are replaced when its key changes. */
export function keyed(readKey: Read, fragment: Fragment): Hole {
  return (scope, previous) => {
    const key = readKey(scope)
    const old = previous instanceof List && Object.is(previous.keys[0], key) ? previous : undefined
    const item = fragment.build(scope, old?.items[0])
    return old?.items[0] === item && old.items.length === 1 ? old : new List([item], [key])
  }
}
