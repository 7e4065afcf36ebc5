// From the files of one package to all the packages of its program, checked.
import type { Site } from '../../errors/source-file.js'
import type { VuguError } from '../../errors/vugu-error.js'
import { versionAskedBy } from '../1-parse/build-constraints.js'
import { checkPackage } from '../2-check/check.js'
import type { CheckOptions } from '../2-check/checker.js'
import type { Func, Package } from '../2-check/types/entities.js'
import type { Unit } from '../3-emit/program.js'
import { goFault, throwFirst } from '../errors/fault.js'
import { readEmbedded } from './embed.js'
import type { FileTree } from './file-tree.js'
import { canonicalPath, isLibrary, loadLibrary } from './library.js'
import { foldersOf, versionOf, type Module } from './modules.js'
import type { Parsed } from './source-files.js'

/** The minor version of Go from which each pass of a loop has variables of its own. */
export const PER_PASS_VERSION = 22

/** A package with all its files, also those that are generated. */
export interface Completed extends Parsed, Pick<CheckOptions, 'checkMore'> {
  /** How it sees a package that it imports. */
  view?(imported: Package): Package
}

/** Where a program's own packages come from. */
export interface Sources<Own extends Parsed = Parsed> {
  readonly tree: FileTree
  readonly module: Module
  /** It has no files if the folder holds no package. */
  read(folder: string): Promise<Own>
  /** The folder of a package that comes with the library, and yet is read as the program's own. */
  builtInFolder?(importPath: string): string | undefined
  /** Called when all packages have been read. */
  complete?(own: Own, all: readonly Own[]): Completed
  warn(warning: VuguError): void
}

class Loader<Own extends Parsed> {
  readonly units = new Map<string, Unit>()
  readonly #found = new Map<string, Promise<Own | undefined>>()
  readonly #all: Own[] = []

  constructor(readonly sources: Sources<Own>) {}

  /** Reads all that a package leads to, side by side. A failure shows when its turn comes. */
  async readFrom(first: Own): Promise<void> {
    this.#follow(first)
    for (const reading of this.#found.values()) await reading.catch(() => {})
  }

  async check(path: string, own: Own, importers: string[]): Promise<Unit> {
    const { tree, module, warn } = this.sources
    const completed: Completed = this.sources.complete?.(own, this.#all) ?? own
    const { folder, files, checkMore, view } = completed
    for (const { source, imports } of files) {
      for (const each of imports)
        await this.#import(canonicalPath(each.path), source.at(each.start), [...importers, path])
    }
    const checked = checkPackage(path, files, {
      importPackage: (wanted) => {
        const imported = this.units.get(canonicalPath(wanted))?.package
        return imported && view ? view(imported) : imported
      },
      checkMore,
    })
    throwFirst(checked.errors)
    checked.warnings.forEach(warn)
    const version = await versionOf(tree, module, path, folder)
    const older = files
      .map(({ source }) => source)
      .filter(({ text }) => (versionAskedBy(text) ?? version) < PER_PASS_VERSION)
    const unit = {
      package: checked.package,
      isLibrary: false,
      sharingLoopVariables: new Set(older),
      natives: {},
      embedded: await readEmbedded(tree, folder, checked.package),
    }
    this.units.set(path, unit)
    return unit
  }

  #follow(own: Own): void {
    this.#all.push(own)
    for (const each of own.files.flatMap(({ imports }) => imports)) {
      const path = canonicalPath(each.path)
      void (isLibrary(path) ? loadLibrary(path) : this.#find(path)).catch(() => {})
    }
  }

  #find(path: string): Promise<Own | undefined> {
    const { sources } = this
    const search = async (): Promise<Own | undefined> => {
      const builtIn = sources.builtInFolder?.(path)
      for (const folder of builtIn ? [builtIn] : foldersOf(sources.module, path)) {
        const own = await sources.read(folder)
        if (own.files.length === 0) continue
        this.#follow(own)
        return own
      }
    }
    if (!this.#found.has(path)) this.#found.set(path, search())
    return this.#found.get(path)!
  }

  /** A package that is not found is left for the checker to report. */
  async #import(path: string, site: Site, importers: string[]): Promise<void> {
    if (this.units.has(path)) return
    if (isLibrary(path)) {
      for (const unit of await loadLibrary(path, site)) this.units.set(unit.package.path, unit)
    } else if (importers.includes(path)) {
      throw goFault('go-import-cycle', site, [...importers.slice(importers.indexOf(path)), path])
    } else {
      const own = await this.#find(path)
      if (own) await this.check(path, own, importers)
    }
  }
}

/** Each step takes the first package by path, among those whose imports have all started. */
function inStartingOrder(units: Unit[]): Unit[] {
  const waiting = units.toSorted((a, b) => (a.package.path < b.package.path ? -1 : 1))
  const started = new Map<string, Unit>()
  while (waiting.length > 0) {
    const place = waiting.findIndex((unit) =>
      unit.package.imports.every(({ path }) => started.has(path)),
    )
    const [unit] = waiting.splice(place, 1)
    started.set(unit.package.path, unit)
  }
  return [...started.values()]
}

export interface Loaded {
  /** In the order in which they start. */
  readonly units: Unit[]
  readonly first: Package
}

export async function loadProgram<Own extends Parsed>(
  first: Own,
  sources: Sources<Own>,
): Promise<Loaded> {
  const loader = new Loader(sources)
  await loader.readFrom(first)
  const unit = await loader.check('main', first, [])
  return { units: inStartingOrder([...loader.units.values()]), first: unit.package }
}

export function mainOf({ name, members, files }: Package): Func {
  const main = members.get('main')
  if (name === 'main' && main?.kind === 'function') return main
  const { source, packageName } = files.at(-1)!
  throw goFault('go-no-main', source.at(packageName?.start ?? 0))
}
