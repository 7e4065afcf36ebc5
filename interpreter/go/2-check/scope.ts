/** A block of the source: the names that it declares, and all that a check needs to know there. */
import type { Site, SourceFile } from '../../errors/source-file.js'
import type { Identifier, Node, Span } from '../1-parse/nodes.js'
import type { Details, GoCode } from '../errors/catalogue.js'
import type { Checker } from './checker.js'
import { describeOperand, type Operand } from './operands.js'
import type { Entity, Func, Package, PackageName, Variable } from './types/entities.js'
import { mentions } from './types/parts.js'
import { isInvalid } from './types/predicates.js'
import { typeToString, type Qualifier } from './types/type-text.js'
import type { Signature, Type, TypeParameter } from './types/types.js'
import { UNIVERSE } from './types/universe.js'

export interface EnclosingFunction {
  readonly signature: Signature
  /** Those of the top-level function, or of its receiver. */
  readonly typeParameters: readonly TypeParameter[]
}

type Describable = Type | Operand | Node
/** Where a message takes a text, it may be given the thing to describe. */
type Loose<Parts> = {
  [Index in keyof Parts]: Parts[Index] | (string extends Parts[Index] ? Describable : never)
}

const LONGEST_QUOTE = 60

export class Scope {
  function: EnclosingFunction | undefined
  iota: number | undefined
  /** Gathers what the top-level declaration depends on, for the order of initialization. */
  references: Set<Variable | Func> | undefined
  /** Takes the place of every fault in this scope. */
  reportsAt: Span | undefined
  /** Those of the file. */
  readonly dotImports: PackageName[]
  #entities: Map<string, Entity> | undefined

  /** The scope of a file has no `parent`. The package and the universe lie beyond it. */
  constructor(
    readonly checker: Checker,
    readonly source: SourceFile,
    readonly parent?: Scope,
  ) {
    this.function = parent?.function
    this.iota = parent?.iota
    this.references = parent?.references
    this.dotImports = parent?.dotImports ?? []
  }

  get owner(): Package {
    return this.checker.owner
  }

  nested(): Scope {
    return new Scope(this.checker, this.source, this)
  }

  own(name: string): Entity | undefined {
    return this.#entities?.get(name)
  }

  add(name: string, entity: Entity): void {
    ;(this.#entities ??= new Map()).set(name, entity)
  }

  /** Notes a use of a variable from a function literal inside its function. */
  find(name: string, from: Scope = this): Entity | undefined {
    const entity = this.#entities?.get(name)
    if (!entity)
      return this.parent
        ? this.parent.find(name, from)
        : (this.owner.members.get(name) ?? UNIVERSE.get(name))
    if (entity.kind === 'variable' && this.function && this.function !== from.function)
      entity.isCaptured = true
    return entity
  }

  /** The nearest come first. */
  visibleNames(): string[] {
    const outer = this.parent?.visibleNames() ?? [...this.owner.members.keys(), ...UNIVERSE.keys()]
    return [...(this.#entities?.keys() ?? []), ...outer]
  }

  /** Makes the entity that `name` declares, without bringing it into scope. */
  create<Kind extends Entity>(
    Class: new (...values: ConstructorParameters<typeof Variable>) => Kind,
    name: Identifier,
    type?: Type,
  ): Kind {
    name.declares = true
    name.type = type
    return (name.entity = new Class(name.name, this.owner, this.source.at(name.start), type))
  }

  declare(entity: Entity): void {
    if (entity.name === '_') return
    const earlier = this.own(entity.name)
    if (earlier) this.reportRedeclared(entity, earlier.site!)
    else this.add(entity.name, entity)
  }

  /** Brings a variable into scope, which the function then should use. */
  declareLocal(variable: Variable): void {
    this.declare(variable)
    if (!this.checker.isLazy && variable.name !== '_') this.checker.locals.push(variable)
  }

  reportRedeclared(entity: Entity, { source, offset }: Site): void {
    const line = `line ${source.lines.position(offset).line}`
    const place = source === entity.site?.source ? line : `${line} of ${source.name}`
    this.checker.report('go-redeclared', entity.site, entity.name, place)
  }

  get qualify(): Qualifier {
    return (owner) => (owner === this.owner ? '' : owner.name)
  }

  describe(thing: Describable): string {
    if ('node' in thing) return describeOperand(this, thing)
    if (!('start' in thing)) return typeToString(thing, this.qualify)
    const text = this.source.text.slice(
      thing.start,
      Math.min(thing.end, thing.start + LONGEST_QUOTE + 1),
    )
    return text.length > LONGEST_QUOTE || text.includes('\n')
      ? `${text.split('\n')[0].trimEnd()}…`
      : text
  }

  /** Says nothing about a type that is broken, as its fault is already reported. */
  report<Code extends GoCode>(
    code: Code,
    { start }: Pick<Span, 'start'>,
    ...details: Loose<Details<Code>>
  ): undefined {
    const parts = details as unknown as (Describable | string | number | undefined)[]
    const isBroken = (part: (typeof parts)[number]): boolean =>
      typeof part === 'object' &&
      !('start' in part) &&
      mentions('node' in part ? part.type : part, isInvalid)
    if (this.checker.errors.length && parts.some(isBroken)) return
    const texts = parts.map((part) => (typeof part === 'object' ? this.describe(part) : part))
    this.checker.report(
      code,
      this.source.at(this.reportsAt?.start ?? start),
      ...(texts as Details<Code>),
    )
  }
}
