/** The declarations of the syntax tree. Those in one pair of parentheses are separate nodes. */
import type { SourceFile } from '../../errors/source-file.js'
import type { Expression, FieldGroup, FunctionType, Identifier, Span } from './expression-nodes.js'
import type { Block } from './statement-nodes.js'

export interface File {
  /** All offsets below this node are in this text. */
  readonly source: SourceFile
  /** Undefined for a script, which has no package clause. */
  readonly packageName: Identifier | undefined
  readonly imports: readonly Import[]
  readonly declarations: readonly Declaration[]
  /** The comments such as `//go:embed a.txt`, in order. */
  readonly directives: readonly Directive[]
}

export interface Directive extends Span {
  /** Without the slashes. */
  readonly text: string
}

export interface Import extends Span {
  readonly kind: 'Import'
  /** It may be `.` or `_`. */
  readonly name: Identifier | undefined
  readonly path: string
  /** For one that nobody wrote: it yields to any other use of its name, and may go unused. */
  readonly isImplicit?: boolean
}

export interface ConstantDeclaration extends Span {
  readonly kind: 'ConstantDeclaration'
  readonly names: readonly Identifier[]
  /** A line that repeats an earlier one shares that line's type and values. */
  readonly declaredType: Expression | undefined
  readonly values: readonly Expression[]
  readonly iota: number
}

export interface VariableDeclaration extends Span {
  readonly kind: 'VariableDeclaration'
  readonly names: readonly Identifier[]
  readonly declaredType: Expression | undefined
  readonly values: readonly Expression[]
}

export interface TypeDeclaration extends Span {
  readonly kind: 'TypeDeclaration'
  readonly name: Identifier
  readonly typeParameters: readonly FieldGroup[]
  readonly isAlias: boolean
  readonly declaredType: Expression
}

export interface FunctionDeclaration extends Span {
  readonly kind: 'FunctionDeclaration'
  readonly name: Identifier
  readonly receiver: FieldGroup | undefined
  readonly typeParameters: readonly FieldGroup[]
  readonly signature: FunctionType
  /** Undefined for a native function. In a file parsed lazily, reading this parses the body. */
  readonly body: Block | undefined
}

export type LocalDeclaration = ConstantDeclaration | VariableDeclaration | TypeDeclaration
export type Declaration = LocalDeclaration | FunctionDeclaration
