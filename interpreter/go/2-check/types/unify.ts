/** Type unification, which solves equations between types for their type parameters. */
import { identical, pairwise, sameStructure } from './identity.js'
import { missingMethod } from './implements.js'
import { hasName, isInterface } from './predicates.js'
import { coreType, sameTerms, typeSetOf } from './type-sets.js'
import { underlying, type Interface, type Type, type TypeParameter } from './types.js'

/** `assignment` is loose at the top and exact below. `loose` is loose at every level. */
export type Strictness = 'exact' | 'assignment' | 'loose'

/** Only equations such as `P = []P` go deeper. */
const DEEPEST = 60

export class Unifier {
  /** Parameters that are known to be equal share a cell. */
  readonly #cells = new Map<Type, { type?: Type }>()
  /** The type arguments of two instances of one interface, which their methods may not mention. */
  readonly #hints: [Type, Type][] = []
  #depth = 0

  constructor(parameters: readonly TypeParameter[]) {
    for (const parameter of parameters) this.#cells.set(parameter, {})
  }

  solves(type: Type): boolean {
    return this.#cells.has(type)
  }

  get(parameter: Type): Type | undefined {
    return this.#cells.get(parameter)?.type
  }

  set(parameter: Type, type: Type): void {
    this.#cells.get(parameter)!.type = type
  }

  unify(a: Type, b: Type, strictness: Strictness): boolean {
    if (a === b) return true
    const holds = ++this.#depth < DEEPEST && this.#unify(a, b, strictness)
    this.#depth--
    return holds
  }

  /** Before Go 1.21, these alone were matched. As a last resort, they keep older programs working. */
  useHints(): void {
    for (const [parameter, type] of this.#hints)
      if (this.solves(parameter) && !this.get(parameter)) this.set(parameter, type)
  }

  readonly unifyExactly = (a: Type, b: Type): boolean => this.unify(a, b, 'exact')

  #unify(a: Type, b: Type, strictness: Strictness): boolean {
    if (this.solves(a))
      return this.solves(b) ? this.#join(a, b, strictness) : this.#bind(a, b, strictness)
    if (this.solves(b)) return this.#bind(b, a, strictness)

    if (strictness !== 'exact') {
      if (isInterface(a) || isInterface(b)) return this.#unifyMethods(a, b)
      if (!hasName(a)) b = underlying(b)
      else if (!hasName(b)) a = underlying(a)
    }
    if (b.kind === 'typeParameter') [a, b] = [b, a]
    if (a.kind === 'typeParameter') {
      const core = coreType(a)
      return !!core && this.unify(core, b, 'assignment')
    }

    if (a.kind === 'named' && b.kind === 'named') {
      return (
        a.origin === b.origin &&
        pairwise(a.typeArguments, b.typeArguments, (x, y) => this.unify(x, y, strictness))
      )
    }
    const unifyParts = (x: Type, y: Type): boolean =>
      this.unify(x, y, strictness === 'loose' ? 'loose' : 'exact')
    if (a.kind === 'channel' && b.kind === 'channel' && strictness !== 'exact') {
      return unifyParts(a.element, b.element)
    }
    return sameStructure(a, b, unifyParts)
  }

  #join(a: Type, b: Type, strictness: Strictness): boolean {
    const [first, second] = [this.#cells.get(a)!, this.#cells.get(b)!]
    if (first.type && second.type) return this.unify(first.type, second.type, strictness)
    first.type ??= second.type
    for (const [parameter, cell] of this.#cells)
      if (cell === second) this.#cells.set(parameter, first)
    return true
  }

  #bind(parameter: Type, type: Type, strictness: Strictness): boolean {
    const known = this.get(parameter)
    if (!known) {
      this.set(parameter, type)
      return true
    }
    if (!this.unify(known, type, strictness)) return false

    // Of two types that fit, the choice must not depend on which came first.
    const [old, fresh] = [underlying(known), underlying(type)]
    if (old.kind === 'interface' && fresh.kind === 'interface') {
      if (known.kind === 'named' && type.kind === 'named') return identical(known, type)
      if (typeSetOf(old).methods.length !== typeSetOf(fresh).methods.length) return false
    } else if (old.kind === 'interface' || fresh.kind === 'interface') return false
    const isNarrower =
      type.kind === 'named' || (type.kind === 'channel' && type.direction !== 'both')
    if (strictness !== 'exact' && known.kind !== 'named' && isNarrower) this.set(parameter, type)
    return true
  }

  /** At least one is an interface. The methods of the smaller must be found in the other. */
  #unifyMethods(a: Type, b: Type): boolean {
    if (a.kind === 'named' && b.kind === 'named' && a.origin === b.origin) {
      a.typeArguments.forEach((type, index) => this.#hints.push([type, b.typeArguments[index]]))
    }
    const [first, second] = [underlying(a), underlying(b)]
    let isFirstSmaller = first.kind === 'interface'
    if (first.kind === 'interface' && second.kind === 'interface') {
      const [one, other] = [typeSetOf(first), typeSetOf(second)]
      if (!sameTerms(one.terms, other.terms)) return false
      isFirstSmaller = one.methods.length <= other.methods.length
    }
    const [wanted, type] = isFirstSmaller ? [first, b] : [second, a]
    const missing = missingMethod(type, wanted as Interface, this.unifyExactly)
    // The assignment that follows has a better message for a method that needs a pointer.
    return !missing || missing.reason === 'pointer'
  }
}
