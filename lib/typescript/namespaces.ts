import type { Node } from '@babel/types'
import { refusal, type Draft } from './draft.js'
import { declareObject, mergedWith, NAMESPACE } from './merging.js'
import {
  isExport,
  isTypeOnly,
  namesDeclaredBy,
  namesUsedIn,
  withoutExport,
  type NodeOf,
} from './tree.js'

type Namespace = NodeOf<'TSModuleDeclaration'>

/** In `namespace A.B {}`, the one statement of A is B, which it exports. */
function statementsOf(node: Namespace): Node[] {
  const body = node.body!
  return body.type === 'TSModuleBlock' ? body.body.filter((node) => !isTypeOnly(node)) : [body]
}

function exportsOf(node: Namespace): Node[] {
  return statementsOf(node).filter((statement) => statement === node.body || isExport(statement))
}

function isMutable(statement: Node): boolean {
  const declaration = withoutExport(statement)
  return declaration.type === 'VariableDeclaration' && declaration.kind !== 'const'
}

/** A variable is shared through accessors, so that both `x = 1` and `N.x = 1` show on the other side. */
function publish(statement: Node, name: string): string {
  if (!isMutable(statement)) return `${NAMESPACE}.${name}=${name};`
  const accessors = `get:()=>${name},set:(ts$value)=>{${name}=ts$value}`
  return `Object.defineProperty(${NAMESPACE},"${name}",{enumerable:true,${accessors}});`
}

/** The exports of other blocks of the namespace that this one uses by their bare names. */
function inheritedNames(node: Namespace, ancestors: readonly Node[]): Set<string> {
  const used = new Set(namesUsedIn(node.body!))
  for (const name of statementsOf(node).flatMap(namesDeclaredBy)) used.delete(name)
  const inherited = new Set<string>()
  for (const other of mergedWith(node, ancestors)) {
    for (const statement of other.type === 'TSModuleDeclaration' ? exportsOf(other) : []) {
      for (const name of namesDeclaredBy(statement).filter((name) => used.has(name))) {
        if (isMutable(statement) || other.start! > node.start!) {
          const qualified = `${namesDeclaredBy(node)[0]}.${name}`
          throw refusal(`${name} is in another block of this namespace: write ${qualified}`, node)
        }
        inherited.add(name)
      }
    }
  }
  return inherited
}

/** `namespace N { export const x = 1 }` becomes `((object) => { const x = 1; object.x = x })(N)`. */
export function translateNamespace(
  node: Namespace,
  ancestors: readonly Node[],
  draft: Draft,
): void {
  const [name] = namesDeclaredBy(node)
  const body = node.body!
  for (const statement of body.type === 'TSModuleBlock' ? exportsOf(node) : []) {
    draft.remove(...draft.find(statement.start, statement.start! + 1, 'export'))
    for (const name of namesDeclaredBy(statement)) draft.append(statement, publish(statement, name))
  }

  const isInner = ancestors.at(-1)!.type === 'TSModuleDeclaration'
  const declaration = isInner
    ? `{const ${name}=${NAMESPACE}.${name}??={};`
    : declareObject(node, ancestors, draft)
  const inherited = isInner ? [] : [...inheritedNames(node, ancestors)]
  draft.replace(
    { start: node.start, end: body.start },
    `${declaration}((${NAMESPACE},{${inherited}})=>`,
  )
  draft.append(node, `)(${name},${name});${isInner ? '}' : ''}`)
}
