/** The productions of types. */
import { parseExpression } from './expressions.js'
import type { Direction, Expression, FieldGroup, FunctionType, Identifier } from './nodes.js'
import { CHAIN_LINK, type Parser } from './parser.js'
import type { Token } from './tokens.js'

const TYPE_STARTS: ReadonlySet<Token> = new Set<Token>([
  'name',
  '*',
  '[',
  '(',
  '<-',
  'chan',
  'func',
  'interface',
  'map',
  'struct',
])

export const startsType = (parser: Parser): boolean => TYPE_STARTS.has(parser.token)

export function parseType(parser: Parser): Expression {
  if (parser.is('name')) return parseTypeName(parser, parser.identifier())
  if (!startsType(parser)) parser.unexpected('a type')
  const { start, token } = parser
  const depth = parser.descend()
  parser.next()
  const type = parseTypeAfter(parser, token, start)
  parser.depth = depth
  return type
}

function parseTypeAfter(parser: Parser, token: Token, start: number): Expression {
  switch (token) {
    case '*': {
      const operand = parseType(parser)
      return { kind: 'Unary', start, end: operand.end, operator: '*', operand }
    }
    case '(': {
      const operand = parseType(parser)
      parser.expect(')')
      return { kind: 'Parenthesized', start, end: parser.previousEnd, operand }
    }
    case '[':
      return parseArrayOrSlice(parser, start)
    case 'map': {
      parser.expect('[')
      const key = parseType(parser)
      parser.expect(']')
      const element = parseType(parser)
      return { kind: 'MapType', start, end: element.end, key, element }
    }
    case '<-':
      parser.expect('chan')
      return parseChannel(parser, start, 'receive')
    case 'chan':
      return parseChannel(parser, start, parser.accept('<-') ? 'send' : 'both')
    case 'func':
      return parseSignature(parser, start)
    case 'struct': {
      parser.expect('{')
      const fields = parser.list(';', '}', parseField)
      return { kind: 'StructType', start, end: parser.previousEnd, fields }
    }
    default: {
      parser.expect('{')
      const elements = parser.list(';', '}', parseInterfaceElement)
      return { kind: 'InterfaceType', start, end: parser.previousEnd, elements }
    }
  }
}

function parseTypeName(parser: Parser, name: Identifier): Expression {
  const { start } = name
  let operand: Expression = name
  if (parser.accept('.')) {
    const member = parser.identifier()
    operand = { kind: 'Selector', start, end: member.end, operand, member }
  }
  if (!parser.accept('[')) return operand
  if (parser.is(']')) parser.fail('go-brackets-after-type', start, name.name)
  const depth = parser.descend()
  const indices = parser.list(',', ']', parseType)
  parser.depth = depth
  return { kind: 'Index', start, end: parser.previousEnd, operand, indices }
}

function parseArrayOrSlice(parser: Parser, start: number): Expression {
  if (parser.accept(']')) {
    const element = parseType(parser)
    return { kind: 'SliceType', start, end: element.end, element }
  }
  const length = parser.accept('...') ? undefined : parser.enclosed(parseExpression)
  parser.expect(']')
  const element = parseType(parser)
  return { kind: 'ArrayType', start, end: element.end, length, element }
}

function parseChannel(parser: Parser, start: number, direction: Direction): Expression {
  const element = parseType(parser)
  return { kind: 'ChannelType', start, end: element.end, direction, element }
}

const group = (names: readonly Identifier[], fieldType: Expression, tag?: string): FieldGroup => ({
  kind: 'FieldGroup',
  start: (names[0] ?? fieldType).start,
  end: fieldType.end,
  names,
  fieldType,
  tag,
})

/** After a name: whether a type follows. In `a [N]T` one does, and in `List[T]` none does. */
function precedesType(parser: Parser): boolean {
  if (!parser.is('[')) return startsType(parser)
  return parser.lookAhead(() => {
    let depth = 0
    do {
      if (parser.is('[')) depth++
      else if (parser.is(']')) depth--
      parser.next()
    } while (depth > 0 && !parser.is('end'))
    return startsType(parser)
  })
}

