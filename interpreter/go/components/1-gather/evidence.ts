// What an app's files use, without the comments, strings and text that could pass for it.
import type { ParsedNode } from '../../../1-read/nodes.js'
import type { VuguPackage } from './read-package.js'

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|`[^`]*`/g

export const bareCode = (code: string): string => code.replace(COMMENT_OR_STRING, ' ')

export interface Evidence {
  /** The Go of the files and of the scripts, after the paths that they import. */
  readonly code: string
  /** Each tag as `<name`, each attribute's name, and `{{`, with a space before it. */
  readonly syntax: string
  /** The Go in the markup. */
  readonly expressions: string
}

export function evidenceIn(packages: readonly VuguPackage[]): Evidence {
  const [syntax, expressions]: string[][] = [[], []]
  function visit(node: ParsedNode): void {
    if (node.type === 'interpolation') {
      syntax.push('{{')
      expressions.push(node.value)
    }
    if (node.type !== 'element') return
    syntax.push(`<${node.name}`)
    for (const { name, value } of node.attributes) {
      syntax.push(name)
      if (/^([:.@]|vg-|expr$)/.test(name)) expressions.push(value)
    }
    node.children.forEach(visit)
  }
  for (const { markup, assets } of packages.flatMap(({ components }) => components))
    [...markup, ...assets].forEach(visit)

  const code = packages
    .flatMap(({ files }) => files)
    .flatMap(({ source, imports, declarations }) => [
      ...imports.map(({ path }) => path),
      ...declarations.map(({ start, end }) => bareCode(source.text.slice(start, end))),
    ])
  return {
    code: code.join('\n'),
    syntax: ` ${syntax.join(' ')}`,
    expressions: expressions.map(bareCode).join('\n'),
  }
}
