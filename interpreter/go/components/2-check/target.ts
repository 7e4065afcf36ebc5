// What `vg-model` and `vg-ref` assign to.
import type { Code } from '../../../1-read/code.js'
import type { Target } from '../../../3-run/markup/code.js'
import type { Scope as BuildScope } from '../../../3-run/markup/scope.js'
import type { Expression } from '../../1-parse/nodes.js'
import { parseExpressionSnippet, snippetOfCode } from '../../1-parse/parse.js'
import { checkValue } from '../../2-check/expressions.js'
import { rootVariable } from '../../2-check/operands.js'
import { isBasic } from '../../2-check/types/predicates.js'
import { complete, isCoroutine, type Coroutine } from '../../runtime/coroutines.js'
import { canonicalPointer } from '../../runtime/pointers.js'
import { fitsControl } from './controls.js'
import type { Level } from './level.js'
import type { MarkupUnit } from './markup-unit.js'
import { nameAt } from './piece.js'
import { expression } from './values.js'

const NEW_VALUE = 'new value'

export function target(
  unit: MarkupUnit,
  code: Code,
  level: Level | undefined,
  directive: string,
): Target {
  const { app } = unit.shared
  const { site } = code
  const parse = (): Expression => parseExpressionSnippet(snippetOfCode(code))
  let found: ReturnType<typeof checkValue>

  const get = expression(unit, code, level, (piece, scope, operand) => {
    const variable = rootVariable(operand.node)
    if (variable && !variable.isPackageLevel)
      return scope.report('go-assigns-to-copy', operand.node, directive, variable.name)
    if (unit.controls.isModel(site) && !fitsControl(operand.type))
      return scope.report('go-bad-model', operand.node, operand.type)
    piece.returns(operand.node, operand.type)
    piece.types = [operand.type]
    found = operand
    app.crossing.needsJson ||= !isBasic(operand.type)
  })
  const set = unit.add(
    level,
    site,
    (piece) => {
      if (!found) return
      const { start, end } = found.node
      const values = [nameAt(NEW_VALUE, start)]
      const scope = piece.open({ [NEW_VALUE]: found.type })
      piece.does(scope, [
        { kind: 'Assignment', start, end, declares: false, targets: [parse()], values },
      ])
    },
    false,
  )
  const locate = unit.add(level, site, (piece) => {
    if (found?.mode !== 'variable' || !isBasic(found.type)) return
    const { start, end } = found.node
    const node: Expression = { kind: 'Unary', operator: '&', start, end, operand: parse() }
    const operand = checkValue(piece.open(), node)
    if (operand) piece.returns(node, operand.type)
  })

  /** An int cannot hold "" or "-". While it holds what such a text gave, the text is what it reads as. */
  const entries = new WeakMap<object, { entry: unknown; stored: unknown }>()
  const placeOf = (pointer: unknown, scope: BuildScope): object =>
    canonicalPointer(pointer) ?? scope
  let hasEntries = false

  function* assign(scope: BuildScope, next: (current: unknown) => unknown): Coroutine<void> {
    const [type] = get.descriptors
    const entry = next(app.crossing.toControl(type, yield* complete(get.run(scope))))
    const stored = app.crossing.fromControl(type, entry)
    if (entry !== app.crossing.toControl(type, stored) && typeof stored !== 'object') {
      const pointer = locate.signature ? yield* complete(locate.run(scope)) : null
      entries.set(placeOf(pointer, scope), { entry, stored })
      hasEntries = true
    } else if (hasEntries) {
      entries.delete(placeOf(locate.signature ? yield* complete(locate.run(scope)) : null, scope))
    }
    const done = set.run(scope, stored)
    if (isCoroutine(done)) yield* done
  }

  return {
    read(scope) {
      const value = app.evaluate(get, scope)
      const last =
        hasEntries &&
        entries.get(placeOf(locate.signature ? app.evaluate(locate, scope) : null, scope))
      return last && last.stored === value
        ? last.entry
        : app.crossing.toControl(get.descriptors[0], value)
    },
    assign: {
      readsArgument: false,
      run: (scope, next) => app.handle(scope, site, () => assign(scope, next as () => unknown)),
      explain: (thrown) => app.explain(thrown, site),
    },
  }
}
