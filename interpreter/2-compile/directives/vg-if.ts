import type { ParsedAttribute } from '../../1-read/nodes.js'
import type { Condition } from '../../3-run/markup/code.js'
import { fault } from '../../errors/vugu-error.js'
import type { Context } from '../context.js'
import type { Attribute, Tag } from '../tag.js'

/** The tag's `vg-if`, `vg-else-if` or `vg-else`. */
export function conditionOf(tag: Tag): Attribute | undefined {
  const otherwise = tag.find('vg-else')
  if (otherwise && (tag.find('vg-if') || otherwise.written.value.trim())) {
    throw fault('bad-expression', otherwise.site, 'vg-else takes no condition: that is vg-else-if')
  }
  return tag.find('vg-if') ?? tag.find('vg-else-if') ?? otherwise
}

/** A tag's test, if it has one, and the context of all else on that tag and inside it. */
export function compileCondition(
  test: ParsedAttribute | undefined,
  outer: Context,
): [Condition | undefined, Context] {
  if (!test) return [undefined, outer]
  let compiled: [Condition | undefined, unknown] = [undefined, outer.variables]
  outer.attempt(() => (compiled = outer.program.condition(outer.code(test), outer.variables)))
  return [compiled[0], outer.seeing(compiled[1])]
}
