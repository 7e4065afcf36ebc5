/** Declarations of constants, variables and types. Each gives entities that are checked on demand. */
import type {
  ConstantDeclaration,
  Expression,
  LocalDeclaration,
  TypeDeclaration,
  VariableDeclaration,
} from '../1-parse/nodes.js'
import { assign, ownType } from './assignability.js'
import { checkValuesFor, reportCount } from './assignments.js'
import type { Checker } from './checker.js'
import { checkValue } from './expressions.js'
import { declareTypeParameters } from './interfaces.js'
import { checkRecursion } from './recursive-types.js'
import { guardAgainstCycles, resolveOnDemand } from './resolution.js'
import type { Scope } from './scope.js'
import { checkType, checkTypeOrConstraint, requireModestSize } from './type-expressions.js'
import { NamedConstant, TypeName, Variable } from './types/entities.js'
import { isBasic } from './types/predicates.js'
import { INVALID, Named, underlying, type Underlying } from './types/types.js'

export function createConstants(outer: Scope, node: ConstantDeclaration): NamedConstant[] {
  const { names, values, declaredType } = node
  if (names.length !== values.length) reportCount(outer, names[0], names.length, values.length)
  return names.map((name, index) => {
    const constant = outer.create(NamedConstant, name)
    if (index >= values.length) return constant
    resolveOnDemand(outer.checker, [constant], () => {
      const scope = outer.nested()
      scope.iota = node.iota
      // A line that repeats an earlier one has its own faults, and no text of its own to show them at.
      if (values[index].start < node.start) scope.reportsAt = name
      checkConstant(scope, constant, declaredType, values[index])
    })
    return constant
  })
}

function checkConstant(
  scope: Scope,
  constant: NamedConstant,
  typeNode: Expression | undefined,
  value: Expression,
): void {
  const type = typeNode && checkType(scope, typeNode)
  if (type && !isBasic(type)) {
    return scope.report(
      'go-wrong-operand',
      typeNode,
      'A constant',
      'a boolean, numeric or string type',
      type,
      'Use var.',
    )
  }
  const operand = checkValue(scope, value)
  if (!operand) return
  if (operand.mode !== 'constant')
    return scope.report('go-not-constant', value, operand, 'The value of a const')
  if (type && !assign(scope, operand, type, 'the declaration')) return
  constant.type = operand.type
  constant.value = operand.value
}

function checkVariables(
  scope: Scope,
  variables: readonly Variable[],
  node: VariableDeclaration,
  values: readonly Expression[],
): void {
  const type = node.declaredType && checkType(scope, node.declaredType)
  if (type) {
    for (const variable of variables) {
      variable.type = type
      variable.resolve = undefined
    }
  }
  if (!values.length) return
  const operands = checkValuesFor(scope, node, values, variables.length)
  variables.forEach((variable, index) => {
    if (type) assign(scope, operands[index], type, 'the declaration')
    else variable.type = ownType(scope, operands[index])
  })
}

export function createPackageVariables(outer: Scope, node: VariableDeclaration): Variable[] {
  const all = node.names.map((name) => outer.create(Variable, name))
  const isPaired = node.values.length === all.length
  for (const [index, variables] of (isPaired
    ? all.map((variable) => [variable])
    : [all]
  ).entries()) {
    const values = isPaired ? [node.values[index]] : node.values
    const initializer = values[0] && { variables, value: values[0], references: new Set<never>() }
    for (const variable of variables) variable.initializer = initializer
    resolveOnDemand(outer.checker, variables, () => {
      const scope = outer.nested()
      scope.references = initializer?.references
      checkVariables(scope, variables, node, values)
    })
  }
  return all
}

export function createTypeName(outer: Scope, node: TypeDeclaration): TypeName {
  const { checker } = outer
  const { declaredType } = node
  const entity = outer.create(TypeName, node.name)
  if (node.isAlias) {
    resolveOnDemand(checker, [entity], () => {
      entity.type = requireModestSize(
        outer,
        declaredType,
        checkTypeOrConstraint(outer, declaredType),
      )
    })
    return entity
  }

  const named = (node.name.type = new Named(entity, outer.function?.typeParameters))
  const scope = outer.nested()
  if (!node.typeParameters.length) entity.type = named
  else {
    resolveOnDemand(checker, [entity], () => {
      named.typeParameters = declareTypeParameters(scope, node.typeParameters)
      entity.type = named
    })
  }
  named.findUnderlying = guardAgainstCycles(checker, entity, (): Underlying => {
    entity.resolve?.()
    const type = checkTypeOrConstraint(scope, declaredType)
    if (type.kind === 'named')
      return underlying(requireModestSize(scope, declaredType, type.underlying))
    if (type.kind !== 'typeParameter') return type
    return (
      scope.report(
        'go-wrong-operand',
        declaredType,
        'A type declaration',
        'a type that is no type parameter',
        type,
      ) ?? INVALID
    )
  })
  return entity
}

/** Checks all of a type's declaration now. */
export function completeType(checker: Checker, entity: TypeName): void {
  const { type } = entity
  if (type.kind === 'named' && type.entity === entity) checkRecursion(checker, type)
}

/** A local type is in scope in its own declaration. A constant or a variable is so only after it. */
export function checkLocalDeclaration(scope: Scope, node: LocalDeclaration): void {
  if (node.kind === 'TypeDeclaration') {
    const entity = createTypeName(scope, node)
    scope.declare(entity)
    completeType(scope.checker, entity)
  } else if (node.kind === 'ConstantDeclaration') {
    const constants = createConstants(scope, node)
    for (const constant of constants) constant.resolve?.()
    for (const constant of constants) scope.declare(constant)
  } else {
    const variables = node.names.map((name) => scope.create(Variable, name))
    checkVariables(scope, variables, node, node.values)
    variables.forEach((variable, index) => {
      node.names[index].type = variable.type
      scope.declareLocal(variable)
    })
  }
}
