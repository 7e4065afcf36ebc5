import type { Scope as BuildScope } from '../../../3-run/markup/scope.js'
import type { Site } from '../../../errors/source-file.js'
import type { Block, Expression, Identifier, Statement } from '../../1-parse/nodes.js'
import type { Snippet } from '../../1-parse/scanner.js'
import { assign } from '../../2-check/assignability.js'
import { checkBody } from '../../2-check/functions.js'
import type { Operand } from '../../2-check/operands.js'
import type { Scope } from '../../2-check/scope.js'
import { Variable, type Func } from '../../2-check/types/entities.js'
import type { Signature, Type } from '../../2-check/types/types.js'
import type { Type as Descriptor } from '../../runtime/types.js'
import type { Level } from './level.js'

export const signatureOf = (parameters: Variable[], results: Variable[] = []): Signature => ({
  kind: 'signature',
  typeParameters: [],
  parameters,
  results,
  isVariadic: false,
})

export const unnamed = (type: Type): Variable => new Variable('', undefined, undefined, type)

export const nameAt = (name: string, start: number): Identifier => ({
  kind: 'Identifier',
  name,
  start,
  end: start,
})

/** Go that nobody wrote. A fault in it is shown at `site`. */
export const madeUp = (text: string, { source, offset }: Site): Snippet => ({
  source,
  text,
  offsetOf: () => offset,
})

/** Some code of the markup, as a function of its own. It is checked, then translated, then run. */
export class Piece {
  /** Absent until it is checked, and for one that turns out not to be needed. */
  signature?: Signature
  readonly body: Block & { readonly statements: Statement[] }
  /** The types that it has to know when it runs, and what they are by then. */
  types: readonly Type[] = []
  descriptors: readonly Descriptor[] = []
  /** The function that a loop calls for each row. */
  addRow?: Signature
  run!: (scope: BuildScope, ...values: unknown[]) => unknown
  /** Turns the result into what the library takes. */
  convert: (result: never) => unknown = (result) => result

  /** @param isInBuild False for a handler. */
  constructor(
    readonly level: Level,
    readonly site: Site,
    readonly isInBuild = true,
  ) {
    this.body = { kind: 'Block', start: site.offset, end: site.offset + 1, statements: [] }
  }

  /** Begins the check, and gives the scope of its body. */
  open(parameters: Record<string, Type> = {}): Scope {
    const scope = this.level.scope.nested()
    const variables = Object.entries(parameters).map(
      ([name, type]) => new Variable(name, scope.owner, this.site, type),
    )
    for (const variable of variables) scope.declare(variable)
    this.signature = signatureOf(variables)
    scope.function = { signature: this.signature, typeParameters: [] }
    return scope
  }

  /** Checks statements, and makes them its body. */
  does(scope: Scope, statements: readonly Statement[]): void {
    this.body.statements.push(...statements)
    checkBody(scope, this.body, scope.function!)
  }

  /** Makes a value its result. */
  returns(node: Expression, type: Type): void {
    const { start, end } = node
    this.body.statements.push({ kind: 'Return', start, end, values: [node] })
    this.signature = { ...this.signature!, results: [unnamed(type)] }
  }

  /** Makes its result what a function of the library makes of a value. */
  returnsThrough(scope: Scope, operand: Operand, callee: Func, place: string): void {
    const { node } = operand
    const { parameters, results } = callee.type
    assign(scope, operand, parameters[0].type, place)
    const name = { ...nameAt(callee.name, node.start), entity: callee, type: callee.type }
    const { start, end } = node
    const { type } = results[0]
    this.returns(
      { kind: 'Call', start, end, callee: name, arguments: [node], spreads: false, type },
      type,
    )
  }
}
