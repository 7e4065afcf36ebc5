// From the files of a package to a program with components, checked. Nothing of it runs here.
import type { Template } from '../../3-run/components/template.js'
import type { VuguError } from '../../errors/vugu-error.js'
import type { Package } from '../2-check/types/entities.js'
import { goFault, throwFirst } from '../errors/fault.js'
import type { FileTree } from '../loading/file-tree.js'
import { loadLibrary } from '../loading/library.js'
import { loadProgram, PER_PASS_VERSION, type Completed, type Loaded } from '../loading/load.js'
import { findModule, type Module } from '../loading/modules.js'
import { COMPONENT_PACKAGES } from '../packages/table.js'
import { asVuguReads } from './1-gather/as-vugu-reads.js'
import { VUGU } from './1-gather/component-file.js'
import { dialectOf } from './1-gather/dialect.js'
import { generate } from './1-gather/generate.js'
import { readPackage, type ReadOptions, type VuguPackage } from './1-gather/read-package.js'
import { GoProgram } from './2-check/go-program.js'
import { MarkupUnit, type Shared } from './2-check/markup-unit.js'
import { importJson } from './4-run/crossing.js'
import { GoApp } from './4-run/go-app.js'
import type { AppHost } from './core.js'

/** The package that an app begins with. */
export interface Entry extends ReadOptions {
  readonly folder: string
  readonly tree: FileTree
  /** What the package itself is read from, if that is not the whole folder. */
  readonly ownTree?: FileTree
  readonly runsMain: boolean
  /** What the relative URLs in the markup of a file start from. */
  baseOf(path: string): string | undefined
}

export interface LoadedApp extends Loaded {
  readonly shared: Shared
  readonly templates: readonly Template<GoProgram>[]
}

/** To Vugu, a directive that it does not know is a plain attribute, which does no harm. */
const IDLE_IN_VUGU = /^(unknown-directive|vue-syntax)$/

const isBuiltIn = (path: string): path is keyof typeof COMPONENT_PACKAGES =>
  Object.hasOwn(COMPONENT_PACKAGES, path)

async function builtInTree(path: keyof typeof COMPONENT_PACKAGES): Promise<FileTree> {
  const texts: Record<string, string> = (await COMPONENT_PACKAGES[path]()).default
  return {
    list: async () => Object.keys(texts),
    read: async (file) => new TextEncoder().encode(texts[file.slice(path.length + 1)]),
  }
}

function registeredTags(all: readonly VuguPackage[]): Set<string> {
  const texts = all.flatMap(({ files }) => files.map(({ source }) => source.text))
  const byHand = texts.flatMap(
    (text) => text.match(/(?<=RegisterComponentType\(\s*")[\w-]+/g) ?? [],
  )
  return new Set([
    ...byHand,
    ...all.flatMap(({ components }) => components.map(({ baseName }) => baseName)),
  ])
}

/** Does for each package what Vugu's generator would, and compiles its markup. */
class Generator {
  readonly templates: Template<GoProgram>[] = []
  shared!: Shared

  constructor(
    readonly entry: Entry,
    readonly host: AppHost,
    readonly module: Module,
    readonly vugu: Package,
  ) {}

  complete(own: VuguPackage, all: readonly VuguPackage[]): Completed {
    const { entry, vugu } = this
    const { dialect } = (this.shared ??= this.#share(all))
    const units = this.#compile(own)
    const older = {
      ...vugu,
      members: new Map(vugu.members).set('DOMEvent', vugu.members.get('domEvent')!),
    }
    return {
      folder: own.folder,
      // It comes first, so that what is declared twice is shown in a file that exists.
      files: [
        generate(own, dialect, entry.runsMain && own === all[0] ? all : undefined),
        ...own.files,
      ],
      view: (imported) => (imported === vugu && dialect.api < 3 ? older : imported),
      checkMore(scopes) {
        for (const unit of units) unit.check(scopes.get(unit.file.code)!)
      },
    }
  }

  #share(all: readonly VuguPackage[]): Shared {
    const { requirements, version } = this.module
    const dialect = dialectOf(all, requirements, this.entry.runsMain)
    return {
      app: new GoApp(this.host, dialect),
      dialect,
      sharesLoopVariables: version < PER_PASS_VERSION || version === Infinity,
      registeredTags: registeredTags(all),
      vugu: this.vugu,
      readsEvents: false,
    }
  }

  #compile(own: VuguPackage): MarkupUnit[] {
    const { shared, entry } = this
    const { core } = this.host
    const faults: VuguError[] = []
    const units = own.components.map((file) => {
      const { source } = file
      const unit = new MarkupUnit(file, own, shared)
      const { followsVugu } = shared.dialect
      const warn = source.onWarning ?? this.host.warn
      if (!followsVugu) file.warnings.forEach(warn)
      const markup = followsVugu ? asVuguReads(file, own, shared.dialect) : file.markup
      const template = core.compileSections(
        { ...file, markup },
        { begin: () => new GoProgram(unit) },
        {
          ...core.pageOptions,
          // Vugu leaves URLs as they are written, for the page to resolve.
          base: followsVugu && entry.runsMain ? undefined : entry.baseOf(source.name),
          anyCase: own.isInline,
          onFault: (fault) =>
            followsVugu && IDLE_IN_VUGU.test(fault.code) ? warn(fault) : faults.push(fault),
        },
      )
      this.templates.push(template)
      return unit
    })
    throwFirst(faults)
    return units
  }
}

/** Gets on with what a component is likely to need, for a caller that has to wait for the network anyway. */
export function warmUp(): void {
  // A failure shows when its turn comes.
  importJson().catch(() => {})
  loadLibrary(VUGU).catch(() => {})
}

export async function loadApp(entry: Entry, host: AppHost): Promise<LoadedApp> {
  const { core } = host
  const { folder, tree, onWarning } = entry
  const [first, module, vuguUnits] = await Promise.all([
    readPackage(core, entry.ownTree ?? tree, folder, entry),
    findModule(entry.ownTree ?? tree, folder),
    loadLibrary(VUGU),
  ])
  if (first.files.length === 0) throw goFault('go-no-files', undefined, folder)
  const generator = new Generator(entry, host, module, vuguUnits.at(-1)!.package)
  const loaded = await loadProgram(first, {
    tree,
    module,
    read: async (path) =>
      readPackage(core, isBuiltIn(path) ? await builtInTree(path) : tree, path, { onWarning }),
    builtInFolder: (path) => (isBuiltIn(path) ? path : undefined),
    complete: (own, all) => generator.complete(own, all),
    warn: onWarning ?? host.warn,
  })
  return { ...loaded, shared: generator.shared, templates: generator.templates }
}
