// A `goto` may not jump forward over a declaration. So each run of statements between declarations
// becomes a switch in a loop, and what follows the run stands in that loop too, to jump back from.
import type { Statement } from '../1-parse/nodes.js'
import { declaresVariables } from '../2-check/branches.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { emitStatement, emitStatements } from './statements.js'

export const isGotoTarget = (statement: Statement): boolean =>
  statement.kind === 'Labeled' && (statement.isGotoTarget || isGotoTarget(statement.statement))

/** Each label as an item of its own, before the statement that it labels. */
const separateLabels = (statement: Statement): Statement[] =>
  statement.kind === 'Labeled' ? [statement, ...separateLabels(statement.statement)] : [statement]

export function withGotoTargets(context: Context, list: readonly Statement[]): js.Statement[] {
  const emitAll = (statements: Statement[]): js.Statement[] =>
    statements.flatMap((each) => (each.kind === 'Labeled' ? [] : emitStatement(context, each)))

  function emitFrom(items: Statement[]): js.Statement[] {
    const firstLabel = items.findIndex(({ kind }) => kind === 'Labeled')
    if (firstLabel < 0) return emitStatements(context, items)
    const start = items.slice(0, firstLabel).findLastIndex(declaresVariables) + 1
    const end = items.findIndex((item, index) => index > firstLabel && declaresVariables(item))
    const run = items.slice(start, end < 0 ? undefined : end)
    const before = emitAll(items.slice(0, start))

    const place = context.surroundings.names.fresh('$goto')
    const labels = run.filter(({ kind }) => kind === 'Labeled')
    labels.forEach((label, index) =>
      context.jumps.goto.set(label, () => [
        js.statement(js.assign(place, js.literal(index + 1))),
        js.continues(place),
      ]),
    )
    const cases = [js.switchCase(js.literal(0), [])]
    for (const item of run) {
      if (item.kind === 'Labeled') cases.push(js.switchCase(js.literal(cases.length), []))
      else cases.at(-1)!.consequent.push(...emitStatement(context, item))
    }
    const body = [
      js.switchOn(place, cases),
      ...emitFrom(items.slice(start + run.length)),
      js.breaks(),
    ]
    const init = js.declare('let', [place, js.literal(0)])
    return [...before, js.labeled(place, js.loop({ init }, body))]
  }
  return emitFrom(list.flatMap(separateLabels))
}
