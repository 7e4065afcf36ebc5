/** What the check of an expression gives. An expression with a fault gives undefined. */
import { withoutParentheses, type Expression, type Mode } from '../1-parse/nodes.js'
import type { Constant } from './constants/constant.js'
import { constantToString } from './constants/literals.js'
import type { Scope } from './scope.js'
import { isUntyped } from './types/basic.js'
import type { Variable } from './types/entities.js'
import { specificTypes } from './types/type-sets.js'
import { underlying, type Type } from './types/types.js'

export interface Operand {
  readonly node: Expression
  readonly mode: Mode
  type: Type
  value: Constant | undefined
  /** Those written so far, for a generic function that still lacks some. */
  typeArguments?: readonly Type[]
}

export const operandOf = (node: Expression, mode: Mode, type: Type, value?: Constant): Operand => ({
  node,
  mode,
  type,
  value,
})

export const valueOf = (node: Expression, type: Type): Operand => operandOf(node, 'value', type)

export const constantOf = (node: Expression, type: Type, value: Constant): Operand =>
  operandOf(node, 'constant', type, value)

export const isGenericFunction = (operand: Operand): boolean =>
  operand.type.kind === 'signature' && operand.type.typeParameters.length > 0

export function describeOperand(scope: Scope, { node, mode, type, value }: Operand): string {
  const text = scope.describe(node)
  if (mode === 'nil') return 'nil'
  if (mode === 'type') return `the type ${text}`
  const worth = value === undefined || node.kind === 'Literal' ? '' : constantToString(value)
  const kind = isUntyped(type) ? type.name : `type ${scope.describe(type)}`
  return `${text} (${kind}${worth && worth !== text ? `, value ${worth}` : ''})`
}

/** The variable that holds the storage of `node`, unless a pointer or a slice lies between. */
export function rootVariable(expression: Expression): Variable | undefined {
  const node = withoutParentheses(expression)
  switch (node.kind) {
    case 'Identifier':
      return node.entity?.kind === 'variable' ? node.entity : undefined
    case 'Selector':
      if (!node.selection) return rootVariable(node.member)
      return node.selection.isIndirect ? undefined : rootVariable(node.operand)
    case 'Index':
      return specificTypes(node.operand.type!).some((type) => underlying(type).kind === 'array')
        ? rootVariable(node.operand)
        : undefined
  }
}

export function markAddressed(node: Expression): void {
  const variable = rootVariable(node)
  if (variable) variable.isAddressed = true
}
