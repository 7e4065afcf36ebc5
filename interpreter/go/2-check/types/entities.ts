/** What identifiers name. */
import type { Site } from '../../../errors/source-file.js'
import type { Expression, File, FunctionDeclaration, Import } from '../../1-parse/nodes.js'
import type { Constant } from '../constants/constant.js'
import { INVALID, type Signature, type Type, type TypeParameter } from './types.js'

export interface Package {
  readonly path: string
  readonly name: string
  /** Whether it ships with the library. */
  readonly isTrusted: boolean
  readonly files: readonly File[]
  /** All that it declares at its top level, but for methods, `init` and `_`. */
  readonly members: Map<string, Entity>
  /** In the order of the source, with those named `_`. */
  readonly variables: Variable[]
  readonly initFunctions: Func[]
  readonly imports: Package[]
}

export const isExported = (name: string): boolean =>
  name < '\x80' ? name >= 'A' && name < '[' : /^\p{Lu}/u.test(name)

/** Tells fields and methods apart: unexported names of two packages are never the same. */
export const idOf = (name: string, owner: Package | undefined): string =>
  isExported(name) ? name : `${name} ${owner?.path ?? ''}`

abstract class Declared<OwnType extends Type = Type> {
  /** Checks the declaration, if that is still to do. Reading `type` or `value` calls it. */
  resolve: (() => void) | undefined = undefined
  isUsed = false
  isPackageLevel = false
  #type: Type

  /** What is predeclared has no `owner` and no `site`. */
  constructor(
    readonly name: string,
    readonly owner?: Package,
    readonly site?: Site,
    type: Type = INVALID,
  ) {
    this.#type = type
  }

  get type(): OwnType {
    this.resolve?.()
    return this.#type as OwnType
  }

  set type(type: OwnType) {
    this.#type = type
  }
}

export class NamedConstant extends Declared {
  readonly kind = 'constant'
  #value?: Constant

  get value(): Constant | undefined {
    this.resolve?.()
    return this.#value
  }

  set value(value: Constant | undefined) {
    this.#value = value
  }
}

/** A defined type, an alias or a type parameter. */
export class TypeName extends Declared {
  readonly kind = 'type'
}

/** Gives package-level variables their values. It has several only for `var a, b = f()`. */
export interface Initializer {
  readonly variables: readonly Variable[]
  readonly value: Expression
  /** The package-level variables, functions and methods of its own package that `value` names. */
  readonly references: Set<Variable | Func>
}

/** The three flags hold once all code that can see the variable is checked. */
export class Variable extends Declared {
  readonly kind = 'variable'
  /** Whether `&`, a method call or slicing takes the address of it, or of a part of it. */
  isAddressed = false
  /** Whether a function literal uses it from outside. */
  isCaptured = false
  /** Whether it, or a field or array element of it, is assigned after its declaration. */
  isReassigned = false
  /** At the level of a package. Its value is checked once `type` has been read. */
  initializer: Initializer | undefined = undefined
}

/** A declared function or method, or the method of an interface. */
export class Func extends Declared<Signature> {
  readonly kind = 'function'
  /** For the method of an instance: the method as declared, which alone has the fields below. */
  origin: Func = this
  /** Undefined for the method of an interface. Take its body from `checkedBody`. */
  declaration?: FunctionDeclaration
  /** These two are set once `type` has been read. The receiver's type parameters are its own. */
  receiver?: Variable
  receiverTypeParameters: readonly TypeParameter[] = []
  /** Also set on the method of an instance. */
  hasPointerReceiver = false
  /** As for an `Initializer`. Filled when the body is checked. */
  references?: Set<Variable | Func>
  /** Checks the body, if that is still to do. */
  checkBody?: () => void

  get id(): string {
    return idOf(this.name, this.owner)
  }

  /** Undefined for a native function. Throws the first fault of a body that is checked lazily. */
  get checkedBody(): FunctionDeclaration['body'] {
    this.origin.checkBody?.()
    return this.origin.declaration?.body
  }
}

export interface Field {
  readonly kind: 'field'
  readonly name: string
  /** See `idOf`. */
  readonly id: string
  readonly owner: Package
  readonly type: Type
  readonly isEmbedded: boolean
  /** Bytes, as in a constant. Empty if it has none. */
  readonly tag: string
}

export class PackageName extends Declared {
  readonly kind = 'package'
  /** Undefined if the import failed. */
  imported?: Package
  declaration?: Import
}

/** A built-in function, `nil` or `iota`. */
export class Builtin extends Declared {
  readonly kind = 'builtin'
}

export type Entity = NamedConstant | TypeName | Variable | Func | PackageName | Builtin
