import type { CodeUnit } from '../../javascript/2-translate/code-unit.js'
import type { Expression } from '../../javascript/3-run/expression.js'
import type { Site, SourceFile } from '../../errors/source-file.js'
import type { Fragment } from '../markup/fragment.js'
import type { Scope } from '../markup/scope.js'
import { NOTHING, type Asset, type Content } from '../../vdom/content.js'
import { openAssets } from '../../vdom/open.js'
import type { ComponentClass } from './component-class.js'

/** A `<main:Name>` that the script does not declare, so that the loader has to find it. */
export interface Reference {
  readonly tag: string
  readonly name: string
  readonly site: Site
  /** The names that its file may have, beside this one, in the order to try them. */
  readonly files: readonly string[]
  found?: () => ComponentClass | null | undefined
}

/** A compiled `.vugu` file. */
export class Template {
  markup!: Fragment
  assets?: Fragment
  readonly references: Reference[] = []
  /** The tags that are components if they are registered, in lower case. */
  readonly tags = new Set<string>()
  /** For each tag that names something in the script, a function that gives the class or throws. */
  readonly scriptChecks: (() => ComponentClass)[] = []
  /** The class of a registered tag; null while that is loading. */
  findTag: (tag: string) => ComponentClass | null | undefined = () => undefined

  /** These are known once the script has run. */
  type!: ComponentClass
  setup: unknown
  /** The template that a newer version of the file gave. */
  successor?: Template

  #unchecked?: readonly Expression[]
  #staticAssets?: readonly Asset[]

  constructor(
    readonly source: SourceFile,
    readonly unit: CodeUnit,
    /** `MyLine` for my-line.vugu. */
    readonly className: string,
    /** Where a fault of the component as a whole is shown. */
    readonly site: Site,
  ) {
    this.#unchecked = unit.expressions
  }

  /** Looks for mistakes that show only against an instance, until one instance has passed. */
  checkAgainst(component: object): void {
    if (!this.#unchecked) return
    for (const expression of this.#unchecked) expression.checkAgainst(component)
    for (const expression of this.#unchecked) expression.warnOfTypos(component)
    this.#unchecked = undefined
  }

  buildAssets(scope: Scope): readonly Asset[] {
    if (this.#staticAssets || !this.assets) return this.#staticAssets ?? NOTHING
    const assets = openAssets(this.assets.build(scope, undefined) as Content)
    if (!this.assets.holes.length) this.#staticAssets = assets
    return assets
  }
}
