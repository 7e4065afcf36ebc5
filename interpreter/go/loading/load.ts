// From the path of a main package to all of its packages, checked.
import type { Site } from '../../errors/source-file.js'
import type { VuguError } from '../../errors/vugu-error.js'
import { versionAskedBy } from '../1-parse/build-constraints.js'
import { checkPackage } from '../2-check/check.js'
import type { Func, Package } from '../2-check/types/entities.js'
import type { Unit } from '../3-emit/program.js'
import { goFault, type CompileError } from '../errors/fault.js'
import { readEmbedded } from './embed.js'
import type { FileTree } from './file-tree.js'
import { isLibrary, loadLibrary } from './library.js'
import { findModule, foldersOf, versionOf, type Module } from './modules.js'
import { parseFolder, parseMain, type Parsed } from './source-files.js'

/** The minor version of Go from which each pass of a loop has variables of its own. */
const PER_PASS_VERSION = 22

class Loader {
  readonly units = new Map<string, Unit>()
  readonly #found = new Map<string, Promise<Parsed | undefined>>()

  constructor(
    readonly tree: FileTree,
    readonly module: Module,
    readonly warn: (warning: VuguError) => void,
  ) {}

  async check(path: string, { folder, files }: Parsed, importers: string[]): Promise<Unit> {
    for (const { source, imports } of files) {
      for (const each of imports)
        await this.#import(each.path, source.at(each.start), [...importers, path])
    }
    const checked = checkPackage(path, files, {
      importPackage: (wanted) => this.units.get(wanted)?.package,
    })
    const [first, ...others] = checked.errors
    if (first) throw Object.assign(first, { others }) satisfies CompileError
    checked.warnings.forEach(this.warn)
    const version = await versionOf(this.tree, this.module, path, folder)
    const older = files
      .map(({ source }) => source)
      .filter(({ text }) => (versionAskedBy(text) ?? version) < PER_PASS_VERSION)
    const unit = {
      package: checked.package,
      isLibrary: false,
      sharingLoopVariables: new Set(older),
      natives: {},
      embedded: await readEmbedded(this.tree, folder, checked.package),
    }
    this.units.set(path, unit)
    return unit
  }

  /** Starts to read all that the files import, side by side. A failure shows when its turn comes. */
  prefetch({ files }: Parsed): void {
    for (const { path } of files.flatMap(({ imports }) => imports)) {
      void (isLibrary(path) ? loadLibrary(path) : this.#find(path)).catch(() => {})
    }
  }

  #find(path: string): Promise<Parsed | undefined> {
    const search = async (): Promise<Parsed | undefined> => {
      for (const folder of foldersOf(this.module, path)) {
        const parsed = await parseFolder(this.tree, folder)
        this.prefetch(parsed)
        if (parsed.files.length > 0) return parsed
      }
    }
    if (!this.#found.has(path)) this.#found.set(path, search())
    return this.#found.get(path)!
  }

  /** A package that is not found is left for the checker to report. */
  async #import(path: string, site: Site, importers: string[]): Promise<void> {
    if (this.units.has(path)) return
    if (isLibrary(path)) {
      for (const unit of await loadLibrary(path)) this.units.set(unit.package.path, unit)
    } else if (importers.includes(path)) {
      throw goFault('go-import-cycle', site, [...importers.slice(importers.indexOf(path)), path])
    } else {
      const parsed = await this.#find(path)
      if (parsed) await this.check(path, parsed, importers)
    }
  }
}

/** Each step takes the first package by path, among those whose imports have all started. */
function inStartingOrder(units: Unit[]): Unit[] {
  const waiting = units.toSorted((a, b) => (a.package.path < b.package.path ? -1 : 1))
  const started = new Map<Package, Unit>()
  while (waiting.length > 0) {
    const place = waiting.findIndex((unit) =>
      unit.package.imports.every((each) => started.has(each)),
    )
    const [unit] = waiting.splice(place, 1)
    started.set(unit.package, unit)
  }
  return [...started.values()]
}

export async function loadProgram(
  path: string,
  tree: FileTree,
  warn: (warning: VuguError) => void,
): Promise<{ units: Unit[]; main: Func }> {
  const parsed = await parseMain(tree, path)
  const [first] = parsed.files
  if (!first) throw goFault('go-no-files', undefined, path)
  const loader = new Loader(tree, await findModule(tree, parsed.folder), warn)
  loader.prefetch(parsed)
  const { name, members } = (await loader.check('main', parsed, [])).package
  const main = members.get('main')
  if (name !== 'main' || main?.kind !== 'function') {
    throw goFault('go-no-main', first.source.at(first.packageName?.start ?? 0))
  }
  return { units: inStartingOrder([...loader.units.values()]), main }
}
