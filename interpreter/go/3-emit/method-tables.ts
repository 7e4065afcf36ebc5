import { methodSet, type Selection } from '../2-check/types/lookup.js'
import type { Func } from '../2-check/types/entities.js'
import { pointerTo, type Type } from '../2-check/types/types.js'
import { DESCRIBING_SELECTORS } from '../runtime/crashes.js'
import type { Routine } from './blocking.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { methodFunction } from './methods.js'
import { kindOf } from './operands.js'
import type { Program } from './program.js'

interface Entry {
  readonly type: Type
  readonly selection: Selection
  readonly table: Map<string, js.Expression>
}

/**
 * The methods that interfaces find at run time. One is written only if its type has a descriptor,
 * and some code calls a method of that name and signature through an interface.
 */
export class MethodTables {
  readonly #tables = new Map<js.Identifier, Entry['table']>()
  readonly #called = new Set(DESCRIBING_SELECTORS)
  readonly #uncalled = new Map<string, Entry[]>()

  constructor(readonly program: Program) {}

  /** The pointer type comes along, since reflection can reach it. */
  addType(type: Type): void {
    if (kindOf(type) === 'interface' || kindOf(type) === 'pointer') return
    for (const receiver of [type, pointerTo(type)]) {
      const selections = methodSet(receiver)
      if (selections.length === 0) continue
      const table = new Map<string, js.Expression>()
      this.#tables.set(descriptorOf(this.program, receiver), table)
      for (const selection of selections) {
        const selector = this.program.typeNames.selector(selection.member as Func)
        const entry = { type: receiver, selection, table }
        table.set(selector, js.NULL)
        if (this.#called.has(selector)) this.#fill(selector, entry)
        else if (!this.#uncalled.get(selector)?.push(entry)) this.#uncalled.set(selector, [entry])
      }
    }
  }

  /** Notes a call through an interface, and gives what stands for all that it may reach. */
  call(selector: string): Routine {
    const entries = this.#uncalled.get(selector) ?? []
    this.#called.add(selector)
    this.#uncalled.delete(selector)
    for (const entry of entries) this.#fill(selector, entry)
    return this.program.callGraph.routine(selector)
  }

  statements(): js.Statement[] {
    return [...this.#tables].map(([descriptor, table]) =>
      js.statement(js.assign(js.member(descriptor, 'methods'), js.object([...table]))),
    )
  }

  #fill(selector: string, { type, selection, table }: Entry): void {
    this.program.later(() => {
      const { callGraph } = this.program
      const method = methodFunction(this.program, type, selection)
      table.set(selector, method)
      callGraph.routine(selector).calls(callGraph.routine(method))
    })
  }
}
