import { parseLoopHead } from '../../javascript/2-translate/loop-head.js'
import type { Context } from '../context.js'
import type { Tag } from '../tag.js'
import type { ParsedAttribute } from '../../1-read/nodes.js'
import type { Fragment, Hole } from '../../3-run/markup/fragment.js'
import { iterate } from '../../javascript/3-run/iterate.js'
import { RowBuilder, type LoopBody } from '../../3-run/markup/rows.js'
import type { Scope } from '../../3-run/markup/scope.js'
import { keyInside } from './vg-key.js'

type Values = readonly unknown[]

/** `vg-for="…"`. `test` is the tag's condition, which is tested in each iteration. */
export function loop(
  tag: Tag,
  test: ParsedAttribute | undefined,
  outer: Context,
  compileBody: (context: Context) => Fragment,
): Hole {
  const { written, modifiers } = tag.find('vg-for')!
  const isShared = modifiers.includes('noshadow')
  const code = outer.code(written)
  const { site } = code
  const head = parseLoopHead(code, isShared)

  const driver = head.kind === 'counting' ? outer.function(head.run) : outer.expression(head.source)
  const bind = head.kind === 'counting' ? undefined : outer.function(head.bind)
  const run = (scope: Scope, rows: RowBuilder): unknown => {
    if (!bind) return rows.share(driver.run(scope, (values: Values) => rows.add(values)))
    const isOf = head.kind === 'of'
    iterate(driver.run(scope), isOf, site, (item, key, identity) => {
      rows.add(bind.evaluate(scope, isOf ? item : key, isOf ? key : item) as Values, identity)
    })
  }

  const context = outer.declaring(head.names)
  const ownKey = tag.find('vg-key')?.written
  const key = ownKey ?? keyInside(tag.node)
  const body: LoopBody = {
    site,
    isShared,
    condition: test && context.value(test),
    key: key && context.value(key),
    isKeyBorrowed: !ownKey,
    fragment: compileBody(context),
  }

  return (scope, previous) => {
    const rows = new RowBuilder(body, scope, previous)
    try {
      run(scope, rows)
    } catch (thrown) {
      throw driver.explain(thrown, scope)
    }
    return rows.finish()
  }
}
