import type { Site } from '../../../errors/source-file.js'
import type { Scope } from '../../2-check/scope.js'
import {
  isExported,
  Variable,
  type Entity,
  type Field,
  type Package,
} from '../../2-check/types/entities.js'
import { allMembers } from '../../2-check/types/lookup.js'
import { INVALID, pointerTo, type Type } from '../../2-check/types/types.js'
import type { ComponentFile } from '../1-gather/component-file.js'
import type { Dialect } from '../1-gather/dialect.js'
import type { VuguPackage } from '../1-gather/read-package.js'
import type { GoApp } from '../4-run/go-app.js'
import { Controls } from './controls.js'
import { Level } from './level.js'
import { warnOfIdleHooks } from './mistakes.js'
import { Piece } from './piece.js'

/** What all the markup of a program has in common. */
export interface Shared {
  readonly app: GoApp
  readonly dialect: Dialect
  /** Whether all passes of a loop share its variables, if it does not ask for copies. */
  readonly sharesLoopVariables: boolean
  /** The tags that Vugu 0.1 may find in its registry. */
  readonly registeredTags: ReadonlySet<string>
  /** The package `vugu`, as it is written for all versions. */
  readonly vugu: Package
  /** Whether any handler has used its `event`. */
  readsEvents: boolean
}

/** The code in the markup of one file. It is gathered as the file compiles, and checked with its package. */
export class MarkupUnit {
  readonly top = new Level()
  readonly pieces: Piece[] = []
  /** `*T`, once it is checked. */
  type: Type = INVALID
  readonly controls: Controls
  readonly #checks: (() => void)[] = []

  constructor(
    readonly file: ComponentFile,
    readonly own: VuguPackage,
    readonly shared: Shared,
  ) {
    this.controls = new Controls(file.markup)
  }

  /** A member of the package `vugu`, exported or not. */
  library<Member extends Entity>(name: string): Member {
    return this.shared.vugu.members.get(name) as Member
  }

  /** Whether JavaScript may give the component a value that is not plainly a string, a number, a bool or a slot. */
  get takesJson(): boolean {
    const isPlain = ({ type }: Field): boolean =>
      type.kind === 'basic' || type === this.library('Builder').type
    const fields = allMembers(this.type).filter((member) => member.kind === 'field')
    return (
      this.shared.dialect.api === 1 ||
      fields.some((field) => isExported(field.name) && !isPlain(field))
    )
  }

  /** The checks run in the order in which they were added. One may add more. */
  later(check: () => void): void {
    this.#checks.push(check)
  }

  add(
    level: Level | undefined,
    site: Site,
    check: (piece: Piece) => void,
    isInBuild = true,
  ): Piece {
    const piece = new Piece(level ?? this.top, site, isInBuild)
    this.pieces.push(piece)
    this.later(() => check(piece))
    return piece
  }

  check(fileScope: Scope): void {
    const { typeName, source } = this.file
    const scope = (this.top.scope = fileScope.nested())
    const pointer = (name: string): Type => {
      const entity = scope.owner.members.get(name)
      return entity?.kind === 'type' ? pointerTo(entity.type) : INVALID
    }
    this.type = pointer(typeName)
    const variables =
      this.shared.dialect.api === 1
        ? { comp: this.type, data: pointer(`${typeName}Data`) }
        : { c: this.type }
    this.top.stored = Object.entries(variables).map(
      ([name, type]) => new Variable(name, scope.owner, source.at(0), type),
    )
    for (const variable of this.top.stored) scope.declare(variable)
    for (const check of this.#checks) check()
    if (this.shared.dialect.hasHooks && this.type !== INVALID) warnOfIdleHooks(this, scope)
  }
}
