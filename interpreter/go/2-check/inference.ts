/** Type inference: finds the type arguments that the use of a generic function leaves out. */
import type { Call, Expression } from '../1-parse/nodes.js'
import { explainShortfall } from './advice.js'
import { parameterType } from './calls.js'
import { constraintToString, instantiateFunction } from './instantiation.js'
import { isGenericFunction, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { defaultType, isUntyped } from './types/basic.js'
import { missingMethod } from './types/implements.js'
import { mentions } from './types/parts.js'
import { bindings, substitute } from './types/substitute.js'
import { coreType, typeSetOf } from './types/type-sets.js'
import {
  underlying,
  type Interface,
  type Signature,
  type Type,
  type TypeParameter,
} from './types/types.js'
import { Unifier } from './types/unify.js'
import { widerKind } from './untyped.js'

/** One use of a generic function. Its parameters are copies, as it may be inside that very function. */
interface Use {
  readonly operand: Operand
  readonly parameters: readonly TypeParameter[]
  readonly signature: Signature
}

/** `argument` is assigned to a `target`. */
interface Equation {
  readonly target: Type
  readonly argument: Operand
}

function useOf(operand: Operand): Use {
  const declared = operand.type as Signature
  const parameters = declared.typeParameters.map((parameter) => ({ ...parameter }))
  const renaming = bindings(declared.typeParameters, parameters)
  for (const parameter of parameters)
    parameter.constraint = substitute(parameter.constraint, renaming) as Interface
  return {
    operand,
    parameters,
    signature: { ...(substitute(declared, renaming) as Signature), typeParameters: [] },
  }
}

/** Instantiates the callee, and the arguments that are generic functions, all in one go. */
export function inferCall(
  scope: Scope,
  node: Call,
  callee: Operand,
  values: readonly Operand[],
): boolean {
  const uses = [callee, ...values].filter(isGenericFunction).map(useOf)
  const signature = isGenericFunction(callee)
    ? uses[0].signature
    : (coreType(callee.type) as Signature)
  const equations = values.map((argument, index) => ({
    target: parameterType(signature, index, node),
    argument,
  }))
  return new Inference(scope, node, uses).solve(equations)
}

/** Instantiates a generic function that is used as a value, by the type that it is assigned to. */
export function instantiateFor(scope: Scope, argument: Operand, target?: Type): boolean {
  const equations = target && underlying(target).kind === 'signature' ? [{ target, argument }] : []
  return new Inference(scope, argument.node, [useOf(argument)]).solve(equations)
}

class Inference {
  readonly #parameters: readonly TypeParameter[]
  readonly #unifier: Unifier

  constructor(
    readonly scope: Scope,
    readonly node: Expression,
    readonly uses: readonly Use[],
  ) {
    this.#parameters = uses.flatMap((use) => use.parameters)
    this.#unifier = new Unifier(this.#parameters)
  }

  solve(equations: readonly Equation[]): boolean {
    const written = new Map<TypeParameter, Type>()
    for (const { operand, parameters } of this.uses) {
      operand.typeArguments?.forEach((type, index) => written.set(parameters[index], type))
    }
    for (const [parameter, type] of written) this.#unifier.set(parameter, type)
    const open = equations.map(({ target, argument }) => ({
      target: substitute(target, written),
      argument,
    }))
    const isConsistent =
      open.every((equation) => this.#useTypedArgument(equation)) &&
      this.#useConstraints() &&
      this.#useUntypedArguments(open)
    this.#unifier.useHints()
    return isConsistent && this.uses.every((use) => this.#instantiate(use))
  }

  #isOpen(type: Type): boolean {
    return mentions(type, (part) => this.#unifier.solves(part))
  }

  /** Puts in what is known. What refers to itself, as in `P = []P`, stays open. */
  #expand(type: Type, outer: readonly Type[] = []): Type {
    const known = new Map<TypeParameter, Type>()
    mentions(type, (part) => {
      const value =
        outer.includes(part) || known.has(part as TypeParameter)
          ? undefined
          : this.#unifier.get(part)
      if (value) known.set(part as TypeParameter, this.#expand(value, [...outer, part]))
      return false
    })
    return substitute(type, known)
  }

  #useTypedArgument({ target, argument }: Equation): boolean {
    const type = this.uses.find((use) => use.operand === argument)?.signature ?? argument.type
    if (isUntyped(type) || !(this.#isOpen(target) || this.#isOpen(type))) return true
    if (this.#unifier.unify(target, type, 'assignment')) return true
    this.scope.report('go-inference-conflict', argument.node, argument, this.#expand(target))
    return false
  }

  /** What one constraint tells may open up another, so this goes round until nothing is learned. */
  #useConstraints(): boolean {
    const countKnown = (): number =>
      this.#parameters.filter((each) => this.#unifier.get(each)).length
    for (let before = -1; before < countKnown();) {
      before = countKnown()
      const failed = this.#parameters.find((parameter) => !this.#useConstraint(parameter))
      if (!failed) continue
      const type = this.#expand(failed)
      const constraint = this.#expand(failed.constraint) as Interface
      const reason = explainShortfall(this.scope, type, constraint)
      this.scope.report(
        'go-unsatisfied',
        this.node,
        type,
        constraintToString(this.scope, constraint),
        failed,
        reason ?? '',
      )
      return false
    }
    return true
  }

  #useConstraint(parameter: TypeParameter): boolean {
    const unifier = this.#unifier
    const known = unifier.get(parameter)
    const core = coreType(parameter)
    const terms = typeSetOf(parameter.constraint).terms ?? []
    const only = terms.length === 1 && !terms[0].hasTilde ? terms[0].type : undefined
    if (!known) {
      if (only) unifier.set(parameter, only)
      return true
    }
    if (
      core &&
      !unifier.unify(
        only || unifier.solves(known) ? known : (coreType(known) ?? known),
        only ?? core,
        'loose',
      )
    )
      return false
    // A method that does not fit is reported once all type arguments are known.
    if (!this.#isOpen(known)) missingMethod(known, parameter.constraint, unifier.unifyExactly)
    return true
  }

  #useUntypedArguments(equations: readonly Equation[]): boolean {
    const widest = new Map<Type, Operand>()
    for (const { target, argument } of equations) {
      const isOpen = this.#unifier.solves(target) && !this.#unifier.get(target)
      if (!isOpen || !isUntyped(argument.type) || argument.mode === 'nil') continue
      const other = widest.get(target) ?? argument
      const kind = widerKind(other.type, argument.type)
      if (!kind) {
        this.scope.report('go-mismatched-types', argument.node, other, argument, '')
        return false
      }
      widest.set(target, kind === argument.type ? argument : other)
    }
    for (const [parameter, { type }] of widest) this.#unifier.set(parameter, defaultType(type))
    return true
  }

  #instantiate({ operand, parameters }: Use): boolean {
    const typeArguments = parameters.map((parameter) => this.#expand(parameter))
    const open = parameters.find((_, index) => this.#isOpen(typeArguments[index]))
    if (!open) return instantiateFunction(this.scope, operand, typeArguments)
    this.scope.report(
      'go-cannot-infer',
      this.node,
      open,
      operand.node.kind === 'Index' ? operand.node.operand : operand.node,
    )
    return false
  }
}
