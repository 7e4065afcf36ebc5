import { identifier, type Identifier } from './estree.js'

const RESERVED = `arguments await catch class debugger delete do enum eval export extends false
  finally function implements in instanceof let new null private protected public static super this
  throw true try typeof undefined void while with yield`.split(/\s+/)

/**
 * Hands out each name once, so that nothing is ever shadowed. Go has no `$` in its names: here a
 * local variable is `name` or `name$2`, a package's member `package$name`, and the emitter's `$name`.
 */
export class Names {
  readonly #counts = new Map<string, number>()
  readonly #given = new Map<unknown, Identifier>()

  fresh(wanted: string): Identifier {
    // Go's letters are not all JavaScript's.
    const name = wanted.replace(/[^\w$]/g, '_') || '_'
    const count = (this.#counts.get(name) ?? Number(RESERVED.includes(name))) + 1
    this.#counts.set(name, count)
    return identifier(count > 1 ? `${name}$${count}` : name)
  }

  has(thing: unknown): boolean {
    return this.#given.has(thing)
  }

  /** The name of `thing`. `onNew` hears of it the first time. */
  of(thing: unknown, wanted: string, onNew?: (name: Identifier) => void): Identifier {
    let name = this.#given.get(thing)
    if (!name) {
      this.#given.set(thing, (name = this.fresh(wanted)))
      onNew?.(name)
    }
    return name
  }
}
