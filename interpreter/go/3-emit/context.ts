import type { SourceFile } from '../../errors/source-file.js'
import type { Expression, Span, Statement } from '../1-parse/nodes.js'
import { defaultType } from '../2-check/types/basic.js'
import type { Package, Variable } from '../2-check/types/entities.js'
import { substitute } from '../2-check/types/substitute.js'
import type { Type, TypeParameter } from '../2-check/types/types.js'
import { OUTCOME, Routine, waitIfNeeded } from './blocking.js'
import * as js from './estree.js'
import type { Names } from './names.js'
import type { Operand } from './operands.js'
import type { Origin } from './positions.js'
import type { Program } from './program.js'

/** A JavaScript function that is being written. */
export class JsFunction {
  /** How many temporary variables are in use. They are free again when their statement ends. */
  temporariesInUse = 0
  #temporaryCount = 0

  constructor(readonly routine = new Routine()) {}

  temporary(): js.Identifier {
    this.#temporaryCount = Math.max(this.#temporaryCount, ++this.temporariesInUse)
    return js.identifier(`$${this.temporariesInUse}`)
  }

  finish(parameters: js.Identifier[], body: js.Statement[]): js.FunctionExpression {
    const temporaries = Array.from(
      { length: this.#temporaryCount },
      (_, index): [js.Identifier] => [js.identifier(`$${index + 1}`)],
    )
    if (temporaries.length > 0) body.unshift(js.declare('let', ...temporaries))
    const node = js.functionExpression(parameters, body)
    this.routine.ifBlocking(() => {
      node.generator = true
      body.unshift(js.declare('let', [OUTCOME]))
    })
    return node
  }
}

/** What a function and the literals in it have in common. */
export interface Surroundings {
  readonly program: Program
  readonly names: Names
  /** As a stack trace shows it. */
  readonly functionName: string
  /** A function that the emitter makes up has neither. */
  readonly owner?: Package
  readonly source?: SourceFile
  /** What the type parameters stand for, in this instance of a generic function. */
  readonly bindings?: Map<TypeParameter, Type>
}

/** What `return` and `defer` need to know of their Go function. */
export interface Activation {
  readonly results: readonly Variable[]
  readonly receiver?: Variable
  /** Whether the results are kept in variables until the function ends. */
  readonly storesResults: boolean
  /** Stands for the deferred calls, if there are any. */
  readonly deferred?: Routine
}

export type Jump = () => js.Statement[]

/** Where in the Go program the emitter is, and which JavaScript function it is writing. */
export class Context {
  readonly program: Program
  /** The expressions that are already evaluated, into temporary variables. */
  readonly evaluated = new Map<Expression, Operand>()
  /** The integer variables that only count from a small number, and so never grow large. */
  readonly counters = new Set<Variable>()
  readonly jumps = {
    break: new Map<Statement, Jump>(),
    continue: new Map<Statement, Jump>(),
    goto: new Map<Statement, Jump>(),
  }
  /** In the body of a `range` over a function: makes a jump that goes on outside that body. */
  escape?: (jump: (outer: Context) => js.Statement[]) => js.Statement[]
  literalCount = 0

  constructor(
    readonly surroundings: Surroundings,
    readonly activation: Activation = { results: [], storesResults: false },
    readonly jsFunction = new JsFunction(),
  ) {
    this.program = surroundings.program
  }

  /** The type with no type parameter left in it. */
  concrete(type: Type): Type {
    const { bindings } = this.surroundings
    return bindings?.size ? substitute(type, bindings) : type
  }

  typeOf(expression: Expression): Type {
    return this.concrete(defaultType(expression.type!))
  }

  temporary(): js.Identifier {
    return this.jsFunction.temporary()
  }

  /** For a value that is needed twice: the code for the first time, and for those after it. */
  reuse(code: js.Expression): [first: js.Expression, again: js.Expression] {
    if (js.isAtom(code)) return [code, code]
    const temporary = this.temporary()
    return [js.assign(temporary, code), temporary]
  }

  /** Evaluates `code` now, among `steps`, and gives the variable that holds its value. */
  save(code: js.Expression, steps: js.Expression[]): js.Expression {
    if (code.type === 'Literal') return code
    const temporary = this.temporary()
    steps.push(js.assign(temporary, code))
    return temporary
  }

  /** An operation of the run time that gives a coroutine when it has to wait. */
  blocking(call: js.Expression): js.Expression {
    this.jsFunction.routine.calls(this.program.callGraph.blocking)
    return waitIfNeeded(call)
  }

  /** Notes where in the Go source a node comes from. */
  locate<Node extends js.Expression | js.Statement>(
    node: Node,
    { start }: Pick<Span, 'start'>,
    runsDeferred = false,
  ): Node {
    const { source, functionName } = this.surroundings
    const located = node as Node & { origin?: Origin }
    if (source) located.origin ??= { source, offset: start, functionName, runsDeferred }
    return node
  }
}
