// Finds where an app mounts itself, without running it.
import type { Expression, Node } from '../../../interpreter/go/1-parse/nodes.js'
import { nameOf, nodesOf, stringOf, type GoCode } from './go-code.js'
import { readPackage, withImports } from './packages.js'
import type { SourceTree } from './source-tree.js'

/** The first value that each name is given. Scopes are not told apart: these names seldom clash. */
type Values = ReadonlyMap<string | undefined, Expression | undefined>

function valuesGivenBy(node: Node): [string | undefined, Expression | undefined][] {
  switch (node.kind) {
    case 'ConstantDeclaration':
    case 'VariableDeclaration':
      return node.names.map(({ name }, index) => [name, node.values[index]])
    case 'Assignment':
      return node.targets.map((target, index) => [nameOf(target), node.values[index]])
    case 'Call': {
      const [target, , initial] = node.arguments
      const isFlag = nameOf(node.callee) === 'StringVar' && target?.kind === 'Unary'
      return isFlag ? [[nameOf(target.operand), initial]] : []
    }
    default:
      return []
  }
}

/** The string that an expression has when no flag is given. */
function evaluate(node: Expression | undefined, values: Values): string | undefined {
  switch (node?.kind) {
    case 'Literal':
      return stringOf(node)
    case 'Parenthesized':
    case 'Unary':
      return evaluate(node.operand, values)
    case 'Identifier':
    case 'Selector':
      // Without the name itself, so that `a = a + b` ends.
      return evaluate(values.get(nameOf(node)), new Map(values).set(nameOf(node), undefined))
    case 'Binary': {
      const parts = [evaluate(node.left, values), evaluate(node.right, values)]
      return parts.includes(undefined) ? undefined : parts.join('')
    }
    case 'Call':
      return nameOf(node.callee) === 'String' ? evaluate(node.arguments[1], values) : undefined
  }
}

function givenToRenderer(node: Node, { snippet }: GoCode): Expression[] {
  if (node.kind !== 'Call') return []
  const alias = /(\w+)[ \t]+"[^"]*\/domrender"/.exec(snippet.text)?.[1]
  const name = nameOf(node.callee)
  const owner = node.callee.kind === 'Selector' && nameOf(node.callee.operand)
  const isNew = name === 'New' && (owner === 'domrender' || owner === alias)
  return isNew || name === 'NewJSRenderer' || name === 'NewJSEnv' ? node.arguments.slice(0, 1) : []
}

function defaultOfFlag(node: Node): Expression[] {
  if (node.kind !== 'Call' || !/^String(Var)?$/.test(nameOf(node.callee) ?? '')) return []
  const place = node.arguments.findIndex((argument) => stringOf(argument) === 'mount-point')
  return place < 0 ? [] : node.arguments.slice(place + 1, place + 2)
}

function selectorIn(code: readonly GoCode[]): string | undefined {
  const parsed = code.map((each) => ({ each, nodes: nodesOf(each) }))
  const all = parsed.flatMap(({ nodes }) => nodes)
  const given = all.flatMap(valuesGivenBy).filter(([name, value]) => name && value)
  const values = new Map(given.reverse())
  return parsed
    .flatMap(({ each, nodes }) => nodes.flatMap((node) => givenToRenderer(node, each)))
    .concat(all.flatMap(defaultOfFlag))
    .map((node) => evaluate(node, values))
    .find(Boolean)
}

/** The selector that the main package in a folder mounts at, if its code or what that imports tells. */
export async function mountSelectorOf(
  tree: SourceTree,
  folder: string,
): Promise<string | undefined> {
  const main = await readPackage(tree, folder)
  const own = (await withImports(tree, main)).filter(
    (each) => each === main || !each.folder.includes('/vendor/'),
  )
  return selectorIn(own.flatMap(({ code }) => code))
}
