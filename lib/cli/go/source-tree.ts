import type { FileTree } from '../../../interpreter/go/loading/file-tree.js'

/** The names in a folder, sorted. */
export interface Entries {
  readonly files: readonly string[]
  readonly folders: readonly string[]
}

/**
 * The files that an app may use. A path starts with `/` and does not end in one, so the top folder
 * is the empty path. No folder has itself among its entries, however deep, so every walk ends.
 */
export interface SourceTree extends FileTree {
  /** Gives nothing if it is no folder. */
  entries(folder: string): Promise<Entries | undefined>
}

export const holds = (outer: string, inner: string): boolean => `${inner}/`.startsWith(`${outer}/`)

/** A folder, then those in it, and so on: one depth at a time. */
export async function* levelsOf(
  tree: SourceTree,
  top: string,
  isEntered: (folder: string) => boolean | Promise<boolean>,
): AsyncIterable<string[]> {
  async function foldersIn(folder: string): Promise<string[]> {
    const paths = (await tree.entries(folder))?.folders.map((name) => `${folder}/${name}`) ?? []
    const entered = await Promise.all(paths.map(isEntered))
    return paths.filter((_, index) => entered[index])
  }
  for (let level = [top]; level.length; level = (await Promise.all(level.map(foldersIn))).flat()) {
    yield level
  }
}

/** Whether a folder may hold code of the project itself, as for Go's `./...`. */
export const isOwnCode = (folder: string): boolean => !/\/(vendor|testdata|_[^/]*)$/.test(folder)

/** The paths of a folder's `.go` and `.vugu` files, without its tests. */
export async function sourcesIn(tree: SourceTree, folder: string): Promise<string[]> {
  const names = (await tree.entries(folder))?.files ?? []
  return names
    .filter((name) => /(?<!_test)\.go$|\.vugu$/.test(name))
    .map((name) => `${folder}/${name}`)
}
