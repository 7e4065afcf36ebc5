import type { Operand } from './operands.js'
import { identical } from './types/identity.js'
import type { Type } from './types/types.js'

/** Finds repeats among the keys of a map or the cases of a switch. */
export class ConstantSet {
  readonly #types = new Map<unknown, Type[]>()

  /** False for a constant that is here already, with the same type. */
  add({ type, value }: Operand): boolean {
    if (value === undefined) return true
    const key = typeof value === 'object' ? `${value.numerator}/${value.denominator}` : value
    const types = this.#types.get(key) ?? []
    if (types.some((other) => identical(other, type))) return false
    this.#types.set(key, [...types, type])
    return true
  }
}
