/** The productions of `if`, `for`, `switch` and `select`. */
import { parseExpression, parseExpressions } from './expressions.js'
import {
  withoutParentheses,
  type Block,
  type CaseClause,
  type Expression,
  type For,
  type If,
  type Range,
  type Select,
  type SelectClause,
  type SimpleStatement,
  type Span,
  type Switch,
  type TypeSwitch,
} from './nodes.js'
import { CHAIN_LINK, type Parser } from './parser.js'
import {
  parseAssignedValues,
  parseBlock,
  parseSimpleStatement,
  parseStatements,
} from './statements.js'

type Head<Node> = Node extends unknown ? Omit<Node, keyof Span | 'body' | 'otherwise'> : never
export type IfHead = Head<If>
export type LoopHead = Head<For | Range>

/** Parses what stands between a keyword and its `{`. */
function parseHead<Result>(parser: Parser, parse: (parser: Parser) => Result): Result {
  const { isInHead } = parser
  parser.next()
  parser.isInHead = true
  const head = parse(parser)
  parser.isInHead = isInHead
  return head
}

function parseBody(parser: Parser): Block {
  if (parser.is(';') && parser.value)
    parser.fail('go-misplaced', parser.start, '{', 'at the end of this line')
  return parser.enclosed(parseBlock)
}

const endsHead = (parser: Parser): boolean => parser.is('{') || parser.is('end')

/** A snippet that is only a head ends where Go would see the end of a line. */
function acceptSemicolon(parser: Parser): boolean {
  const isImplied = parser.value === '\n'
  const { start } = parser
  if (!parser.accept(';')) return false
  if (isImplied && parser.is('{'))
    parser.fail('go-misplaced', start, '{', 'at the end of this line')
  return !isImplied || !parser.is('end')
}

function asCondition(parser: Parser, statement: SimpleStatement): Expression {
  if (statement.kind === 'ExpressionStatement') return statement.expression
  parser.fail(
    'go-statement-as-condition',
    statement.start,
    statement.kind === 'Assignment' && !statement.declares,
  )
}

/** `init; last`, where either may be missing. */
function parseInitAndLast(parser: Parser): [init?: SimpleStatement, last?: SimpleStatement] {
  const first = parser.is(';') || endsHead(parser) ? undefined : parseSimpleStatement(parser)
  if (!acceptSemicolon(parser)) return [undefined, first]
  return [first, endsHead(parser) ? undefined : parseSimpleStatement(parser)]
}

export function parseIfHead(parser: Parser): IfHead {
  const [init, last] = parseInitAndLast(parser)
  return {
    kind: 'If',
    init,
    condition: asCondition(parser, last ?? parser.unexpected('a condition')),
  }
}

export function parseIf(parser: Parser): If {
  const { start } = parser
  const depth = parser.descend(CHAIN_LINK)
  const { init, condition } = parseHead(parser, parseIfHead)
  const body = parseBody(parser)
  let otherwise: If | Block | undefined
  if (parser.accept('else')) {
    if (!parser.is('if') && !parser.is('{')) parser.unexpected('if or { after else')
    otherwise = parser.is('if') ? parseIf(parser) : parseBody(parser)
  }
  parser.depth = depth
  return { kind: 'If', start, end: parser.previousEnd, init, condition, body, otherwise }
}

function parseRange(parser: Parser, targets: readonly Expression[], declares: boolean): LoopHead {
  const [key, value, extra] = targets
  if (extra) parser.fail('go-range-variables', extra.start, 'A range', 2)
  return { kind: 'Range', declares, key, value, subject: parseExpression(parser) }
}

