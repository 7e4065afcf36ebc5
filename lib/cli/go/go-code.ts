// Reads Go that may be half written. Its faults are for the page to show, so none is thrown here.
import { VuguError } from '../../../interpreter/errors/vugu-error.js'
import { parseImports } from '../../../interpreter/go/1-parse/declarations.js'
import { forEachChild, type Node } from '../../../interpreter/go/1-parse/nodes.js'
import { parseFile, parseScript } from '../../../interpreter/go/1-parse/parse.js'
import { Parser } from '../../../interpreter/go/1-parse/parser.js'
import type { Snippet } from '../../../interpreter/go/1-parse/scanner.js'

export function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (thrown) {
    if (!(thrown instanceof VuguError)) throw thrown
  }
}

/** A `.go` file, or a Go script of a `.vugu` file. */
export interface GoCode {
  readonly snippet: Snippet
  /** A script has none. */
  readonly packageName?: string
  readonly imports: readonly string[]
}

/** Reads no further than the imports. */
export function readGoCode(snippet: Snippet): GoCode {
  let packageName: string | undefined
  const imports: string[] = []
  unlessFaulty(() => {
    const parser = new Parser(snippet)
    if (parser.accept('package')) packageName = parser.identifier().name
    for (parser.accept(';'); parser.is('import'); parser.accept(';')) {
      imports.push(...parseImports(parser).map(({ path }) => path))
    }
  })
  return { snippet, packageName, imports }
}

/** Every node of the code, in the order of the source. */
export function nodesOf({ snippet, packageName }: GoCode): Node[] {
  const file = unlessFaulty(() => (packageName ? parseFile(snippet.source) : parseScript(snippet)))
  const nodes: Node[] = []
  function visit(node: Node): void {
    nodes.push(node)
    forEachChild(node, visit)
  }
  file?.declarations.forEach(visit)
  return nodes
}

export function stringOf(node: Node): string | undefined {
  const isString = node.kind === 'Literal' && node.form === 'string'
  return isString ? Buffer.from(node.text, 'latin1').toString() : undefined
}

/** Both `name` and `anything.name` give the name. */
export function nameOf(node: Node | undefined): string | undefined {
  if (node?.kind === 'Selector') return node.member.name
  return node?.kind === 'Identifier' ? node.name : undefined
}
