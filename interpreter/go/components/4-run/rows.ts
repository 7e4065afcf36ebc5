import type { Loop } from '../../../3-run/markup/code.js'
import { isCoroutine, type Coroutine } from '../../runtime/coroutines.js'
import { isAggregate, type Struct, type Type } from '../../runtime/types.js'
import type { Elements } from '../../runtime/values.js'
import type { Piece } from '../2-check/piece.js'
import type { GoApp } from './go-app.js'

/** What the check finds out about the rows of a loop. */
export interface RowLayout {
  readonly isShared: boolean
  /** How many of the piece's descriptors are those of a row's values. None if no value is a copy. */
  comparedCount: number
  keyOf?: (key: never) => unknown
}

type Row = [isRow: boolean, key: never, ...values: unknown[]]

/** Whether two values are alike as far as a copy goes. */
function isSameCopy(type: Type, first: unknown, second: unknown): boolean {
  if (!isAggregate(type)) return first === second
  if (type.kind === 'array') {
    return Array.from(first as Elements).every((item, index) =>
      isSameCopy(type.element, item, (second as Elements)[index]),
    )
  }
  for (const { property, type: part } of type.fields) {
    const mine = (first as Struct)[property]
    const theirs = (second as Struct)[property]
    if (mine !== theirs && !isSameCopy(part, mine, theirs)) return false
  }
  return true
}

/** Where markup can block, a loop stops at each row, so that a build can be taken up again there. */
function* yieldRow(...row: Row): Generator<Row> {
  yield row
}

function* nextRow(rows: Generator<Row | undefined>): Coroutine<Row | undefined> {
  for (;;) {
    const { done, value } = rows.next()
    if (done || value) return value
    yield
  }
}

export function rowsOf(app: GoApp, piece: Piece, layout: RowLayout): Loop {
  const loop: Loop = (scope, rows) => {
    const { keyOf } = layout
    const add = (isRow: boolean, key: never, ...values: unknown[]): void =>
      isRow ? rows.add(values, keyOf?.(key)) : rows.share(values)
    if (!app.markupCanBlock) return void app.evaluate(piece, scope, add)

    const { site } = piece
    const [all] = app.step(scope.host, site, () => [piece.run(scope, yieldRow)]) as [Generator<Row>]
    if (!isCoroutine(all)) return
    for (let row; (row = app.step(scope.host, site, () => nextRow(all)));) add(...(row as Row))
  }
  // A struct is copied for each row in each build. While it is unchanged, its handlers can stay.
  loop.isSame = (first, second) => {
    for (let index = 0; index < first.length; index++) {
      if (first[index] === second[index]) continue
      if (
        !layout.comparedCount ||
        !isSameCopy(piece.descriptors[index], first[index], second[index])
      )
        return false
    }
    return true
  }
  return loop
}
