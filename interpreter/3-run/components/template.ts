import type { Site, SourceFile } from '../../errors/source-file.js'
import { NOTHING, type Asset, type Content } from '../../vdom/content.js'
import { openAssets } from '../../vdom/open.js'
import type { Fragment } from '../markup/fragment.js'
import type { Scope } from '../markup/scope.js'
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

/** What a running app needs to know of a file's code, whatever its language. */
export interface FileCode {
  /** Where a fault of the component as a whole is shown. */
  readonly site: Site
  readonly references: readonly Reference[]
  /** For each tag that names something in the script, a function that gives the class or throws. */
  readonly scriptComponents: readonly (() => ComponentClass)[]
  /** The members that it reads from its component. A parent may set those that are not declared. */
  readonly membersRead: readonly string[]
  /** Whether its fields read numbers from text themselves, which may be more exact. */
  readonly hasTypedFields?: boolean
  /** Looks for mistakes that show only against an instance. It is called before every build. */
  checkAgainst(component: object): void
}

/** What a file's styles define under a name that the whole page shares, such as `@keyframes pulse`. */
export interface GlobalRule {
  readonly site: Site
  /** The definitions, without their layout. */
  readonly bodies: Set<string>
}

/** A compiled `.vugu` file. */
export class Template<Code extends FileCode = FileCode> {
  markup!: Fragment
  assets?: Fragment
  /** Whether a `<script src>` is among its assets. */
  loadsScripts = false
  globalRules!: ReadonlyMap<string, GlobalRule>
  /** The tags that are components if they are registered, in lower case. */
  readonly tags = new Set<string>()
  /** The class of a registered tag; null while that is loading. */
  findTag: (tag: string) => ComponentClass | null | undefined = () => undefined

  /** These are known once the script has run. */
  type!: ComponentClass
  setup: unknown
  /** The template that a newer version of the file gave. */
  successor?: Template

  #staticAssets?: readonly Asset[]

  constructor(
    readonly source: SourceFile,
    readonly code: Code,
    /** `MyLine` for my-line.vugu. */
    readonly className: string,
  ) {}

  get site(): Site {
    return this.code.site
  }

  buildAssets(scope: Scope): readonly Asset[] {
    if (this.#staticAssets || !this.assets) return this.#staticAssets ?? NOTHING
    const assets = openAssets(this.assets.build(scope, undefined) as Content)
    if (!this.assets.holes.length) this.#staticAssets = assets
    return assets
  }
}
