import type { Node } from '@babel/types'
import { refusal, type Draft } from './draft.js'
import { isTypeOnly, namesDeclaredBy, namesUsedIn, type NodeOf } from './tree.js'

/** `declare const Chart` leaves no code, but stands for a value that something else defines. */
function isAmbientValue(node: Node): boolean {
  if (node.type === 'TSModuleDeclaration') return Boolean(node.body && !isTypeOnly(node.body))
  return /Variable|Class|Function|Enum/.test(node.type)
}

/** The top-level names that stand for a type and for no value. */
export function typeNamesOf({ body }: NodeOf<'Program'>): Set<string> {
  const types = new Set<string>()
  const values = new Set<string>()
  for (const statement of body) {
    const isImport = statement.type === 'ImportDeclaration'
    for (const part of isImport ? statement.specifiers : [statement]) {
      const isType = isTypeOnly(statement) || isTypeOnly(part) || namesType(part, types)
      const names = namesDeclaredBy('local' in part ? part.local : part)
      for (const name of names) (isType && !isAmbientValue(part) ? types : values).add(name)
    }
  }
  return new Set([...types].filter((name) => !values.has(name)))
}

/** Whether this is `export { T }`, `export default T` or `import U = T.U`, where T is only a type. */
export function namesType(node: Node, types: ReadonlySet<string>): boolean {
  if (node.type === 'ExportSpecifier') return types.has(node.local.name)
  if (node.type === 'TSImportEqualsDeclaration')
    return types.has(namesUsedIn(node.moduleReference)[0])
  if (node.type !== 'ExportDefaultDeclaration') return false
  return node.declaration.type === 'Identifier' && types.has(node.declaration.name)
}

/** `import x = A.B.x`. What it names may be a type, which is not there at run time. */
export function translateAlias(node: NodeOf<'TSImportEqualsDeclaration'>, draft: Draft): void {
  const { id, moduleReference } = node
  if (moduleReference.type === 'TSExternalModuleReference') {
    const instead = `import ${id.name} from ${draft.textOf(moduleReference.expression)}`
    throw refusal(`A script is a module, and has no require(): write ${instead}`, node)
  }
  draft.replace(draft.tokenBefore(id), 'const')
  draft.replace(moduleReference, namesUsedIn(moduleReference).join('?.'))
}
