import type { AnyNode, Identifier, Pattern } from 'acorn'
import { cached } from '../../vdom/cached.js'

/** The variables that a pattern declares. */
export function patternNames(pattern: Pattern | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'AssignmentPattern':
      return patternNames(pattern.left)
    case 'RestElement':
      return patternNames(pattern.argument)
    case 'ArrayPattern':
      return pattern.elements.flatMap(patternNames)
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) => patternNames('value' in item ? item.value : item))
    default:
      return []
  }
}

export function declaredNames(node: AnyNode | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration') {
    return node.declarations.flatMap(({ id }) => patternNames(id))
  }
  const isNamed = node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration'
  return isNamed ? patternNames(node.id) : []
}

const VAR_SCOPES = /Function|Program|StaticBlock/
const SCOPES = /Function|Class|Block|^For|SwitchStatement|Catch|Program/
const BLOCK_SCOPES = /Block|^For|SwitchStatement|Program/

/** The nodes of a syntax tree, their parents, and which scope declares which name. */
export class Analysis {
  /** Every node, parents first, with its parent. */
  readonly parents = new Map<AnyNode, AnyNode | undefined>()
  /** The scope around each node. Walking up by parents would be quadratic in a long chain. */
  readonly #scopes = new Map<AnyNode, AnyNode | undefined>()
  readonly #declared = new Map<AnyNode | undefined, Set<string>>()

  constructor(root: AnyNode) {
    // A Map visits the entries that are added while it is walked, so this needs no recursion.
    this.parents.set(root, undefined)
    for (const node of this.parents.keys()) {
      this.#declareFrom(node)
      const scope = SCOPES.test(node.type) ? node : this.#scopes.get(node)
      for (const value of Object.values(node) as unknown[]) {
        if (typeof value !== 'object') continue
        for (const child of (Array.isArray(value) ? value : [value]) as (AnyNode | null)[]) {
          if (!child?.type) continue
          this.parents.set(child, node)
          const isOutside = node.type === 'SwitchStatement' && child === node.discriminant
          this.#scopes.set(child, isOutside ? this.#scopes.get(node) : scope)
        }
      }
    }
  }

  /** The parent of any node but the root, typed so that any of its fields can be asked for. */
  parentOf(node: AnyNode): AnyNode & Record<string, unknown> {
    return this.parents.get(node) as AnyNode & Record<string, unknown>
  }

  /** The nearest scope around `node` whose type matches. */
  enclosing(node: AnyNode, type: RegExp): AnyNode | undefined {
    let above = this.#scopes.get(node)
    while (above && !type.test(above.type)) above = this.#scopes.get(above)
    return above
  }

  namesIn(scope: AnyNode | undefined): Set<string> {
    return cached(this.#declared, scope, () => new Set())
  }

  /** The uses of variables that the tree itself does not declare. */
  freeNames(): Identifier[] {
    return [...this.parents.keys()].filter(
      (node): node is Identifier => node.type === 'Identifier' && this.#isFree(node),
    )
  }

  /** Whether an expression is called, or is the tag of a template. */
  isCalled(node: AnyNode): boolean {
    const parent = this.parentOf(node)
    if (parent.type === 'ParenthesizedExpression') return this.isCalled(parent)
    return parent.callee === node || parent.tag === node
  }

  #isFree(id: Identifier): boolean {
    const parent = this.parentOf(id)
    if (parent.label === id || /MetaProperty|Specifier|Attribute|^ExportAll/.test(parent.type))
      return false
    if ((parent.key === id || parent.property === id) && !parent.computed) return false
    for (let scope = this.#scopes.get(id); scope; scope = this.#scopes.get(scope)) {
      if (this.#declared.get(scope)?.has(id.name)) return false
    }
    return true
  }

  #declareFrom(node: AnyNode): void {
    const declare = (scope: AnyNode | undefined, names: string[]): void => {
      for (const name of names) this.namesIn(scope).add(name)
    }
    if (node.type.endsWith('Declaration')) {
      const isVar = node.type === 'VariableDeclaration' && node.kind === 'var'
      const scope = this.enclosing(node, isVar ? VAR_SCOPES : BLOCK_SCOPES)
      // The default values of a function's parameters do not see the variables of its body.
      declare(scope && 'params' in scope ? scope.body : scope, declaredNames(node))
    }
    if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') {
      declare(node, patternNames(node.id))
    }
    if ('params' in node) declare(node, node.params.flatMap(patternNames))
    if (node.type.startsWith('Function')) declare(node, ['arguments'])
    if (node.type === 'CatchClause') declare(node, patternNames(node.param))
  }
}
