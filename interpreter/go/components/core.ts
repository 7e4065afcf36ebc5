import type { ParsedElement } from '../../1-read/nodes.js'
import type { compileSections, readSections } from '../../2-compile/compile-file.js'
import type { CompileOptions } from '../../2-compile/context.js'
import type { BuildEnv } from '../../3-run/components/build-env.js'
import type { BuildResults } from '../../3-run/components/build-out.js'
import type {
  bindTemplate,
  isComponent,
  templateOf,
} from '../../3-run/components/component-class.js'
import type { propsOf } from '../../3-run/components/fields.js'
import type { buildTemplate } from '../../3-run/components/hand-written.js'
import type { Named, Placement } from '../../3-run/components/inputs.js'
import type { Template } from '../../3-run/components/template.js'
import type { placesOf } from '../../3-run/components/watch-fields.js'
import type { SourceFile } from '../../errors/source-file.js'
import type { fault, VuguError } from '../../errors/vugu-error.js'
import type { PageNodes } from '../../vdom/content.js'
import type { HTML } from '../../vdom/markup.js'
import type { VGNode } from '../../vdom/vgnode.js'
import type { Evaluator } from '../translate.js'

/** The running copy of the library. go.js is bundled apart from it, and so is handed what it needs. */
export interface Core {
  readonly readSections: typeof readSections
  readonly compileSections: typeof compileSections
  readonly bindTemplate: typeof bindTemplate
  readonly buildTemplate: typeof buildTemplate
  readonly isComponent: typeof isComponent
  readonly templateOf: typeof templateOf
  readonly propsOf: typeof propsOf
  readonly placesOf: typeof placesOf
  readonly fault: typeof fault
  readonly STANDARD_ELEMENTS: ReadonlySet<string>
  readonly HTML: typeof HTML
  readonly BuildEnv: typeof BuildEnv
  readonly PageNodes: typeof PageNodes
  readonly VGNode: typeof VGNode
  readonly StaticRenderer: new () => { render(results: BuildResults): string }
  /** Sets the inputs of a tag as JavaScript's fields. */
  fieldSetter(anyCase: boolean, slots: readonly Named[]): Placement['createInputs']
  isGoScript(asset: ParsedElement): boolean
  /** The JavaScript one, if there is one. */
  findComponentScript(
    assets: readonly ParsedElement[],
    source: SourceFile,
  ): ParsedElement | undefined
  languagesOf(source: SourceFile): { hasGo: boolean; hasJavaScript: boolean }
  decodeFile(bytes: Uint8Array, name: string): string
  /** What the compiler needs to know of the page. */
  readonly pageOptions: Pick<CompileOptions, 'page' | 'isRegistered'>
  /** Tells a template of the registered tags, and the page of its styles. */
  enlist(template: Template): void
}

export interface PageRenderer {
  serve(env: BuildEnv): void
  render(results: BuildResults): unknown
  eventWait(): Promise<boolean>
}

/** What an app with components is given of the world outside. */
export interface AppHost extends Evaluator {
  readonly core: Core
  /** Whether the page has the app's HTML, which has to outlast a first build that fails. */
  readonly hydrates?: boolean
  /** @param keepsBox Whether the mount point stays a box in the layout, as it does in Vugu 0.1. */
  openRenderer(selector: string, keepsBox: boolean, results?: BuildResults): PageRenderer
  /** The first line of the last write to the standard error, which tells why a program has ended. */
  readonly lastError?: string
  report(fault: VuguError): void
  warn(warning: VuguError): void
}
