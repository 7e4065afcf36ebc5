import type { List } from '../../vdom/content.js'
import type { Condition } from './code.js'
import type { Hole } from './fragment.js'

export interface Branch {
  readonly condition?: Condition
  readonly output: Hole
  /** For a loop, which holds the condition itself. It is taken if any row passes. */
  readonly testsEachRow?: boolean
}

/** The output of the first branch that holds. */
export function conditional(branches: readonly Branch[]): Hole {
  return (outer, previous) => {
    for (const { condition, output, testsEachRow } of branches) {
      const scope = condition ? condition(outer) : outer
      if (!scope) continue
      const content = output(scope, previous)
      if (!testsEachRow || (content as List).items.length) return content
    }
    return null
  }
}
