/** What the check of one package keeps. */
import type { Site } from '../../errors/source-file.js'
import type { VuguError } from '../../errors/vugu-error.js'
import type { File } from '../1-parse/nodes.js'
import type { Details, GoCode } from '../errors/catalogue.js'
import { goFault } from '../errors/fault.js'
import type { TypeFlow } from './instantiation-cycles.js'
import type { Scope } from './scope.js'
import type { Entity, Package, Variable } from './types/entities.js'
import type { Named, TypeParameter } from './types/types.js'

export interface CheckOptions {
  /** Gives undefined for a package that does not exist. */
  importPackage(path: string): Package | undefined
  /**
   * For a package that ships with the library. A function without a body is then native. Nothing
   * is checked until it is read, and a fault is thrown at that time.
   */
  readonly isTrusted?: boolean
  /** Checks a trusted package whole and at once, as its tests do. */
  readonly isEager?: boolean
  /** Checks code that stands outside the declarations, and yet in the scope of a file: its markup. */
  checkMore?(scopes: ReadonlyMap<File, Scope>): void
}

/** Past this many, nobody reads on, and each one costs a pass over its file. */
export const MOST_FAULTS = 100

export class Checker {
  readonly isLazy: boolean
  readonly errors: VuguError[] = []
  readonly warnings: VuguError[] = []
  /** Every top-level declaration, in the order of the source. */
  readonly entities: Entity[] = []
  /** The declarations being resolved, each of which waits for the next. */
  readonly pending: Entity[] = []
  /** Checks that wait until all declarations are known, and that nothing else depends on. */
  readonly postponed: (() => void)[] = []
  readonly fileScopes = new Map<File, Scope>()
  readonly locals: Variable[] = []
  readonly typeFlows: TypeFlow[] = []
  /** See recursive-types.ts. */
  readonly heldParameters = new Map<Named, Set<TypeParameter>>()
  /** Where to point if the engine's stack runs out. */
  lastSite: Site | undefined
  readonly #reported = new Set<string>()

  constructor(
    readonly owner: Package,
    readonly options: CheckOptions,
  ) {
    this.isLazy = !!options.isTrusted && !options.isEager
  }

  /** Only the first fault at a place is kept, as the others follow from it. */
  report<Code extends GoCode>(code: Code, site: Site | undefined, ...details: Details<Code>): void {
    if (this.isLazy) throw goFault(code, site, ...details)
    const place = `${site?.offset} ${site?.source.name}`
    if (this.errors.length >= MOST_FAULTS || this.#reported.has(place)) return
    this.#reported.add(place)
    this.errors.push(goFault(code, site, ...details))
  }

  warn<Code extends GoCode>(code: Code, site: Site | undefined, ...details: Details<Code>): void {
    if (this.warnings.length < MOST_FAULTS) this.warnings.push(goFault(code, site, ...details))
  }

  later(check: () => void): void {
    if (!this.isLazy) this.postponed.push(check)
  }
}
