/** Functions, methods and function literals. */
import {
  withoutParentheses,
  type Block,
  type Expression,
  type FieldGroup,
  type FunctionDeclaration,
  type FunctionLiteral,
  type Index,
} from '../1-parse/nodes.js'
import { checkBranches } from './branches.js'
import { checkAnything } from './expressions.js'
import { noteTypeFlows } from './instantiation-cycles.js'
import { declareTypeParameter, declareTypeParameters } from './interfaces.js'
import { valueOf, type Operand } from './operands.js'
import { resolveOnDemand } from './resolution.js'
import type { EnclosingFunction, Scope } from './scope.js'
import { checkStatements } from './statements.js'
import { isTerminating } from './terminating.js'
import { checkSignature, checkType } from './type-expressions.js'
import { Func, Variable } from './types/entities.js'
import { isInvalid } from './types/predicates.js'
import { bindings, instantiate, substitute } from './types/substitute.js'
import {
  INVALID,
  pointerTo,
  underlying,
  type Interface,
  type Type,
  type TypeParameter,
} from './types/types.js'

/** `T` or `T[P]`, without the parentheses and the `*` of a receiver's type. */
export function receiverBase(written: Expression): [base: Expression, isPointer: boolean] {
  const node = withoutParentheses(written)
  return node.kind === 'Unary' && node.operator === '*'
    ? [withoutParentheses(node.operand), true]
    : [node, false]
}

export function createFunction(fileScope: Scope, node: FunctionDeclaration): Func {
  const { checker } = fileScope
  const func = fileScope.create(Func, node.name)
  func.declaration = node
  let scope: Scope
  resolveOnDemand(checker, [func], () => {
    scope = fileScope.nested()
    if (node.receiver) checkReceiver(scope, func, node.receiver)
    const typeParameters = declareTypeParameters(scope, node.typeParameters)
    func.type = { ...checkSignature(scope, node.signature, scope), typeParameters }
    if (func.receiver?.name) scope.declare(func.receiver)
  })
  func.checkBody = () => {
    const signature = func.type
    func.checkBody = undefined
    checker.lastSite = func.site
    if (!node.body) return
    scope.references = func.references = new Set()
    checkBody(scope, node.body, {
      signature,
      typeParameters: [...func.receiverTypeParameters, ...signature.typeParameters],
    })
  }
  return func
}

/** In `func (l *List[T])`, the brackets declare `T`. */
function declareReceiverTypeParameters(scope: Scope, base: Expression): TypeParameter[] {
  if (base.kind !== 'Index') return []
  const origin = checkAnything(scope, base.operand)?.type
  const declared = origin?.kind === 'named' ? origin.typeParameters : []
  const parameters = base.indices.flatMap((name) =>
    name.kind === 'Identifier'
      ? declareTypeParameter(scope, name)
      : (scope.report('go-syntax-error', name, name, 'a name for the type parameter') ?? []),
  )
  if (parameters.length !== declared.length) return parameters
  const renaming = bindings(declared, parameters)
  parameters.forEach((parameter, index) => {
    parameter.constraint = substitute(declared[index].constraint, renaming) as Interface
  })
  scope.checker.later(() => noteTypeFlows(scope, base, parameters, declared))
  return parameters
}

function checkReceiver(scope: Scope, method: Func, { names: [name], fieldType }: FieldGroup): void {
  const [base, isPointer] = receiverBase(fieldType)
  const parameters = (method.receiverTypeParameters = declareReceiverTypeParameters(scope, base))
  const baseType =
    base.kind === 'Index' ? receiverInstance(scope, base, parameters) : checkType(scope, base)
  const type = isPointer ? pointerTo(baseType) : baseType
  method.receiver = name
    ? scope.create(Variable, name, type)
    : new Variable('', scope.owner, undefined, type)
  scope.checker.later(() => {
    const fault = faultOfReceiver(scope, method, type.kind === 'pointer' ? type.element : type)
    if (fault) scope.report('go-bad-receiver', fieldType, type, fault)
  })
}

function receiverInstance(scope: Scope, base: Index, parameters: readonly TypeParameter[]): Type {
  const origin = base.operand.type!
  const wanted = origin.kind === 'named' ? origin.typeParameters.length : 0
  if (origin.kind === 'named' && wanted && wanted === parameters.length)
    return instantiate(origin, parameters)
  return (
    scope.report('go-type-argument-count', base, origin, wanted, base.indices.length) ?? INVALID
  )
}

function faultOfReceiver(scope: Scope, method: Func, base: Type): string | undefined {
  if (isInvalid(base)) return undefined
  if (base.kind !== 'named' || base.entity.owner !== scope.owner) {
    return 'it is not defined in this package. Declare a type of your own for it'
  }
  if (base.typeArguments.length && !method.receiverTypeParameters.length)
    return 'it is an instance of a generic type'
  const type = underlying(base)
  if (type.kind === 'pointer' || type.kind === 'interface')
    return `it is defined as ${type.kind === 'pointer' ? 'a pointer' : 'an interface'}`
  if (
    type.kind === 'struct' &&
    method.name !== '_' &&
    type.fields.some((field) => field.name === method.name)
  ) {
    scope.checker.report('go-duplicate', method.site, `${method.name}, as a field and as a method,`)
  }
}

export function checkFunctionLiteral(outer: Scope, node: FunctionLiteral): Operand {
  const scope = outer.nested()
  const signature = checkSignature(outer, node.signature, scope)
  checkBody(scope, node.body, { signature, typeParameters: outer.function?.typeParameters ?? [] })
  return valueOf(node, signature)
}

/** The parameters are in `scope`, which the top level of the body shares. */
export function checkBody(scope: Scope, body: Block, enclosing: EnclosingFunction): void {
  scope.function = enclosing
  checkStatements(scope, body.statements)
  const broken = checkBranches(scope, body)
  if (enclosing.signature.results.length && !isTerminating(body, broken)) {
    scope.report('go-missing-return', { start: body.end - 1 })
  }
}
