import type { Class, Node } from '@babel/types'
import type { Draft } from './draft.js'
import { namesDeclaredBy, type NodeOf } from './tree.js'

const MODIFIERS = ['public', 'protected', 'private', 'readonly', 'override']

const isConstructor = (node: Node): node is NodeOf<'ClassMethod'> =>
  node.type === 'ClassMethod' && node.kind === 'constructor'

/** The `x` of each `constructor(private x)`. */
function parameterProperties(constructor: NodeOf<'ClassMethod'> | undefined): string[] {
  const parameters = constructor?.params ?? []
  return parameters.filter(({ type }) => type === 'TSParameterProperty').flatMap(namesDeclaredBy)
}

const assignments = (names: string[]): string => names.map((name) => `this.${name}=${name}`).join()

export function stripClass(node: Class, draft: Draft): void {
  const { body, implements: interfaces } = node
  if ('abstract' in node && node.abstract)
    draft.remove(draft.find(node.start, body.start, 'abstract')[0])
  if (interfaces?.length) {
    draft.remove({ start: draft.tokenBefore(interfaces[0]).start, end: body.start })
  }

  const constructor = body.body.find(isConstructor)
  const names = parameterProperties(constructor)
  if (!names.length) return
  const opening = (block: Node): { end: number } => ({ end: block.start! + 1 })
  draft.append(opening(body), `${names.join(';')};`)
  if (!node.superClass) draft.append(opening(constructor!.body), `${assignments(names)};`)
}

/** In a subclass, parameter properties are assigned as soon as there is a `this`. */
export function assignAfterSuper(call: Node, ancestors: readonly Node[], draft: Draft): void {
  const names = parameterProperties(ancestors.findLast(isConstructor))
  if (!names.length) return
  draft.prepend(call, '(')
  draft.append(call, `,${assignments(names)},this)`)
}

export function stripParameterProperty(node: NodeOf<'TSParameterProperty'>, draft: Draft): void {
  draft.remove({ start: node.start, end: node.parameter.start })
}

export function stripMember(node: Node & { key: Node }, draft: Draft): void {
  const { optional, definite } = node as Node & Record<string, unknown>
  draft.remove(...draft.find(node.start, node.key.start, ...MODIFIERS))
  if (optional || definite) draft.remove(draft.find(node.key.end, node.end, '?', '!')[0])
}
