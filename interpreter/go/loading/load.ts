// From the path of a main package to all of its packages, checked.
import { SourceFile, type Site } from '../../errors/source-file.js'
import type { VuguError } from '../../errors/vugu-error.js'
import { isBuilt } from '../1-parse/build-constraints.js'
import type { File } from '../1-parse/nodes.js'
import { parseFile } from '../1-parse/parse.js'
import { checkPackage } from '../2-check/check.js'
import type { Func } from '../2-check/types/entities.js'
import type { Unit } from '../3-emit/program.js'
import { goFault } from '../errors/fault.js'
import { readEmbedded } from './embed.js'
import { parentOf, readText, type FileTree } from './file-tree.js'
import { isLibrary, loadLibrary } from './library.js'
import { findModule, foldersOf, type Module } from './modules.js'

interface Parsed {
  readonly folder: string
  readonly files: File[]
}

async function parseFolder(tree: FileTree, folder: string): Promise<Parsed> {
  const names = (await tree.list(folder))?.filter((name) => /^[^._].*\.go$/.test(name)).sort() ?? []
  const texts = await Promise.all(names.map((name) => readText(tree, `${folder}/${name}`)))
  const files = names.flatMap((name, index) => {
    const text = texts[index]
    const isWanted = text !== undefined && isBuilt(name, text)
    return isWanted ? parseFile(new SourceFile(`${folder}/${name}`, text)) : []
  })
  return { folder, files }
}

/** As with `go run`, a file that is named is taken whatever its build constraints say. */
async function parseMain(tree: FileTree, path: string): Promise<Parsed> {
  const text = path.endsWith('.go') ? await readText(tree, path) : undefined
  if (text === undefined) return parseFolder(tree, path)
  return { folder: parentOf(path), files: [parseFile(new SourceFile(path, text))] }
}

class Loader {
  /** Each after those that it imports. */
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
    if (checked.errors.length > 0) throw checked.errors[0]
    checked.warnings.forEach(this.warn)
    const unit = {
      package: checked.package,
      isLibrary: false,
      sharesLoopVariables: this.module.sharesLoopVariables,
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
  return { units: [...loader.units.values()], main }
}
