// The handlers of events, and `vg-js-create` and `vg-js-populate`.
import type { Code } from '../../../1-read/code.js'
import type { Statements } from '../../../3-run/markup/code.js'
import type { Expression, Statement } from '../../1-parse/nodes.js'
import { parseStatementsSnippet, snippetOfCode } from '../../1-parse/parse.js'
import type { Func } from '../../2-check/types/entities.js'
import { pointerTo, type Type } from '../../2-check/types/types.js'
import { toRef } from '../../packages/syscall/js/index.js'
import { holdsIfAdded, rowsFrom } from './control-flow.js'
import type { Level } from './level.js'
import type { MarkupUnit } from './markup-unit.js'
import { nameAt, type Piece } from './piece.js'

export const parseStatements = (code: Code): Statement[] =>
  parseStatementsSnippet(snippetOfCode(code))

export function checkHandler(
  unit: MarkupUnit,
  piece: Piece,
  statements: readonly Statement[],
): void {
  const event =
    unit.shared.dialect.api < 3
      ? pointerTo(unit.library('domEvent').type)
      : unit.library('DOMEvent').type
  piece.does(piece.open({ event }), statements)
  unit.shared.readsEvents ||= piece.signature!.parameters[0].isUsed
}

/** A piece that has not been checked does nothing. */
export function asHandler({ shared: { app, dialect } }: MarkupUnit, piece: Piece): Statements {
  return {
    readsArgument: false,
    run(scope, event) {
      if (!piece.signature) return
      if (!piece.signature.parameters[0].isUsed)
        return app.handle(scope, piece.site, () => piece.run(scope, null))
      return app.handleEvent(scope.owner, piece.site, event, (boxed) =>
        piece.run(scope, dialect.api < 3 ? boxed.value : boxed),
      )
    },
    explain: (thrown) => app.explain(thrown, piece.site),
  }
}

/** In Vugu 0.1 a handler is one call, whose arguments are evaluated in the build. */
function withEarlyArguments(unit: MarkupUnit, code: Code, outer?: Level): Statements | undefined {
  const [only, second] = parseStatements(code)
  if (second || only?.kind !== 'ExpressionStatement' || only.expression.kind !== 'Call') return
  const call = only.expression
  const isEarly = ({ kind, start, end }: Expression): boolean =>
    !/^(Identifier|Literal)$/.test(kind) &&
    !/\bevent\b/.test(unit.file.source.text.slice(start, end))
  const values = call.arguments.filter(isEarly)
  // A lone call may have several results.
  if (values.length === 0 || (call.arguments.length === 1 && values[0].kind === 'Call')) return

  const nameFor = (value: Expression): Expression => nameAt(`argument ${value.start}`, value.start)
  const { start, end } = call
  const init = {
    kind: 'Assignment',
    start,
    end,
    declares: true,
    targets: values.map(nameFor),
    values,
  } as const
  const head = { kind: 'If', init, condition: nameAt('true', start) } as const
  const [addsRow, level] = rowsFrom(unit, head, code.site, outer)
  const expression = {
    ...call,
    arguments: call.arguments.map((each) => (isEarly(each) ? nameFor(each) : each)),
  }
  const piece = unit.add(
    level,
    code.site,
    (piece) => checkHandler(unit, piece, [{ ...only, expression }]),
    false,
  )
  return { ...asHandler(unit, piece), capture: holdsIfAdded(addsRow) as Statements['capture'] }
}

export function handler(unit: MarkupUnit, code: Code, level?: Level): Statements {
  const early = unit.shared.dialect.api === 1 && withEarlyArguments(unit, code, level)
  if (early) return early
  const statements = parseStatements(code)
  return asHandler(
    unit,
    unit.add(level, code.site, (piece) => checkHandler(unit, piece, statements), false),
  )
}

export function elementCallback(unit: MarkupUnit, code: Code, level?: Level): Statements {
  const { app } = unit.shared
  const statements = parseStatements(code)
  const jsValue = (): Type => unit.library<Func>('newEvent').type.parameters.at(-1)!.type
  const piece = unit.add(
    level,
    code.site,
    (piece) => piece.does(piece.open({ value: jsValue() }), statements),
    false,
  )
  return {
    readsArgument: false,
    repeats: true,
    run: (scope, element) =>
      app.launch(piece.site, () => piece.run(scope, { ref: toRef(element) })),
    explain: (thrown) => app.explain(thrown, piece.site),
  }
}
