import { isExported, Variable, type Func } from '../2-check/types/entities.js'
import { methodSet } from '../2-check/types/lookup.js'
import { pointerTo, type Type } from '../2-check/types/types.js'
import { routineOfType } from './calls.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { kindOf } from './operands.js'
import type { Program } from './program.js'

/** If a program can list methods through `reflect`, it keeps all exported ones, with their types. */
export class ReflectedMethods {
  readonly statements: js.Statement[] = []
  /** Nothing, once they are wanted. */
  #waiting: Type[] | undefined = []

  constructor(readonly program: Program) {}

  addType(type: Type): void {
    if (this.#waiting) this.#waiting.push(type)
    else for (const receiver of [type, pointerTo(type)]) this.#describe(receiver)
  }

  describeAll(): void {
    const waiting = this.#waiting ?? []
    this.#waiting = undefined
    for (const type of waiting) this.addType(type)
  }

  #describe(type: Type): void {
    const { program } = this
    const receiver = new Variable('', undefined, undefined, type)
    const entries = methodSet(type)
      .map(({ member }) => member as Func)
      .filter(({ name }) => isExported(name) || kindOf(type) === 'interface')
      .map((method): [string, js.Expression] => {
        const selector = program.typeNames.selector(method)
        const routine = program.methodTables.call(selector)
        const parameters = [receiver, ...method.type.parameters]
        const signatures = [method.type, { ...method.type, parameters }]
        for (const signature of signatures) routineOfType(program, signature).calls(routine)
        return [selector, js.array(signatures.map((each) => descriptorOf(program, each)))]
      })
    if (entries.length === 0) return
    const target = js.member(descriptorOf(program, type), 'signatures')
    this.statements.push(js.statement(js.assign(target, js.object(entries))))
  }
}
