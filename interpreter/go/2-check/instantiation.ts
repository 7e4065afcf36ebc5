/** Gives generic types and functions their type arguments. */
import type { Expression, Index } from '../1-parse/nodes.js'
import { explainShortfall } from './advice.js'
import { noteTypeFlows } from './instantiation-cycles.js'
import { valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { checkType, requireModestSize } from './type-expressions.js'
import { bindings, instantiate, substitute } from './types/substitute.js'
import { termsToString } from './types/type-text.js'
import {
  INVALID,
  type Interface,
  type Signature,
  type Type,
  type TypeParameter,
} from './types/types.js'

function checkTypeArguments(
  scope: Scope,
  node: Index,
  least: number,
  most: number,
): Type[] | undefined {
  const types = node.indices.map((index) => checkType(scope, index))
  if (types.length >= least && types.length <= most)
    return types.includes(INVALID) ? undefined : types
  return scope.report(
    'go-type-argument-count',
    node.indices[most] ?? node,
    node.operand,
    most,
    types.length,
  )
}

export function checkTypeInstance(scope: Scope, node: Index, origin: Type): Type {
  if (origin.kind !== 'named' || !origin.typeParameters.length) {
    return scope.report('go-type-argument-count', node, origin, 0, node.indices.length) ?? INVALID
  }
  const count = origin.typeParameters.length
  const types = checkTypeArguments(scope, node, count, count)
  return types && accept(scope, node, origin.typeParameters, types)
    ? instantiate(origin, types)
    : INVALID
}

export function checkFunctionInstance(
  scope: Scope,
  node: Index,
  generic: Operand,
): Operand | undefined {
  const count = (generic.type as Signature).typeParameters.length
  const typeArguments = checkTypeArguments(scope, node, 1, generic.typeArguments ? 0 : count)
  if (!typeArguments) return undefined
  const operand = { ...valueOf(node, generic.type), typeArguments }
  return typeArguments.length < count || instantiateFunction(scope, operand, typeArguments)
    ? operand
    : undefined
}

/** Turns `operand`, and the nodes down to the function's name, into the instance. */
export function instantiateFunction(
  scope: Scope,
  operand: Operand,
  typeArguments: readonly Type[],
): boolean {
  const declared = operand.type as Signature
  if (!accept(scope, operand.node, declared.typeParameters, typeArguments)) return false
  const signature = substitute(
    declared,
    bindings(declared.typeParameters, typeArguments),
  ) as Signature
  operand.type = { ...signature, typeParameters: [] }
  for (
    let node = operand.node;
    ;
    node = node.kind === 'Selector' ? node.member : (node as Index).operand
  ) {
    node.type = operand.type
    if (node.kind !== 'Identifier') continue
    node.typeArguments = typeArguments
    return true
  }
}

export const constraintToString = (scope: Scope, constraint: Interface): string =>
  termsToString(constraint.embedded[0] ?? [], scope.qualify)

function accept(
  scope: Scope,
  node: Expression,
  parameters: readonly TypeParameter[],
  types: readonly Type[],
): boolean {
  if (!types.every((type) => requireModestSize(scope, node, type) !== INVALID)) return false
  scope.checker.later(() => {
    noteTypeFlows(scope, node, parameters, types)
    const bound = bindings(parameters, types)
    for (const [index, parameter] of parameters.entries()) {
      const constraint = substitute(parameter.constraint, bound) as Interface
      const reason = explainShortfall(scope, types[index], constraint)
      const at = (node.kind === 'Index' && node.indices[index]) || node
      if (reason)
        return scope.report(
          'go-unsatisfied',
          at,
          types[index],
          constraintToString(scope, constraint),
          parameter,
          reason,
        )
    }
  })
  return true
}
