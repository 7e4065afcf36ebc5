import type { Expression } from '../../javascript/3-run/expression.js'
import type { Attribute, Tag } from '../tag.js'
import { fault } from '../../errors/vugu-error.js'
import type { Hole } from '../../3-run/markup/fragment.js'
import type { List } from '../../vdom/content.js'

export interface Branch {
  readonly condition?: Expression
  readonly output: Hole
  /** For a loop, which holds the condition itself. It is taken if any row passes. */
  readonly testsEachRow?: boolean
}

/** The tag's `vg-if`, `vg-else-if` or `vg-else`. */
export function conditionOf(tag: Tag): Attribute | undefined {
  const otherwise = tag.find('vg-else')
  if (otherwise && (tag.find('vg-if') || otherwise.written.value.trim())) {
    throw fault('bad-expression', otherwise.site, 'vg-else takes no condition: that is vg-else-if')
  }
  return tag.find('vg-if') ?? tag.find('vg-else-if') ?? otherwise
}

/** The output of the first branch that holds. */
export function conditional(branches: readonly Branch[]): Hole {
  return (scope, previous) => {
    for (const { condition, output, testsEachRow } of branches) {
      if (condition && !condition.evaluate(scope)) continue
      const content = output(scope, previous)
      if (!testsEachRow || (content as List).items.length) return content
    }
    return null
  }
}
