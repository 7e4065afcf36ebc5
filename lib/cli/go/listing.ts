// `vugu-files.json`, which tells a page of the files that it cannot list by itself.
import { relative } from 'node:path/posix'
import { filesMatching, patternsOf } from '../../../interpreter/go/loading/embed-patterns.js'
import { readText } from '../../../interpreter/go/loading/file-tree.js'
import { findModule, type Module } from '../../../interpreter/go/loading/modules.js'
import { readPackage, withImports, type GoPackage } from './packages.js'
import { holds, levelsOf, sourcesIn, type SourceTree } from './source-tree.js'

export const LISTING_NAME = 'vugu-files.json'

/** A stored format. Paths are relative to the listing's folder, sorted, and not URL-encoded. */
export interface Listing {
  readonly version: 1
  /** The files of the module that holds the folder. */
  readonly files: readonly string[]
  /** Those of `files` that the folder's own package needs. */
  readonly preload: readonly string[]
}

const isVendored = (folder: string): boolean => `${folder}/`.includes('/vendor/')

async function present(tree: SourceTree, folder: string, name: string): Promise<string[]> {
  return (await tree.entries(folder))?.files.includes(name) ? [`${folder}/${name}`] : []
}

async function embeddedBy(tree: SourceTree, folder: string, texts: string[]): Promise<string[]> {
  const directives = texts.flatMap((text) => text.match(/(?<=^[ \t]*\/\/)go:embed[ \t].*/gm) ?? [])
  const searches = directives
    .flatMap(patternsOf)
    // A malformed pattern is for the page to report.
    .map((pattern) => filesMatching(tree, folder, pattern).catch(() => []))
  return (await Promise.all(searches)).flat().map((path) => `${folder}/${path}`)
}

/** A vendor folder can be huge, so its files are read only where an import leads. */
async function filesOfFolder(tree: SourceTree, folder: string, top: string): Promise<string[]> {
  const sources = await sourcesIn(tree, folder)
  if (isVendored(folder.slice(top.length))) return sources
  const texts = await Promise.all(sources.map(async (path) => (await readText(tree, path)) ?? ''))
  return [...sources, ...(await embeddedBy(tree, folder, texts))]
}

async function filesOfModule(tree: SourceTree, top: string): Promise<string[]> {
  // A go.mod starts another module, except for the copies that older tools leave in vendor/.
  const belongs = async (folder: string): Promise<boolean> =>
    !(await present(tree, folder, 'go.mod')).length || isVendored(folder.slice(top.length))
  const files = [await present(tree, top, 'go.mod')]
  for await (const level of levelsOf(tree, top, belongs)) {
    // One folder at a time, so that few files are open at once.
    for (const folder of level) files.push(await filesOfFolder(tree, folder, top))
  }
  return files.flat()
}

/** The files that a page reads for one package. */
export async function neededBy(
  tree: SourceTree,
  module: Module,
  { folder, files, code }: GoPackage,
): Promise<string[]> {
  const texts = code.map(({ snippet }) => snippet.text)
  const tops = [module.folder, ...module.roots.values()].filter((top) => holds(top, folder))
  const others = await Promise.all([
    embeddedBy(tree, folder, texts),
    // These tell which version of Go the package was written for.
    ...tops.map((top) => present(tree, top, 'go.mod')),
    holds(`${module.folder}/vendor`, folder) ? vendorList(tree, module) : [],
  ])
  return [...files, ...others.flat()]
}

const vendorList = (tree: SourceTree, { folder }: Module): Promise<string[]> =>
  present(tree, `${folder}/vendor`, 'modules.txt')

export async function listingOf(tree: SourceTree, folder: string): Promise<Listing> {
  const module = await findModule(tree, folder)
  const hasGoMod = (await present(tree, module.folder, 'go.mod')).length > 0
  const tops = new Set([hasGoMod ? module.folder : '', ...module.roots.values()])
  const packages = await withImports(tree, await readPackage(tree, folder))
  const needed = await Promise.all(packages.map((each) => neededBy(tree, module, each)))
  const walked = await Promise.all([...tops].map((top) => filesOfModule(tree, top)))

  const written = (groups: string[][]): string[] =>
    [...new Set(groups.flat())].map((path) => relative(`${folder}/`, path)).sort()
  return {
    version: 1,
    // An import can lead where a walk does not, such as through a link.
    files: written([...walked, ...needed, await vendorList(tree, module)]),
    preload: written(needed),
  }
}
