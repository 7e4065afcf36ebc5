import type { SourceFile } from '../../errors/source-file.js'
import type { Func, Initializer, Package, Variable } from '../2-check/types/entities.js'
import { CallGraph } from './blocking.js'
import { JsFunction } from './context.js'
import type * as js from './estree.js'
import { MethodTables } from './method-tables.js'
import { Names } from './names.js'
import { ReflectedMethods } from './reflected-methods.js'
import { TypeNames } from './type-names.js'

/** A checked package, with what the emitter must know beyond its source. */
export interface Unit {
  readonly package: Package
  /** Of a library's variables, only those that the program can reach are initialized. */
  readonly isLibrary: boolean
  /** The files written for Go before 1.22, in which all passes of a loop share its variables. */
  readonly sharingLoopVariables: ReadonlySet<SourceFile>
  /** What implements the functions that have no body, by their names. */
  readonly natives: Readonly<Record<string, unknown>>
  /** For each variable under a `//go:embed`: the bytes of its files, by their paths. */
  readonly embedded: ReadonlyMap<Variable, ReadonlyMap<string, string>>
}

/** The top level of the translation. Code is written only once something refers to it. */
export class Program {
  readonly names = new Names()
  readonly typeNames = new TypeNames()
  readonly callGraph = new CallGraph()
  readonly methodTables: MethodTables = new MethodTables(this)
  readonly reflectedMethods: ReflectedMethods = new ReflectedMethods(this)

  /** In the order in which they run. */
  readonly sections = {
    functions: [] as js.Statement[],
    types: [] as js.Statement[],
    definitions: [] as js.Statement[],
    variables: [] as js.Statement[],
  }

  /** The function that initializes the packages, and then calls `main`. */
  readonly start = new JsFunction()
  readonly startNames = new Names()
  readonly initializers = new Map<Initializer, js.Statement[]>()
  readonly reachedVariables = new Set<Variable>()

  readonly #pending: (() => void)[] = []
  readonly #ids = new Map<Func, number>()

  constructor(readonly units: ReadonlyMap<Package, Unit>) {}

  /** Tells apart functions of one name, such as `init`. */
  idOf(declared: Func): number {
    if (!this.#ids.has(declared)) this.#ids.set(declared, this.#ids.size)
    return this.#ids.get(declared)!
  }

  /** Puts work off, so that a long chain of calls in Go is no deep recursion here. */
  later(work: () => void): void {
    this.#pending.push(work)
  }

  finishPending(): void {
    for (const work of this.#pending) work()
    this.#pending.length = 0
  }
}
