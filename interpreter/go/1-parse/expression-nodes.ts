/** The expressions and types of the syntax tree. The checker fills in the optional fields. */
import type { Constant } from '../2-check/constants/constant.js'
import type { Entity } from '../2-check/types/entities.js'
import type { Selection } from '../2-check/types/lookup.js'
import type { Type } from '../2-check/types/types.js'
import type { Block } from './statement-nodes.js'

/** Offsets in the whole `SourceFile`. `end` is just past the last character. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** What an expression stands for. Only a `variable` is addressable. */
export type Mode =
  'invalid' | 'void' | 'builtin' | 'type' | 'constant' | 'nil' | 'variable' | 'mapElement' | 'value'

interface Checked extends Span {
  mode?: Mode
  /**
   * An untyped operand, `nil` too, has the type that its context gives it. Only the parts of a
   * constant expression stay untyped. A call with no result, or with several, has a tuple.
   */
  type?: Type
  /** Set for a constant, whose parts then need not be looked at. */
  value?: Constant
  /** Set for an index, assertion or receive, and its parentheses, if it also gives a boolean. */
  commaOk?: boolean
}

export interface Identifier extends Checked {
  readonly kind: 'Identifier'
  readonly name: string
  /** What it names or declares. A `_` that is assigned to has none. */
  entity?: Entity
  /** Whether it declares `entity`, which a name on the left of `:=` may not. */
  declares?: boolean
  /** For a generic function: all of its type arguments, written or inferred. */
  typeArguments?: readonly Type[]
}

export interface Literal extends Checked {
  readonly kind: 'Literal'
  readonly form: 'integer' | 'float' | 'rune' | 'string'
  /** The digits of a number, the code point of a rune in decimal, or the bytes of a string. */
  readonly text: string
}

export interface CompositeLiteral extends Checked {
  readonly kind: 'CompositeLiteral'
  /** Where it is left out and stands for `&T`, the checked `type` is the pointer. */
  readonly literalType: Expression | undefined
  readonly elements: readonly Element[]
}

export interface Element extends Span {
  readonly kind: 'Element'
  readonly key: Expression | undefined
  readonly value: Expression
  /** Its place among the fields of a struct, or in an array or a slice. */
  index?: number
}

export interface FunctionLiteral extends Checked {
  readonly kind: 'FunctionLiteral'
  readonly signature: FunctionType
  readonly body: Block
}

export interface Parenthesized extends Checked {
  readonly kind: 'Parenthesized'
  readonly operand: Expression
}

export interface Selector extends Checked {
  readonly kind: 'Selector'
  readonly operand: Expression
  readonly member: Identifier
  /** Not set for `package.Name`, where `member` is checked as any other identifier. */
  selection?: Selection
}

/** An element, or else an instance if `operand` is a generic function or type. */
export interface Index extends Checked {
  readonly kind: 'Index'
  readonly operand: Expression
  readonly indices: readonly Expression[]
}

export interface Slice extends Checked {
  readonly kind: 'Slice'
  readonly operand: Expression
  readonly low: Expression | undefined
  readonly high: Expression | undefined
  readonly max: Expression | undefined
}

export interface TypeAssertion extends Checked {
  readonly kind: 'TypeAssertion'
  readonly operand: Expression
  /** Undefined for `.(type)`, which a checked tree never holds. */
  readonly asserted: Expression | undefined
}

/** A conversion if the mode of `callee` is `type`, and a built-in if that is `builtin`. */
export interface Call extends Checked {
  readonly kind: 'Call'
  readonly callee: Expression
  readonly arguments: readonly Expression[]
  /** Whether `...` follows the last argument. */
  readonly spreads: boolean
}

/** `*` makes a pointer type too. `~` occurs only in constraints. */
export type UnaryOperator = '+' | '-' | '!' | '^' | '*' | '&' | '<-' | '~'

export interface Unary extends Checked {
  readonly kind: 'Unary'
  readonly operator: UnaryOperator
  readonly operand: Expression
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '&^' | '<<' | '>>'
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>='
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '&&' | '||'

export interface Binary extends Checked {
  readonly kind: 'Binary'
  readonly operator: BinaryOperator
  readonly operatorStart: number
  readonly left: Expression
  readonly right: Expression
}

export interface ArrayType extends Checked {
  readonly kind: 'ArrayType'
  /** Undefined for `[...]T`. */
  readonly length: Expression | undefined
  readonly element: Expression
}

export interface SliceType extends Checked {
  readonly kind: 'SliceType'
  readonly element: Expression
}

export interface MapType extends Checked {
  readonly kind: 'MapType'
  readonly key: Expression
  readonly element: Expression
}

export type Direction = 'both' | 'send' | 'receive'

export interface ChannelType extends Checked {
  readonly kind: 'ChannelType'
  readonly direction: Direction
  readonly element: Expression
}

/** Fields, parameters or type parameters that share a type, or one element of an interface. */
export interface FieldGroup extends Span {
  readonly kind: 'FieldGroup'
  readonly names: readonly Identifier[]
  readonly fieldType: Expression
  readonly tag?: string
}

export interface FunctionType extends Checked {
  readonly kind: 'FunctionType'
  readonly parameters: readonly FieldGroup[]
  readonly results: readonly FieldGroup[]
  /** Whether `...` stands before the type of the last parameter. */
  readonly isVariadic: boolean
}

export interface StructType extends Checked {
  readonly kind: 'StructType'
  readonly fields: readonly FieldGroup[]
}

export interface InterfaceType extends Checked {
  readonly kind: 'InterfaceType'
  /** A method has one name and a `FunctionType`. What is embedded has no name. */
  readonly elements: readonly FieldGroup[]
}

/** Types are expressions too, as only the checker can tell `a[b]` or `*p` from a type. */
export type Expression =
  | Identifier
  | Literal
  | CompositeLiteral
  | FunctionLiteral
  | Parenthesized
  | Selector
  | Index
  | Slice
  | TypeAssertion
  | Call
  | Unary
  | Binary
  | ArrayType
  | SliceType
  | MapType
  | ChannelType
  | FunctionType
  | StructType
  | InterfaceType
