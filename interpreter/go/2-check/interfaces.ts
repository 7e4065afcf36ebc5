/** Interface types, unions, and the constraints of type parameters. */
import {
  withoutParentheses,
  type Expression,
  type FieldGroup,
  type FunctionType,
  type Identifier,
  type InterfaceType,
} from '../1-parse/nodes.js'
import type { Scope } from './scope.js'
import { checkSignature, checkTypeOrConstraint } from './type-expressions.js'
import { Func, TypeName } from './types/entities.js'
import { identical } from './types/identity.js'
import { isInterface } from './types/predicates.js'
import { covers, typeSetOf } from './types/type-sets.js'
import {
  INVALID,
  underlying,
  type Interface,
  type Term,
  type TypeParameter,
} from './types/types.js'
import { ANY } from './types/universe.js'

/** The work on a union grows with the square of its terms. Go's own limit is the same. */
const MOST_TERMS = 100

export function checkInterfaceType(scope: Scope, node: InterfaceType): Interface {
  const ownMethods: Func[] = []
  const embedded: Term[][] = []
  for (const {
    names: [name],
    fieldType,
  } of node.elements) {
    if (!name) embedded.push(checkUnion(scope, fieldType))
    else if (name.name === '_')
      scope.report('go-misplaced', name, 'The name _', 'on a method that no interface asks for')
    else ownMethods.push(scope.create(Func, name, checkSignature(scope, fieldType as FunctionType)))
  }
  scope.checker.later(() => checkMethodNames(scope, node))
  return { kind: 'interface', ownMethods, embedded }
}

/** Embedded interfaces may repeat a method, but only with the same signature. */
function checkMethodNames(scope: Scope, node: InterfaceType): void {
  const seen = new Map<string, Func>()
  for (const {
    names: [name],
  } of node.elements) {
    const method = name?.entity as Func | undefined
    if (method && seen.has(method.id))
      scope.report('go-duplicate', name, `The method ${method.name}`)
    if (method) seen.set(method.id, method)
  }
  for (const { names, fieldType } of node.elements) {
    const type = underlying(fieldType.type ?? INVALID)
    if (names.length || type.kind !== 'interface') continue
    for (const method of typeSetOf(type).methods) {
      if (!identical(method.type, (seen.get(method.id) ?? method).type)) {
        scope.report(
          'go-duplicate',
          fieldType,
          `The method ${method.name}, with different signatures,`,
        )
      }
      seen.set(method.id, method)
    }
  }
}

const termNodes = (node: Expression): Expression[] =>
  node.kind === 'Binary' && node.operator === '|' ? [...termNodes(node.left), node.right] : [node]

function checkTerm(scope: Scope, written: Expression): Term {
  const node = withoutParentheses(written)
  const hasTilde = node.kind === 'Unary' && node.operator === '~'
  const type = checkTypeOrConstraint(scope, hasTilde ? node.operand : written)
  if (type.kind !== 'typeParameter') return { type, hasTilde }
  scope.report('go-bad-term', node, node, 'it is a type parameter')
  return { type: INVALID, hasTilde }
}

function faultOfTerm(scope: Scope, terms: readonly Term[], index: number): string | undefined {
  const term = terms[index]
  const type = underlying(term.type)
  if (type === INVALID) return undefined
  if (term.hasTilde && type.kind === 'interface') return '~ does not go with an interface'
  if (term.hasTilde && type !== term.type)
    return `~ goes with an underlying type, as in ~${scope.describe(type)}`
  if (type.kind === 'interface') {
    const { methods, needsComparable } = typeSetOf(type)
    return terms.length > 1 && (methods.length || needsComparable)
      ? 'a union takes neither methods nor comparable'
      : undefined
  }
  const overlaps = (other: Term): boolean =>
    !isInterface(other.type) && (covers(other, term) || covers(term, other))
  return terms.slice(0, index).some(overlaps) ? 'it overlaps an earlier term' : undefined
}

function checkUnion(scope: Scope, node: Expression): Term[] {
  const nodes = termNodes(node)
  if (nodes.length > MOST_TERMS)
    scope.report('go-limit', node, `A union may have ${MOST_TERMS} terms`)
  const terms = nodes.slice(0, MOST_TERMS).map((term) => checkTerm(scope, term))
  scope.checker.later(() =>
    terms.forEach((_, index) => {
      const fault = faultOfTerm(scope, terms, index)
      if (fault) scope.report('go-bad-term', nodes[index], nodes[index], fault)
    }),
  )
  return terms
}

export function declareTypeParameter(scope: Scope, name: Identifier): TypeParameter {
  const entity = scope.create(TypeName, name)
  const parameter: TypeParameter = { kind: 'typeParameter', entity, constraint: ANY }
  entity.type = parameter
  scope.declare(entity)
  return parameter
}

/** All names come first, as a constraint may use any of them. */
export function declareTypeParameters(
  scope: Scope,
  groups: readonly FieldGroup[],
): TypeParameter[] {
  const parameters = groups.map(({ names }) =>
    names.map((name) => declareTypeParameter(scope, name)),
  )
  groups.forEach(({ fieldType }, index) => {
    const constraint: Interface = {
      kind: 'interface',
      ownMethods: [],
      embedded: [checkUnion(scope, fieldType)],
    }
    for (const parameter of parameters[index]) parameter.constraint = constraint
  })
  return parameters.flat()
}
