/** The productions of declarations. */
import { parseExpressions } from './expressions.js'
import type {
  Block,
  ConstantDeclaration,
  FieldGroup,
  FunctionDeclaration,
  FunctionType,
  Identifier,
  Import,
  LocalDeclaration,
  TypeDeclaration,
  VariableDeclaration,
} from './nodes.js'
import { Parser } from './parser.js'
import type { Snippet } from './scanner.js'
import { parseBlock } from './statements.js'
import {
  parseParameters,
  parseSignature,
  parseType,
  parseTypeParameters,
  startsType,
} from './types.js'

/** After the keyword: one item, or several in parentheses. */
function parseGroup<Item>(parser: Parser, parseItem: (parser: Parser) => Item): Item[] {
  parser.next()
  return parser.accept('(') ? parser.list(';', ')', parseItem) : [parseItem(parser)]
}

export const parseImports = (parser: Parser): Import[] => parseGroup(parser, parseImport)

function parseImport(parser: Parser): Import {
  const { start, end } = parser
  let name: Identifier | undefined
  if (parser.accept('.')) name = { kind: 'Identifier', start, end, name: '.' }
  else if (parser.is('name')) name = parser.identifier()
  const path = parser.value
  parser.expect('string', 'an import path in double quotes')
  if (!/^[\w.~+@-]+(?:\/[\w.~+@-]+)*$/.test(path)) parser.fail('go-bad-import-path', start)
  if (path === 'C') parser.fail('go-unsupported', start, 'cgo')
  return { kind: 'Import', start, end: parser.previousEnd, name, path }
}

export function parseDeclarationGroup(parser: Parser): LocalDeclaration[] {
  if (parser.is('var')) return parseGroup(parser, parseVariable)
  if (parser.is('type')) return parseGroup(parser, parseTypeDeclaration)
  let previous: ConstantDeclaration | undefined
  return parseGroup(parser, () => (previous = parseConstant(parser, previous)))
}

function parseConstant(parser: Parser, previous?: ConstantDeclaration): ConstantDeclaration {
  const { start } = parser
  const names = parser.identifiers()
  const writtenType = startsType(parser) ? parseType(parser) : undefined
  const repeated = writtenType || parser.is('=') ? undefined : previous
  if (!repeated) parser.expect('=', '= and the value of the constant')
  return {
    kind: 'ConstantDeclaration',
    start,
    names,
    declaredType: repeated ? repeated.declaredType : writtenType,
    values: repeated ? repeated.values : parseExpressions(parser),
    iota: previous ? previous.iota + 1 : 0,
    end: parser.previousEnd,
  }
}

function parseVariable(parser: Parser): VariableDeclaration {
  const { start } = parser
  const names = parser.identifiers()
  if (!parser.is('=') && !startsType(parser)) parser.unexpected('a type or =')
  const declaredType = parser.is('=') ? undefined : parseType(parser)
  const values = parser.accept('=') ? parseExpressions(parser) : []
  return {
    kind: 'VariableDeclaration',
    start,
    end: parser.previousEnd,
    names,
    declaredType,
    values,
  }
}

/**
 * `type T[P C] …` has type parameters, and `type T [N]E` is an array. `[P *C]` and `[P (C)]` could be
 * either, and are lengths unless a comma, or something that only a type can hold, says otherwise.
 */
function startsTypeParameters(parser: Parser): boolean {
  parser.next()
  if (!parser.accept('name')) return false
  if (!parser.is('*') && !parser.is('('))
    return parser.is(',') || parser.is('~') || startsType(parser)
  const isCall = parser.is('(')
  let previous = parser.token
  for (let depth = 0; depth >= 0 && !parser.is('end'); parser.next()) {
    const { token } = parser
    const isTypeOnly =
      ['~', 'struct', 'interface', 'func', 'map', 'chan'].includes(token) ||
      (token === '[' && previous !== 'name')
    if (depth === 0 && (token === ',' || (isTypeOnly && !isCall))) return true
    if (token === '(' || token === '[' || token === '{') depth++
    else if (token === ')' || token === ']' || token === '}') depth--
    previous = token
  }
  return false
}

function parseTypeDeclaration(parser: Parser): TypeDeclaration {
  const name = parser.identifier()
  const isGeneric = parser.is('[') && parser.lookAhead(() => startsTypeParameters(parser))
  const typeParameters = isGeneric ? parseTypeParameters(parser) : []
  const isAlias = parser.accept('=')
  if (isAlias && isGeneric)
    parser.fail('go-unsupported', name.start, 'An alias with type parameters')
  const declaredType = parseType(parser)
  return {
    kind: 'TypeDeclaration',
    start: name.start,
    end: declaredType.end,
    name,
    typeParameters,
    isAlias,
    declaredType,
  }
}

function parseReceiver(parser: Parser): FieldGroup {
  const { start } = parser
  const [groups] = parseParameters(parser)
  if (groups.length !== 1 || groups[0].names.length > 1) parser.fail('go-receiver-count', start)
  return groups[0]
}

export function parseFunction(parser: Parser, isLazy: boolean): FunctionDeclaration {
  const { start } = parser
  parser.next()
  const receiver = parser.is('(') ? parseReceiver(parser) : undefined
  const name = parser.identifier()
  const typeParameters = parser.is('[') && !receiver ? parseTypeParameters(parser) : []
  const head = { kind: 'FunctionDeclaration', start, name, receiver, typeParameters } as const
  if (isLazy) return new LazyFunction(head, parser)
  const signature = parseSignature(parser, start)
  const body = parser.is('{') ? parseBlock(parser) : undefined
  return { ...head, end: parser.previousEnd, signature, body }
}

type Head = Omit<FunctionDeclaration, 'end' | 'signature' | 'body'>

/** A program reads few of a library's functions, so all after the name is parsed only then. */
class LazyFunction implements FunctionDeclaration {
  readonly kind = 'FunctionDeclaration'
  readonly start: number
  readonly end: number
  readonly name: Identifier
  readonly receiver: FieldGroup | undefined
  readonly typeParameters: readonly FieldGroup[]
  readonly #snippet: Snippet
  readonly #position: number
  #parser?: Parser
  #signature?: FunctionType
  #body?: Block

  constructor({ start, name, receiver, typeParameters }: Head, parser: Parser) {
    this.start = start
    this.name = name
    this.receiver = receiver
    this.typeParameters = typeParameters
    this.#snippet = parser.snippet
    this.#position = parser.position
    parser.skipDeclaration()
    this.end = parser.previousEnd
  }

  get signature(): FunctionType {
    this.#parser ??= new Parser(this.#snippet, this.#position)
    return (this.#signature ??= parseSignature(this.#parser, this.start))
  }

  get body(): Block | undefined {
    if (this.signature && this.#parser!.is('{')) this.#body = parseBlock(this.#parser!)
    return this.#body
  }
}