function parseField(parser: Parser): FieldGroup {
  const { start } = parser
  const isPointer = parser.accept('*')
  if (!parser.is('name')) parser.unexpected('a field or an embedded type')
  let names = [parser.identifier()]
  let type: Expression
  if (!isPointer && (parser.is(',') || precedesType(parser))) {
    while (parser.accept(',')) names.push(parser.identifier())
    type = parseType(parser)
  } else {
    type = parseTypeName(parser, names[0])
    if (isPointer) type = { kind: 'Unary', start, end: type.end, operator: '*', operand: type }
    names = []
  }
  const tag = parser.value
  return group(names, type, parser.accept('string') ? tag : undefined)
}

function parseInterfaceElement(parser: Parser): FieldGroup {
  if (!parser.is('name')) return group([], parseUnion(parser))
  const name = parser.identifier()
  if (parser.is('(')) return group([name], parseSignature(parser, parser.start))
  return group([], parseUnion(parser, parseTypeName(parser, name)))
}

function parseTerm(parser: Parser): Expression {
  const { start } = parser
  if (!parser.accept('~')) return parseType(parser)
  const operand = parseType(parser)
  return { kind: 'Unary', start, end: operand.end, operator: '~', operand }
}

function parseUnion(parser: Parser, left = parseTerm(parser)): Expression {
  const { depth } = parser
  while (parser.is('|')) {
    const operatorStart = parser.start
    parser.descend(CHAIN_LINK)
    parser.next()
    const right = parseTerm(parser)
    left = {
      kind: 'Binary',
      start: left.start,
      end: right.end,
      operator: '|',
      operatorStart,
      left,
      right,
    }
  }
  parser.depth = depth
  return left
}

export function parseTypeParameters(parser: Parser): FieldGroup[] {
  parser.expect('[')
  if (parser.is(']')) parser.unexpected('a type parameter')
  return parser.list(',', ']', () => group(parser.identifiers(), parseUnion(parser)))
}

interface Parameter {
  readonly name?: Identifier
  readonly type: Expression
  readonly hasDots: boolean
}

function parseParameter(parser: Parser): Parameter {
  const name = parser.is('name') ? parser.identifier() : undefined
  const hasDots = parser.accept('...')
  if (name && !hasDots && !precedesType(parser))
    return { type: parseTypeName(parser, name), hasDots }
  return { name, type: parseType(parser), hasDots }
}

/** In `(a, b int)`, `a` was read as a type. It is a name if any parameter has one. */
function groupByName(parser: Parser, parameters: readonly Parameter[]): FieldGroup[] {
  if (!parameters.some(({ name }) => name)) return parameters.map(({ type }) => group([], type))
  const groups: FieldGroup[] = []
  let names: Identifier[] = []
  for (const { name, type } of parameters) {
    if (name) {
      groups.push(group([...names, name], type))
      names = []
    } else if (type.kind === 'Identifier') names.push(type)
    else parser.fail('go-mixed-parameters', type.start)
  }
  if (names.length) parser.fail('go-mixed-parameters', names[0].start)
  return groups
}

export function parseParameters(
  parser: Parser,
  allowsDots = false,
): [FieldGroup[], isVariadic: boolean] {
  parser.expect('(')
  const parameters = parser.list(',', ')', parseParameter)
  const groups = groupByName(parser, parameters)
  const variadic = parameters.find(({ hasDots }) => hasDots)
  if (
    variadic &&
    (!allowsDots || variadic !== parameters.at(-1) || groups.at(-1)!.names.length > 1)
  ) {
    parser.fail('go-misplaced', variadic.type.start, '...', 'before the type of the last parameter')
  }
  return [groups, !!variadic]
}

export function parseSignature(parser: Parser, start: number): FunctionType {
  if (parser.is('['))
    parser.fail(
      'go-misplaced',
      parser.start,
      'A type parameter',
      'on a top-level function or a type',
    )
  const [parameters, isVariadic] = parseParameters(parser, true)
  let results: FieldGroup[] = []
  if (parser.is('(')) [results] = parseParameters(parser)
  else if (startsType(parser)) results = [group([], parseType(parser))]
  return { kind: 'FunctionType', start, end: parser.previousEnd, parameters, results, isVariadic }
}