export function parseLoopHead(parser: Parser): LoopHead {
  if (parser.accept('range')) return parseRange(parser, [], false)
  let init: SimpleStatement | undefined
  if (!parser.is(';') && !endsHead(parser)) {
    const left = parseExpressions(parser)
    const declares = parser.is(':=')
    if (parser.is('name') && (parser.value === 'in' || parser.value === 'of')) {
      parser.fail(
        'go-foreign-syntax',
        parser.start,
        `for … ${parser.value}`,
        'for _, item := range list',
      )
    }
    if (!parser.accept(':=') && !parser.accept('=')) init = parseSimpleStatement(parser, left)
    else if (parser.accept('range')) return parseRange(parser, left, declares)
    else init = parseAssignedValues(parser, left, declares)
  }
  if (!acceptSemicolon(parser)) {
    return {
      kind: 'For',
      init: undefined,
      condition: init && asCondition(parser, init),
      post: undefined,
    }
  }
  const condition = parser.is(';') ? undefined : asCondition(parser, parseSimpleStatement(parser))
  if (!acceptSemicolon(parser)) parser.unexpected('; after the condition')
  const post = endsHead(parser) ? undefined : parseSimpleStatement(parser)
  if (post?.kind === 'Assignment' && post.declares) {
    parser.fail('go-misplaced', post.start, ':=', 'in the first of the three parts of a for')
  }
  return { kind: 'For', init, condition, post }
}

export function parseFor(parser: Parser): For | Range {
  const { start } = parser
  const head = parseHead(parser, parseLoopHead)
  const body = parseBody(parser)
  return { ...head, start, end: body.end, body }
}

/** The braces of a switch or a select. `parseCase` reads what follows `case`. */
function parseClauses<Case, Clause>(
  parser: Parser,
  parseCase: (parser: Parser) => Case,
  build: (head: Case | undefined, rest: Span & Pick<Block, 'statements'>) => Clause,
): Clause[] {
  parser.expect('{')
  const clauses: Clause[] = []
  let hasDefault = false
  while (!parser.accept('}')) {
    const { start } = parser
    const head = parser.accept('case') ? parser.enclosed(parseCase) : undefined
    if (!head) {
      parser.expect('default', 'case, default or }')
      if (hasDefault) parser.fail('go-duplicate', start, 'The default case')
      hasDefault = true
    }
    parser.expect(':')
    const statements = parser.enclosed(parseStatements)
    clauses.push(build(head, { start, end: parser.previousEnd, statements }))
  }
  return clauses
}

/** The parts of `name := subject.(type)`, if the statement has that form. */
function typeSwitchGuard(
  statement: SimpleStatement | undefined,
): Pick<TypeSwitch, 'name' | 'subject'> | undefined {
  let name: Expression | undefined
  let guard = statement?.kind === 'ExpressionStatement' ? statement.expression : undefined
  if (statement?.kind === 'Assignment' && statement.declares) {
    const { targets, values } = statement
    if (targets.length === 1 && values.length === 1) [name, guard] = [targets[0], values[0]]
  }
  if (guard?.kind !== 'TypeAssertion' || guard.asserted) return undefined
  return !name || name.kind === 'Identifier' ? { name, subject: guard.operand } : undefined
}

export function parseSwitch(parser: Parser): Switch | TypeSwitch {
  const { start } = parser
  const [init, last] = parseHead(parser, parseInitAndLast)
  const guard = typeSwitchGuard(last)
  const tag = last && !guard ? asCondition(parser, last) : undefined
  const clauses = parseClauses(parser, parseExpressions, (cases = [], rest): CaseClause => ({
    kind: 'CaseClause',
    cases,
    ...rest,
  }))
  const shared = { start, end: parser.previousEnd, init, clauses }
  return guard ? { kind: 'TypeSwitch', ...shared, ...guard } : { kind: 'Switch', ...shared, tag }
}

function isReceive(expression: Expression): boolean {
  const inner = withoutParentheses(expression)
  return inner.kind === 'Unary' && inner.operator === '<-'
}

function parseCommunication(parser: Parser): SelectClause['communication'] {
  const statement = parseSimpleStatement(parser)
  if (
    statement.kind === 'Send' ||
    (statement.kind === 'ExpressionStatement' && isReceive(statement.expression)) ||
    (statement.kind === 'Assignment' &&
      statement.values.length === 1 &&
      isReceive(statement.values[0]))
  ) {
    return statement
  }
  parser.fail('go-bad-select-case', statement.start)
}

export function parseSelect(parser: Parser): Select {
  const { start } = parser
  parser.next()
  const clauses = parseClauses(parser, parseCommunication, (communication, rest): SelectClause => ({
    kind: 'SelectClause',
    communication,
    ...rest,
  }))
  return { kind: 'Select', start, end: parser.previousEnd, clauses }
}
