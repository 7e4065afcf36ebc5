import type { Node } from '@babel/types'

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string'

export function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter(isNode)
}

/** The names that some code may read as variables. It knows nothing of scopes. */
export function namesUsedIn(node: Node): string[] {
  if (node.type === 'Identifier') return [node.name]
  const { key, property, computed } = node as Node & Record<string, unknown>
  return childrenOf(node)
    .filter((child) => computed || (child !== key && child !== property))
    .flatMap(namesUsedIn)
}

/** The names that a statement or a pattern declares. */
export function namesDeclaredBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'AssignmentPattern':
      return namesDeclaredBy(node.left)
    case 'RestElement':
      return namesDeclaredBy(node.argument)
    case 'ObjectProperty':
      return namesDeclaredBy(node.value)
    case 'ObjectPattern':
      return node.properties.flatMap(namesDeclaredBy)
    case 'ArrayPattern':
      return node.elements.flatMap(namesDeclaredBy)
    case 'VariableDeclaration':
      return node.declarations.flatMap(namesDeclaredBy)
    case 'TSParameterProperty':
      return namesDeclaredBy(node.parameter)
    case 'ExportNamedDeclaration':
      return namesDeclaredBy(node.declaration)
    case 'ExportDefaultDeclaration':
      return node.declaration.type === 'Identifier' ? [] : namesDeclaredBy(node.declaration)
    default:
      return node && 'id' in node ? namesDeclaredBy(node.id) : []
  }
}

export function withoutExport(statement: Node): Node {
  return ('declaration' in statement && statement.declaration) || statement
}

export function isExport(statement: Node): boolean {
  return (
    statement.type === 'ExportNamedDeclaration' || ('isExport' in statement && statement.isExport)
  )
}

/** The statements of the block, the `case` or the script that a node stands in, given all around it. */
export function statementsAround(ancestors: readonly Node[]): Node[] {
  return childrenOf(ancestors.findLast(({ type }) => !type.startsWith('Export'))!)
}

const TYPE_SYNTAX = /^TS(TypeAnnotation|TypeParameter)/
const TYPE_DECLARATION = /^TS(Interface|TypeAlias|Declare|IndexSignature|NamespaceExport)/

export const isAnnotation = (node: Node): boolean => TYPE_SYNTAX.test(node.type)

/** Whether a statement, a member of a class, or a name in an import or export leaves no code. */
export function isTypeOnly(node: Node): boolean {
  const { declare, abstract, importKind, exportKind } = node as Node & Record<string, unknown>
  if (TYPE_DECLARATION.test(node.type) || declare || importKind === 'type') return true
  if (withoutExport(node) !== node) return isTypeOnly(withoutExport(node))
  if (node.type === 'TSModuleDeclaration') return isTypeOnly(node.body!)
  if (node.type === 'TSModuleBlock') return node.body.every(isTypeOnly)
  return exportKind === 'type' || (abstract === true && node.type !== 'ClassDeclaration')
}
