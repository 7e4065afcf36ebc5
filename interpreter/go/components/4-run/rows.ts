import type { Loop } from '../../../3-run/markup/code.js'
import type { Scope } from '../../../3-run/markup/scope.js'
import type { Coroutine } from '../../runtime/coroutines.js'
import { GoroutineExit } from '../../runtime/panics.js'
import { isAggregate, type Struct, type Type } from '../../runtime/types.js'
import type { Elements } from '../../runtime/values.js'
import type { Piece } from '../2-check/piece.js'
import type { GoApp } from './go-app.js'

/** What the check finds out about the rows of a loop. */
export interface RowLayout {
  readonly isShared: boolean
  /** How many of the piece's descriptors are those of a row's values. None if no value is a copy. */
  comparedCount: number
  /** Whether it is a range over a function. */
  callsIterator?: boolean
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

type Add = (...row: Row) => void

/** A fault in a row ends the loop as `runtime.Goexit` would, so that an iterator makes its deferred calls. */
function runIterator(app: GoApp, piece: Piece, scope: Scope, add: Add): void {
  let faults: unknown[] | undefined
  try {
    app.evaluate(piece, scope, (...row: Row) => {
      try {
        add(...row)
      } catch (thrown) {
        faults = [thrown]
        throw new GoroutineExit()
      }
    })
  } catch (thrown) {
    throw faults ? faults[0] : thrown
  }
}

function runInSteps(app: GoApp, piece: Piece, scope: Scope, add: Add): void {
  const step = (start: () => unknown): unknown => app.step(scope.host, piece.site, start)
  const [all] = step(() => [piece.run(scope, yieldRow)]) as [Generator<Row>]
  try {
    for (let row; (row = step(() => nextRow(all)));) add(...(row as Row))
  } catch (thrown) {
    if (!scope.host.env.pass?.pause) app.launch(piece.site, () => endEarly(all))
    throw thrown
  }
}

function* endEarly(rows: Generator<Row | undefined>): Coroutine<void> {
  if (rows.throw(new GoroutineExit()).done) return
  yield
  yield* nextRow(rows)
}

export function rowsOf(app: GoApp, piece: Piece, layout: RowLayout): Loop {
  const loop: Loop = (scope, rows) => {
    const { keyOf } = layout
    const add = (isRow: boolean, key: never, ...values: unknown[]): void =>
      isRow ? rows.add(values, keyOf?.(key)) : rows.share(values)
    if (app.markupCanBlock) runInSteps(app, piece, scope, add)
    else if (layout.callsIterator) runIterator(app, piece, scope, add)
    else app.evaluate(piece, scope, add)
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
