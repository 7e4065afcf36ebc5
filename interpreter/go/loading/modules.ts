// Reads `go.mod`, to find the folder of an import path.
import { parentOf, readText, resolvePath, type FileTree } from './file-tree.js'

export interface Module {
  readonly folder: string
  /** The folders of the module itself and of its local replacements, by module path. */
  readonly roots: ReadonlyMap<string, string>
  /** Whether it names a version of Go before 1.22. */
  readonly sharesLoopVariables: boolean
}

function parseModule(folder: string, text: string): Module {
  const bare = text.replace(/\/\/.*|"/g, '')
  const roots = new Map<string, string>()
  const replacements =
    /^\s*(?:replace\s+)?(\S+)(?:[ \t]+v\S+)?[ \t]+=>[ \t]+(\.{0,2}\/\S*|\.\.?)\s*$/gm
  for (const [, path, target] of bare.matchAll(replacements)) {
    roots.set(path, resolvePath(folder, target))
  }
  const ownPath = /^\s*module\s+(\S+)/m.exec(bare)?.[1]
  if (ownPath) roots.set(ownPath, folder)
  const minorVersion = Number(/^\s*go\s+1\.(\d+)/m.exec(bare)?.[1])
  return { folder, roots, sharesLoopVariables: minorVersion < 22 }
}

/** The nearest module at or above a folder. Without a `go.mod`, the folder stands by itself. */
export async function findModule(files: FileTree, start: string): Promise<Module> {
  for (let folder = start; ; folder = parentOf(folder)) {
    const text = await readText(files, `${folder}/go.mod`)
    if (text !== undefined) return parseModule(folder, text)
    if (!folder) return parseModule(start, '')
  }
}

/** Where a package may lie, in the order in which to look. */
export function foldersOf({ folder, roots }: Module, importPath: string): string[] {
  const local = [...roots]
    .filter(([path]) => `${importPath}/`.startsWith(`${path}/`))
    .sort(([first], [second]) => second.length - first.length)
    .map(([path, root]) => root + importPath.slice(path.length))
  return [...local, `${folder}/vendor/${importPath}`]
}
