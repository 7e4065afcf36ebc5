// `vg-for`, and the `vg-if` that declares variables. Both are Go's own statement, whose body adds a row.
import type { Code } from '../../../1-read/code.js'
import type { Condition, Loop } from '../../../3-run/markup/code.js'
import type { Site } from '../../../errors/source-file.js'
import type { IfHead, LoopHead } from '../../1-parse/control-flow.js'
import type {
  Block,
  Expression,
  For,
  Identifier,
  If,
  Range,
  Statement,
} from '../../1-parse/nodes.js'
import {
  parseExpressionSnippet,
  parseIfHeadSnippet,
  parseLoopHeadSnippet,
  snippetOfCode,
} from '../../1-parse/parse.js'
import { checkValue } from '../../2-check/expressions.js'
import { checkFor, checkRange } from '../../2-check/loops.js'
import { checkStatement, requireCondition } from '../../2-check/statements.js'
import { BOOL } from '../../2-check/types/basic.js'
import { Variable } from '../../2-check/types/entities.js'
import { isComparable, isInterface, isInvalid } from '../../2-check/types/predicates.js'
import { pointerTo, underlying, type Type } from '../../2-check/types/types.js'
import { rowsOf, type RowLayout } from '../4-run/rows.js'
import { Level } from './level.js'
import type { MarkupUnit } from './markup-unit.js'
import { nameAt, signatureOf, unnamed, type Piece } from './piece.js'
import { keyConversion } from './values.js'

/** No Go can spell these. */
const ADD_ROW = 'add row'
const UNNAMED_KEY = 'row key'

type Head = IfHead | LoopHead

function declaredBy(head: Head): Variable[] {
  let names: readonly (Expression | undefined)[] = []
  if (head.kind === 'Range') names = head.declares ? [head.key, head.value] : []
  else if (head.init?.kind === 'Assignment' && head.init.declares) names = head.init.targets
  return names.flatMap((name) => {
    const entity = (name as Identifier | undefined)?.entity
    return entity?.kind === 'variable' && entity.name !== '_' ? entity : []
  })
}

const needsDescriptor = (type: Type): boolean => underlying(type).kind !== 'basic'
const isCopied = ({ type }: Variable): boolean => /^(struct|array)$/.test(underlying(type).kind)

/** Once all that can see the variables is checked: hands over those that are used, and the row's key. */
function addRows(
  unit: MarkupUnit,
  piece: Piece,
  level: Level,
  statement: If | For | Range,
  layout: RowLayout,
): void {
  const { scope } = level
  const declared = declaredBy(statement)
  if (declared.some(({ type }) => isInvalid(type))) return
  level.stored = declared.filter(({ isUsed }) => isUsed)
  for (const variable of declared) variable.isUsed = true
  // As in Vugu, the first variable is a row's key unless it is given another.
  const [first] = statement.kind === 'If' ? [] : declared
  const key = first && isComparable(first.type) && !isInterface(first.type) ? first : undefined
  const passed = [key?.name ?? 'false', ...level.stored.map(({ name }) => name)]
  const types = [BOOL, key?.type ?? BOOL, ...level.stored.map(({ type }) => type)]

  // Its result has a type that no other function gives, so that no other counts as one that blocks.
  const marker = pointerTo(unit.library('foreign').type)
  piece.addRow = signatureOf(types.map(unnamed), [unnamed(marker)])
  const addRow = new Variable(ADD_ROW, scope.owner, piece.site, piece.addRow)
  scope.declare(addRow)
  piece.signature = signatureOf([addRow])
  const call = (isRow: boolean): Statement => {
    const [callee, ...values] = [ADD_ROW, `${isRow}`, ...passed].map((name) =>
      nameAt(name, statement.start),
    )
    const span = { start: statement.start, end: statement.start }
    const expression: Expression = {
      kind: 'Call',
      ...span,
      callee,
      arguments: values,
      spreads: false,
    }
    const made: Statement = { kind: 'ExpressionStatement', ...span, expression }
    checkStatement(scope, made)
    return made
  }
  ;(statement.body.statements as Statement[]).push(call(true))
  if (layout.isShared && statement.kind === 'For' && statement.init) {
    // The rows share the values that the variables have when the loop is over.
    piece.body.statements.push(statement.init, { ...statement, init: undefined }, call(false))
  } else piece.body.statements.push(statement)

  const compared = level.stored.some(isCopied) ? level.stored.map(({ type }) => type) : []
  piece.types = [...compared, ...(key && needsDescriptor(key.type) ? [key.type] : [])]
  layout.callsIterator =
    statement.kind === 'Range' && underlying(statement.subject.type!).kind === 'signature'
  layout.comparedCount = compared.length
  layout.keyOf = key && keyConversion(piece, key.type, compared.length)
}

