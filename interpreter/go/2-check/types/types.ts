/** Go's types. An alias leaves no trace here. Compare types with `identical`, never with `===`. */
import type { Direction } from '../../1-parse/nodes.js'
import type { Field, Func, TypeName, Variable } from './entities.js'

export type BasicName =
  | 'invalid'
  | 'bool'
  | 'string'
  | `${'int' | 'uint'}${'' | 8 | 16 | 32 | 64}`
  | 'uintptr'
  | `float${32 | 64}`
  | `untyped ${'bool' | 'int' | 'rune' | 'float' | 'string' | 'nil'}`

export interface Basic {
  readonly kind: 'basic'
  /** `byte` is named `uint8`, and `rune` is named `int32`. */
  readonly name: BasicName
  readonly category: 'invalid' | 'boolean' | 'string' | 'integer' | 'float' | 'nil'
  /** The width of a typed number, and else 0. */
  readonly bits: number
  readonly isUnsigned: boolean
  readonly isUntyped: boolean
  /** `byte` or `rune`, for messages. */
  readonly alias?: string
}

export interface Pointer {
  readonly kind: 'pointer'
  readonly element: Type
}

export interface ArrayOf {
  readonly kind: 'array'
  readonly length: number
  readonly element: Type
}

export interface SliceOf {
  readonly kind: 'slice'
  readonly element: Type
}

export interface MapOf {
  readonly kind: 'map'
  readonly key: Type
  readonly element: Type
}

export interface Channel {
  readonly kind: 'channel'
  readonly direction: Direction
  readonly element: Type
}

export interface Struct {
  readonly kind: 'struct'
  readonly fields: readonly Field[]
}

/** A method's receiver is not part of it: see `Func`. */
export interface Signature {
  readonly kind: 'signature'
  /** Empty but for a generic function that is not yet instantiated. */
  readonly typeParameters: readonly TypeParameter[]
  /** The variables that the body uses. One without a name is named ''. */
  readonly parameters: readonly Variable[]
  readonly results: readonly Variable[]
  /** If so, the last parameter is a slice. */
  readonly isVariadic: boolean
}

/** As written. `typeSetOf` gives all of its methods. */
export interface Interface {
  readonly kind: 'interface'
  readonly ownMethods: readonly Func[]
  /** Each is a union. A plain embedded type is a union of one term. */
  readonly embedded: readonly (readonly Term[])[]
  typeSet?: TypeSet
}

/** `T`, or `~T` */
export interface Term {
  readonly type: Type
  readonly hasTilde: boolean
}

export interface TypeSet {
  /** Sorted by `id`. */
  readonly methods: readonly Func[]
  /** Undefined if any type will do. */
  readonly terms: readonly Term[] | undefined
  /** Whether it embeds `comparable`. */
  readonly needsComparable: boolean
}

/** The results of a call that has none, or several. */
export interface Tuple {
  readonly kind: 'tuple'
  readonly types: readonly Type[]
}

export interface TypeParameter {
  readonly kind: 'typeParameter'
  readonly entity: TypeName
  /** An interface that embeds the constraint as it was written. */
  constraint: Interface
}

/** A defined type, or an instance of one. Equal instances are one object. */
export class Named {
  readonly kind = 'named'
  /** The type as declared, which is this one unless it is an instance. */
  readonly origin: Named
  /** Those of the declaration. An instance has none. */
  typeParameters: readonly TypeParameter[] = []
  /** The instances of a declaration, by a hash of their arguments. */
  instances?: Map<string, Named[]>
  /** Finds the underlying type when that is first needed. It gives none while in a cycle. */
  findUnderlying?: () => Underlying | undefined
  /** Those declared with it as receiver, by `id`. `methodSet` also has those of an instance. */
  readonly methods = new Map<string, Func>()
  #underlying?: Underlying

  /**
   * @param outerArguments For a type declared in a generic function: what the type parameters of
   * that function stand for. Each instance of the function so has a type of its own.
   */
  constructor(
    readonly entity: TypeName,
    readonly outerArguments: readonly Type[] = [],
    readonly typeArguments: readonly Type[] = [],
    origin?: Named,
  ) {
    this.origin = origin ?? this
  }

  get underlying(): Underlying {
    return (this.#underlying ??= this.findUnderlying?.()) ?? INVALID
  }

  set underlying(type: Underlying) {
    this.#underlying = type
  }

  /** False while its declaration is still being read. */
  get isComplete(): boolean {
    return (this.#underlying ??= this.findUnderlying?.()) !== undefined
  }
}

/** The type of what has a fault that is already reported. It fits everywhere. */
export const INVALID: Basic = {
  kind: 'basic',
  name: 'invalid',
  category: 'invalid',
  bits: 0,
  isUnsigned: false,
  isUntyped: false,
}

export type Type =
  | Basic
  | Pointer
  | ArrayOf
  | SliceOf
  | MapOf
  | Channel
  | Struct
  | Signature
  | Interface
  | Tuple
  | TypeParameter
  | Named

export type Underlying = Exclude<Type, Named>

/** A type parameter stays itself. */
export const underlying = (type: Type): Underlying =>
  type.kind === 'named' ? type.underlying : type

export const pointerTo = (element: Type): Pointer => ({ kind: 'pointer', element })

export const sliceOf = (element: Type): SliceOf => ({ kind: 'slice', element })
