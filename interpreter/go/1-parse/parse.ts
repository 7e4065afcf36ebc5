/** Where a parse starts. Each of these throws a `VuguError` at the first syntax error. */
import type { Code } from '../../1-read/code.js'
import type { SourceFile } from '../../errors/source-file.js'
import { parseIfHead, parseLoopHead, type IfHead, type LoopHead } from './control-flow.js'
import { parseDeclarationGroup, parseFunction, parseImports } from './declarations.js'
import { parseExpression } from './expressions.js'
import type { Declaration, Expression, File, Identifier, Import, Statement } from './nodes.js'
import { Parser } from './parser.js'
import type { Snippet } from './scanner.js'
import { parseStatements, refuseForeignKeyword } from './statements.js'

/** A stretch of a file, exactly as it is written. */
export const snippetOf = (source: SourceFile, start = 0, end?: number): Snippet => ({
  source,
  text: source.text.slice(start, end),
  offsetOf: (index) => start + index,
})

/** The code of an attribute, whose character references are decoded. */
export const snippetOfCode = (code: Code): Snippet => ({
  source: code.at(0).source,
  text: code.text,
  offsetOf: (index) => code.at(index).offset,
})

/** If `lazy`, the signature and the body of a function are parsed only when they are read. */
export function parseFile(source: SourceFile, { lazy = false } = {}): File {
  const parser = new Parser(snippetOf(source))
  parser.expect('package', 'a package clause, such as package main')
  const packageName = parser.identifier()
  endDeclaration(parser)
  return parseTopLevel(parser, packageName, lazy)
}

/** Imports and declarations without a package clause, as in the script of a component. */
export const parseScript = (snippet: Snippet): File =>
  parseTopLevel(new Parser(snippet), undefined, false)

export const parseExpressionSnippet = (snippet: Snippet): Expression =>
  parseWhole(snippet, parseExpression)

export const parseStatementsSnippet = (snippet: Snippet): Statement[] =>
  parseWhole(snippet, parseStatements)

/** What stands between `if` and `{`. */
export const parseIfHeadSnippet = (snippet: Snippet): IfHead => parseWhole(snippet, parseIfHead)

/** What stands between `for` and `{`. */
export const parseLoopHeadSnippet = (snippet: Snippet): LoopHead =>
  parseWhole(snippet, parseLoopHead)

function parseWhole<Result>(snippet: Snippet, parse: (parser: Parser) => Result): Result {
  const parser = new Parser(snippet)
  const result = parse(parser)
  parser.accept(';')
  parser.expect('end', 'the end of the code')
  return result
}

function endDeclaration(parser: Parser): void {
  const { start } = parser
  if (!parser.is('end')) parser.expect(';', 'the end of the declaration')
  if (parser.is('{')) parser.fail('go-misplaced', start, '{', 'at the end of this line')
}

function parseTopLevel(parser: Parser, packageName: Identifier | undefined, isLazy: boolean): File {
  const imports: Import[] = []
  const declarations: Declaration[] = []
  for (; parser.is('import'); endDeclaration(parser)) {
    for (const declaration of parseImports(parser)) imports.push(declaration)
  }
  for (; !parser.is('end'); endDeclaration(parser)) {
    if (parser.is('func')) declarations.push(parseFunction(parser, isLazy))
    else if (parser.is('const') || parser.is('type') || parser.is('var')) {
      for (const declaration of parseDeclarationGroup(parser)) declarations.push(declaration)
    } else refuseTopLevel(parser)
  }
  return {
    source: parser.snippet.source,
    packageName,
    imports,
    declarations,
    directives: parser.directives,
  }
}

function refuseTopLevel(parser: Parser): never {
  const { start, value } = parser
  if (parser.is('import'))
    parser.fail('go-misplaced', start, 'import', 'before all other declarations')
  if (parser.is('package'))
    parser.fail('go-misplaced', start, 'package', 'at the top of a .go file. Remove it here')
  refuseForeignKeyword(parser, value, start)
  if (parser.lookAhead(() => parser.accept('name') && parser.is(':='))) {
    parser.fail('go-misplaced', start, ':=', `in a function. Here, write var ${value} =`)
  }
  parser.unexpected('a declaration: func, var, const or type')
}