/** A statement that adds rows, and the variables of those. */
export function rowsFrom(
  unit: MarkupUnit,
  head: Head,
  site: Site,
  outer: Level | undefined,
  isShared = false,
): [Loop, Level] {
  const level = new Level(outer ?? unit.top)
  const span = { start: site.offset, end: site.offset + 1 }
  const body: Block = { kind: 'Block', ...span, statements: [] }
  const statement = { ...head, ...span, body, otherwise: undefined } as If | For | Range
  const layout: RowLayout = { isShared, comparedCount: 0 }
  const piece = unit.add(outer, site, (piece) => {
    const scope = (level.scope = piece.open())
    if (statement.kind === 'Range') checkRange(scope, statement)
    else if (statement.kind === 'For') checkFor(scope, statement)
    else {
      checkStatement(scope, statement.init)
      requireCondition(scope, checkValue(scope, statement.condition))
    }
    unit.later(() => addRows(unit, piece, level, statement, layout))
  })
  return [rowsOf(unit.shared.app, piece, layout), level]
}

/** The condition that holds if the statement adds its one row. */
export function holdsIfAdded(addsRow: Loop): Condition {
  return (outer) => {
    let scope: ReturnType<Condition>
    addsRow(outer, { add: (values) => (scope = outer.with(values)), share() {} })
    return scope
  }
}

export function condition(
  unit: MarkupUnit,
  code: Code,
  level?: Level,
): [Condition, Level | undefined] {
  const head = parseIfHeadSnippet(snippetOfCode(code))
  if (head.init) {
    const [addsRow, inside] = rowsFrom(unit, head, code.site, level)
    return [holdsIfAdded(addsRow), inside]
  }
  const piece = unit.add(level, code.site, (piece) => {
    const scope = piece.open()
    const operand = checkValue(scope, head.condition)
    requireCondition(scope, operand)
    if (operand) piece.returns(head.condition, operand.type)
  })
  const holds = unit.shared.app.reader(piece)
  return [(scope) => (holds(scope) ? scope : undefined), level]
}

function parseHead(code: Code, isFirstVersion: boolean): LoopHead {
  const snippet = snippetOfCode(code)
  const isWritten =
    /:=|^\s*range\s|^[\s\w,()]+\s(of|in)\s/.test(code.text) ||
    (isFirstVersion && /\S\s+\S/.test(code.text))
  if (!isWritten) {
    const subject = parseExpressionSnippet(snippet)
    const [key, value] = ['key', 'value'].map((name) => nameAt(name, subject.start))
    return { kind: 'Range', declares: true, key, value, subject }
  }
  const head = parseLoopHeadSnippet(snippet)
  const isBlank = head.kind === 'Range' && head.declares && (head.key as Identifier).name === '_'
  return isBlank ? { ...head, key: nameAt(UNNAMED_KEY, head.key!.start) } : head
}

export function loop(
  unit: MarkupUnit,
  code: Code,
  level: Level | undefined,
  asksToShare: boolean,
): [Loop, Level, boolean] {
  const { dialect, sharesLoopVariables } = unit.shared
  const isShared = asksToShare && sharesLoopVariables
  return [
    ...rowsFrom(unit, parseHead(code, dialect.api === 1), code.site, level, isShared),
    isShared,
  ]
}
