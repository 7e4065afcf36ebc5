/** The statements of the syntax tree. The checker fills in the optional fields. */
import type { Variable } from '../2-check/types/entities.js'
import type { LocalDeclaration } from './declaration-nodes.js'
import type { ArithmeticOperator, Call, Expression, Identifier, Span } from './expression-nodes.js'

export interface Block extends Span {
  readonly kind: 'Block'
  readonly statements: readonly Statement[]
}

/** One `const`, `var` or `type`, with all that its parentheses hold. */
export interface DeclarationStatement extends Span {
  readonly kind: 'DeclarationStatement'
  readonly declarations: readonly LocalDeclaration[]
}

export interface ExpressionStatement extends Span {
  readonly kind: 'ExpressionStatement'
  readonly expression: Expression
}

export interface Send extends Span {
  readonly kind: 'Send'
  readonly channel: Expression
  readonly value: Expression
}

export interface IncrementOrDecrement extends Span {
  readonly kind: 'IncrementOrDecrement'
  readonly operator: '++' | '--'
  readonly target: Expression
}

/** `=`, or `:=` if it `declares`. Then each target is an identifier. */
export interface Assignment extends Span {
  readonly kind: 'Assignment'
  readonly declares: boolean
  readonly targets: readonly Expression[]
  readonly values: readonly Expression[]
}

/** `+=` and its like. */
export interface CompoundAssignment extends Span {
  readonly kind: 'CompoundAssignment'
  readonly operator: ArithmeticOperator
  readonly target: Expression
  readonly value: Expression
}

export interface GoOrDefer extends Span {
  readonly kind: 'Go' | 'Defer'
  readonly call: Call
}

export interface Return extends Span {
  readonly kind: 'Return'
  readonly values: readonly Expression[]
}

export interface Branch extends Span {
  readonly kind: 'Branch'
  readonly keyword: 'break' | 'continue' | 'goto' | 'fallthrough'
  readonly label: Identifier | undefined
  /** The loop, switch or select of a `break` or `continue`, and the `Labeled` of a `goto`. */
  target?: Statement
}

export interface Labeled extends Span {
  readonly kind: 'Labeled'
  readonly label: Identifier
  /** An empty block if nothing follows the label. */
  readonly statement: Statement
  isGotoTarget?: boolean
}

export interface If extends Span {
  readonly kind: 'If'
  readonly init: SimpleStatement | undefined
  readonly condition: Expression
  readonly body: Block
  readonly otherwise: If | Block | undefined
}

export interface Switch extends Span {
  readonly kind: 'Switch'
  readonly init: SimpleStatement | undefined
  readonly tag: Expression | undefined
  readonly clauses: readonly CaseClause[]
}

/** `switch init; name := subject.(type)` */
export interface TypeSwitch extends Span {
  readonly kind: 'TypeSwitch'
  readonly init: SimpleStatement | undefined
  readonly name: Identifier | undefined
  readonly subject: Expression
  readonly clauses: readonly CaseClause[]
}

export interface CaseClause extends Span {
  readonly kind: 'CaseClause'
  /** Empty for `default`. */
  readonly cases: readonly Expression[]
  readonly statements: readonly Statement[]
  /** This clause's own variable for the name of a type switch. */
  variable?: Variable
}

export interface Select extends Span {
  readonly kind: 'Select'
  readonly clauses: readonly SelectClause[]
}

export interface SelectClause extends Span {
  readonly kind: 'SelectClause'
  /** Undefined for `default`. */
  readonly communication: Send | ExpressionStatement | Assignment | undefined
  readonly statements: readonly Statement[]
}

export interface For extends Span {
  readonly kind: 'For'
  readonly init: SimpleStatement | undefined
  readonly condition: Expression | undefined
  readonly post: SimpleStatement | undefined
  readonly body: Block
}

export interface Range extends Span {
  readonly kind: 'Range'
  readonly declares: boolean
  readonly key: Expression | undefined
  readonly value: Expression | undefined
  readonly subject: Expression
  readonly body: Block
}

export type SimpleStatement =
  ExpressionStatement | Send | IncrementOrDecrement | Assignment | CompoundAssignment

/** Empty statements are left out of the tree. */
export type Statement =
  | SimpleStatement
  | Block
  | DeclarationStatement
  | GoOrDefer
  | Return
  | Branch
  | Labeled
  | If
  | Switch
  | TypeSwitch
  | Select
  | For
  | Range
