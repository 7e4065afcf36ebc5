import type { Node } from '@babel/types'
import type { Draft } from './draft.js'
import { isExport, isTypeOnly, namesDeclaredBy, statementsAround, withoutExport } from './tree.js'

/** What the code of a namespace calls its object. */
export const NAMESPACE = 'ts$namespace'

/** All the declarations that make one object with this enum or namespace, itself among them. */
export function mergedWith(node: Node, ancestors: readonly Node[]): Node[] {
  const [name] = namesDeclaredBy(node)
  return statementsAround(ancestors)
    .filter((other) => !isTypeOnly(other) && namesDeclaredBy(other).includes(name))
    .map(withoutExport)
}

/** The statement that makes the object of an enum or a namespace, unless an earlier one has. */
export function declareObject(node: Node, ancestors: readonly Node[], draft: Draft): string {
  const [name] = namesDeclaredBy(node)
  const parent = ancestors.at(-1)!
  if (mergedWith(node, ancestors)[0] !== node) {
    if (isExport(parent)) draft.remove({ start: parent.start, end: node.start })
    return ''
  }
  if (isExport(parent) && ancestors.at(-2)!.type === 'TSModuleBlock')
    return `let ${name}=${NAMESPACE}.${name}??{};`
  return `${parent.type === 'Program' || isExport(parent) ? 'var' : 'let'} ${name}={};`
}
