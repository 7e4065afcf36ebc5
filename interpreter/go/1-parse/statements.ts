/** The productions of statements, but for those with a head: see control-flow.ts. */
import { parseFor, parseIf, parseSelect, parseSwitch } from './control-flow.js'
import { parseDeclarationGroup } from './declarations.js'
import { parseExpression, parseExpressions } from './expressions.js'
import type {
  ArithmeticOperator,
  Block,
  Expression,
  Identifier,
  SimpleStatement,
  Statement,
} from './nodes.js'
import type { Parser } from './parser.js'
import { PRECEDENCE, type Token } from './tokens.js'

/** What people who come from other languages write, and Go's word for it. */
const FOREIGN_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['while', 'for'],
  ['foreach', 'for … range'],
  ['let', 'var, or :='],
  ['function', 'func'],
  ['class', 'type … struct'],
  ['elif', 'else if'],
  ['throw', 'panic(…), or return an error'],
])

export function refuseForeignKeyword(parser: Parser, word: string, start: number): void {
  const instead = FOREIGN_KEYWORDS.get(word)
  if (instead) parser.fail('go-foreign-syntax', start, word, instead)
}

export function parseBlock(parser: Parser): Block {
  const { start } = parser
  parser.expect('{')
  const statements = parseStatements(parser)
  if (parser.is('end')) parser.fail('go-unclosed', start, '{', '}')
  parser.expect('}', 'a statement or }')
  return { kind: 'Block', start, end: parser.previousEnd, statements }
}

const endsList = ({ token }: Parser): boolean =>
  token === '}' || token === 'case' || token === 'default' || token === 'end'

export function parseStatements(parser: Parser): Statement[] {
  const depth = parser.descend()
  const statements: Statement[] = []
  while (!endsList(parser)) {
    if (parser.accept(';')) continue
    const firstWord = parser.value
    const statement = parseStatement(parser)
    statements.push(statement)
    if (parser.accept(';') || parser.is('}') || parser.is('end')) continue
    refuseForeignKeyword(parser, firstWord, statement.start)
    parser.unexpected('the end of the statement')
  }
  parser.depth = depth
  return statements
}

function parseStatement(parser: Parser): Statement {
  const { start, token } = parser
  switch (token) {
    case 'const':
    case 'type':
    case 'var': {
      const declarations = parseDeclarationGroup(parser)
      return { kind: 'DeclarationStatement', start, end: parser.previousEnd, declarations }
    }
    case '{':
      return parseBlock(parser)
    case 'if':
      return parseIf(parser)
    case 'for':
      return parseFor(parser)
    case 'switch':
      return parseSwitch(parser)
    case 'select':
      return parseSelect(parser)
    case 'go':
    case 'defer': {
      parser.next()
      const call = parseExpression(parser)
      if (call.kind !== 'Call') parser.fail('go-needs-call', call.start, token)
      return { kind: token === 'go' ? 'Go' : 'Defer', start, end: call.end, call }
    }
    case 'return': {
      parser.next()
      const values = parser.is(';') || parser.is('}') ? [] : parseExpressions(parser)
      return { kind: 'Return', start, end: parser.previousEnd, values }
    }
    case 'break':
    case 'continue':
    case 'goto':
    case 'fallthrough': {
      parser.next()
      const hasLabel = token === 'goto' || (token !== 'fallthrough' && parser.is('name'))
      const label = hasLabel ? parser.identifier() : undefined
      return { kind: 'Branch', start, end: parser.previousEnd, keyword: token, label }
    }
    case 'else':
      return parser.fail('go-misplaced', start, 'else', 'on the line of the } that ends an if')
    case 'import':
      return parser.fail('go-misplaced', start, 'import', 'before all other declarations')
  }
  const left = parseExpressions(parser)
  const [first] = left
  if (left.length === 1 && first.kind === 'Identifier' && parser.accept(':'))
    return parseLabeled(parser, first)
  return parseSimpleStatement(parser, left)
}

function parseLabeled(parser: Parser, label: Identifier): Statement {
  const depth = parser.descend()
  const end = parser.previousEnd
  if (parser.is('case') || parser.is('default'))
    parser.fail('go-misplaced', label.start, 'A label', 'before a statement')
  const statement: Statement =
    parser.is(';') || parser.is('}')
      ? { kind: 'Block', start: end, end, statements: [] }
      : parseStatement(parser)
  parser.depth = depth
  return { kind: 'Labeled', start: label.start, end: statement.end, label, statement }
}

/** Goes on from the expressions that the statement begins with. */
export function parseSimpleStatement(
  parser: Parser,
  left: readonly Expression[] = parseExpressions(parser),
): SimpleStatement {
  const { token } = parser
  const [target] = left
  const { start } = target
  if (parser.accept('=') || parser.accept(':='))
    return parseAssignedValues(parser, left, token === ':=')
  if (left.length > 1) parser.unexpected(':= or =')
  if (parser.accept('<-')) {
    const value = parseExpression(parser)
    return { kind: 'Send', start, end: value.end, channel: target, value }
  }
  if (token === '++' || token === '--') {
    parser.next()
    return { kind: 'IncrementOrDecrement', start, end: parser.previousEnd, operator: token, target }
  }
  if (token.endsWith('=') && PRECEDENCE.has(token.slice(0, -1) as Token)) {
    parser.next()
    const operator = token.slice(0, -1) as ArithmeticOperator
    const value = parseExpression(parser)
    return { kind: 'CompoundAssignment', start, end: value.end, operator, target, value }
  }
  return { kind: 'ExpressionStatement', start, end: target.end, expression: target }
}

export function parseAssignedValues(
  parser: Parser,
  targets: readonly Expression[],
  declares: boolean,
): SimpleStatement {
  const values = parseExpressions(parser)
  return {
    kind: 'Assignment',
    start: targets[0].start,
    end: parser.previousEnd,
    declares,
    targets,
    values,
  }
}
