/** The productions of expressions. */
import type { BinaryOperator, Call, Element, Expression, Literal, UnaryOperator } from './nodes.js'
import type { Parser } from './parser.js'
import { parseBlock } from './statements.js'
import { PRECEDENCE, type Token } from './tokens.js'
import { parseSignature, parseType, startsType } from './types.js'

const UNARY_OPERATORS: ReadonlySet<Token> = new Set<Token>([
  '+',
  '-',
  '!',
  '^',
  '*',
  '&',
  '<-',
  '~',
])

export const parseExpression = (parser: Parser): Expression => parseBinary(parser, 1)

export function parseExpressions(parser: Parser): Expression[] {
  const expressions = [parseExpression(parser)]
  while (parser.accept(',')) expressions.push(parseExpression(parser))
  return expressions
}

function parseBinary(parser: Parser, leastPrecedence: number): Expression {
  const { start } = parser
  const chain = parser.openChain()
  let left = parseUnary(parser)
  for (;;) {
    const precedence = PRECEDENCE.get(parser.token) ?? 0
    if (precedence < leastPrecedence) break
    const operator = parser.token as BinaryOperator
    const operatorStart = parser.start
    parser.addLink()
    parser.next()
    if (parser.is('=') && (operator === '==' || operator === '!='))
      parser.fail('go-foreign-syntax', operatorStart, `${operator}=`, operator)
    const right = parseBinary(parser, precedence + 1)
    left = { kind: 'Binary', start, end: right.end, operator, operatorStart, left, right }
  }
  parser.closeChain(chain)
  return left
}

function parseUnary(parser: Parser): Expression {
  if (!UNARY_OPERATORS.has(parser.token)) return parsePrimary(parser)
  const { start } = parser
  const operator = parser.token as UnaryOperator
  const depth = parser.descend()
  parser.next()
  const operand = parseUnary(parser)
  parser.depth = depth
  if (operator === '<-' && operand.kind === 'ChannelType')
    return receiveOnly(parser, operand, start)
  return { kind: 'Unary', start, end: operand.end, operator, operand }
}

/** `<-chan<- chan T` is read from the left, so each arrow moves on to the `chan` that follows it. */
function receiveOnly(parser: Parser, type: Expression, start: number): Expression {
  if (type.kind !== 'ChannelType' || type.direction === 'receive') {
    parser.fail('go-syntax-error', type.start, 'this type', 'chan')
  }
  const element =
    type.direction === 'send' ? receiveOnly(parser, type.element, type.element.start) : type.element
  return { ...type, start, direction: 'receive', element }
}

function parseOperand(parser: Parser): Expression {
  const { start, end, token } = parser
  switch (token) {
    case 'name':
      return parser.identifier()
    case 'integer':
    case 'float':
    case 'rune':
    case 'string': {
      const literal: Literal = { kind: 'Literal', start, end, form: token, text: parser.value }
      parser.next()
      return literal
    }
    case '(': {
      parser.next()
      const operand = parser.enclosed(parseExpression)
      parser.expect(')')
      return { kind: 'Parenthesized', start, end: parser.previousEnd, operand }
    }
    case 'func': {
      parser.next()
      const signature = parseSignature(parser, start)
      if (!parser.is('{')) return signature
      const body = parser.enclosed(parseBlock)
      return { kind: 'FunctionLiteral', start, end: body.end, signature, body }
    }
    default:
      if (parser.is('{') && !parser.isInHead)
        parser.fail(
          'go-foreign-syntax',
          start,
          'bare {…} as a value',
          'its type first, as in []int{1}',
        )
      return startsType(parser) ? parseType(parser) : parser.unexpected('an expression')
  }
}

function parsePrimary(parser: Parser): Expression {
  const depth = parser.descend()
  const chain = parser.openChain()
  let operand = parseOperand(parser)
  for (;;) {
    if (parser.accept('.')) operand = parseSelectorOrAssertion(parser, operand)
    else if (parser.accept('(')) operand = parseCall(parser, operand)
    else if (parser.accept('[')) operand = parseIndexOrSlice(parser, operand)
    else if (parser.is('{') && beginsLiteral(parser, operand))
      operand = parseCompositeLiteral(parser, operand)
    else break
    parser.addLink()
  }
  parser.closeChain(chain)
  parser.depth = depth
  return operand
}

function beginsLiteral(parser: Parser, type: Expression): boolean {
  switch (type.kind) {
    case 'Identifier':
    case 'Selector':
    case 'Index':
      return !parser.isInHead
    default:
      return ['ArrayType', 'SliceType', 'MapType', 'StructType'].includes(type.kind)
  }
}

function parseSelectorOrAssertion(parser: Parser, operand: Expression): Expression {
  const { start } = operand
  if (!parser.accept('(')) {
    const member = parser.identifier()
    return { kind: 'Selector', start, end: member.end, operand, member }
  }
  const asserted = parser.accept('type') ? undefined : parseType(parser)
  parser.expect(')')
  return { kind: 'TypeAssertion', start, end: parser.previousEnd, operand, asserted }
}

function parseCall(parser: Parser, callee: Expression): Call {
  let spreads = false
  const values = parser.list(',', ')', () => {
    if (spreads) parser.unexpected(') after the argument with ...')
    const value = parseExpression(parser)
    spreads = parser.accept('...')
    return value
  })
  return {
    kind: 'Call',
    start: callee.start,
    end: parser.previousEnd,
    callee,
    arguments: values,
    spreads,
  }
}

function parseIndexOrSlice(parser: Parser, operand: Expression): Expression {
  const { start } = operand
  const low = parser.is(':') ? undefined : parser.enclosed(parseExpression)
  if (low && !parser.is(':')) {
    if (!parser.accept(',') && !parser.is(']')) parser.unexpected(']')
    const indices = [low, ...parser.list(',', ']', parseType)]
    return { kind: 'Index', start, end: parser.previousEnd, operand, indices }
  }
  parser.next()
  const high = parser.is(']') ? undefined : parser.enclosed(parseExpression)
  const max = parser.accept(':') ? parser.enclosed(parseExpression) : undefined
  parser.expect(']')
  return { kind: 'Slice', start, end: parser.previousEnd, operand, low, high, max }
}

function parseCompositeLiteral(parser: Parser, literalType?: Expression): Expression {
  const { start } = literalType ?? parser
  const depth = parser.descend()
  parser.next()
  const elements = parser.list(',', '}', parseElement)
  parser.depth = depth
  return { kind: 'CompositeLiteral', start, end: parser.previousEnd, literalType, elements }
}

function parseElement(parser: Parser): Element {
  const parsePart = (): Expression =>
    parser.is('{') ? parseCompositeLiteral(parser) : parseExpression(parser)
  const first = parsePart()
  const key = parser.accept(':') ? first : undefined
  const value = key ? parsePart() : first
  return { kind: 'Element', start: first.start, end: value.end, key, value }
}
