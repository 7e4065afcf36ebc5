import type { ParsedAttribute } from '../../1-read/nodes.js'
import { rows } from '../../3-run/markup/rows.js'
import type { Context } from '../context.js'
import type { Tag } from '../tag.js'
import type { ControlFlow } from './directive.js'
import { compileCondition } from './vg-if.js'
import { keyInside } from './vg-key.js'

/** `vg-for="…"`. `test` is the tag's condition, which is tested in each iteration. */
export function compileLoop(
  tag: Tag,
  test: ParsedAttribute | undefined,
  outer: Context,
): ControlFlow {
  const { written, modifiers } = tag.find('vg-for')!
  const asksToShare = modifiers.includes('noshadow')
  const code = outer.code(written)
  const [loop, variables, isShared = asksToShare] = outer.program.loop(
    code,
    outer.variables,
    asksToShare,
  )
  const [condition, context] = compileCondition(test, outer.seeing(variables))
  const ownKey = tag.find('vg-key')?.written
  const writtenKey = ownKey ?? keyInside(tag.node)
  const key = writtenKey && context.key(writtenKey)
  const ownKeySite = ownKey && context.code(ownKey).site

  return {
    context,
    around: (fragment) => ({
      output: rows(loop, { site: code.site, isShared, condition, key, ownKeySite, fragment }),
      testsEachRow: Boolean(test),
    }),
  }
}
