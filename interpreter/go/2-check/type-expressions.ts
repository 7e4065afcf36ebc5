/** Expressions that denote types. */
import type {
  ArrayType,
  Expression,
  FieldGroup,
  FunctionType,
  MapType,
  StructType,
} from '../1-parse/nodes.js'
import { explainIncomparable } from './binary-operators.js'
import { checkAnything, checkValue } from './expressions.js'
import { requireIndex } from './indexing.js'
import { checkInterfaceType } from './interfaces.js'
import type { Operand } from './operands.js'
import type { Scope } from './scope.js'
import { idOf, Variable, type Field } from './types/entities.js'
import { hasTooManyParts, SIZE_LIMIT } from './types/parts.js'
import { incomparablePart, isInterface, isOnlyConstraint } from './types/predicates.js'
import { INVALID, sliceOf, underlying, type Signature, type Type } from './types/types.js'

/** Any type but a generic one without its arguments. */
export function requireType(scope: Scope, operand: Operand | undefined): Type {
  if (!operand) return INVALID
  const { node, mode, type } = operand
  if (mode !== 'type') return scope.report('go-not-a-type', node, node) ?? INVALID
  if (type.kind !== 'named' || !type.typeParameters.length) return type
  return (
    scope.report('go-type-argument-count', node, node, type.typeParameters.length, 0) ?? INVALID
  )
}

/** A type that a value can have. */
export function requireValueType(scope: Scope, operand: Operand | undefined): Type {
  const type = requireType(scope, operand)
  if (type.kind === 'named' || type.kind === 'interface') {
    scope.checker.later(() => {
      if (isOnlyConstraint(type)) scope.report('go-constraint-as-type', operand!.node, type)
    })
  }
  return type
}

export const checkType = (scope: Scope, node: Expression): Type =>
  requireValueType(scope, checkAnything(scope, node))

export const checkTypeOrConstraint = (scope: Scope, node: Expression): Type =>
  requireType(scope, checkAnything(scope, node))

export function requireModestSize(scope: Scope, node: Expression, type: Type): Type {
  if (!hasTooManyParts(type)) return type
  return scope.report('go-limit', node, SIZE_LIMIT) ?? INVALID
}

export function checkTypeLiteral(
  scope: Scope,
  node: Extract<Expression, { kind: `${string}Type` }>,
): Type {
  switch (node.kind) {
    case 'ArrayType':
      return checkArrayType(scope, node)
    case 'SliceType':
      return sliceOf(checkType(scope, node.element))
    case 'MapType':
      return checkMapType(scope, node)
    case 'ChannelType':
      return { kind: 'channel', direction: node.direction, element: checkType(scope, node.element) }
    case 'FunctionType':
      return checkSignature(scope, node)
    case 'StructType':
      return checkStructType(scope, node)
    case 'InterfaceType':
      return checkInterfaceType(scope, node)
  }
}

function checkArrayType(scope: Scope, node: ArrayType): Type {
  if (!node.length)
    return scope.report('go-misplaced', node, '[...]', 'on an array literal') ?? INVALID
  const operand = checkValue(scope, node.length)
  const element = checkType(scope, node.element)
  if (operand && operand.mode !== 'constant') {
    return (
      scope.report('go-not-constant', node.length, operand, 'The length of an array') ?? INVALID
    )
  }
  const length = requireIndex(scope, operand, 'The length of an array')
  return length === undefined ? INVALID : { kind: 'array', length, element }
}

function checkMapType(scope: Scope, node: MapType): Type {
  const key = checkType(scope, node.key)
  scope.checker.later(() => {
    const part = incomparablePart(key)
    if (part) scope.report('go-bad-map-key', node.key, key, explainIncomparable(scope, key, part))
  })
  return { kind: 'map', key, element: checkType(scope, node.element) }
}

function checkSharedType(scope: Scope, { names, fieldType }: FieldGroup): Type {
  const type = checkType(scope, fieldType)
  return names.length > 1 ? requireModestSize(scope, fieldType, type) : type
}

function checkParameters(
  scope: Scope,
  groups: readonly FieldGroup[],
  isVariadic = false,
): Variable[] {
  const variables: Variable[] = []
  for (const group of groups) {
    const written = checkSharedType(scope, group)
    const type = isVariadic && group === groups.at(-1) ? sliceOf(written) : written
    if (!group.names.length) variables.push(new Variable('', scope.owner, undefined, type))
    for (const name of group.names) variables.push(scope.create(Variable, name, type))
  }
  return variables
}

/** The names are declared in `inner`, but only after all the types are read. */
export function checkSignature(
  scope: Scope,
  node: FunctionType,
  inner = scope.nested(),
): Signature {
  const parameters = checkParameters(scope, node.parameters, node.isVariadic)
  const results = checkParameters(scope, node.results)
  for (const variable of [...parameters, ...results]) if (variable.name) inner.declare(variable)
  node.mode = 'type'
  return (node.type = {
    kind: 'signature',
    typeParameters: [],
    parameters,
    results,
    isVariadic: node.isVariadic,
  })
}

function embeddedName(node: Expression): string {
  if (node.kind === 'Unary' || node.kind === 'Index') return embeddedName(node.operand)
  return node.kind === 'Selector' ? node.member.name : (node as { name: string }).name
}

function checkEmbedded(scope: Scope, node: Expression, type: Type): void {
  const base = type.kind === 'pointer' ? type.element : type
  if (underlying(base).kind === 'pointer') scope.report('go-bad-embedded', node, 'a pointer type')
  else if (base.kind === 'typeParameter') scope.report('go-bad-embedded', node, 'a type parameter')
  else if (base !== type && isInterface(base))
    scope.report('go-bad-embedded', node, 'a pointer to an interface')
}

function checkStructType(scope: Scope, node: StructType): Type {
  const { owner } = scope
  const fields: Field[] = []
  const seen = new Set<string>()
  for (const group of node.fields) {
    const { names, fieldType, tag = '' } = group
    const type = checkSharedType(scope, group)
    const isEmbedded = !names.length
    if (isEmbedded) scope.checker.later(() => checkEmbedded(scope, fieldType, type))
    for (const { name, start } of isEmbedded
      ? [{ name: embeddedName(fieldType), start: fieldType.start }]
      : names) {
      if (seen.has(name) && name !== '_')
        scope.report('go-duplicate', { start }, `The field ${name}`)
      seen.add(name)
      fields.push({ kind: 'field', name, id: idOf(name, owner), owner, type, isEmbedded, tag })
    }
  }
  return { kind: 'struct', fields }
}
