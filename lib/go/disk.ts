// In Node, files are read from the disk. A path is the `file:` URL of a folder, and then names as they are.
import type { FileTree } from '../../interpreter/go/loading/file-tree.js'

function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (!['ENOENT', 'ENOTDIR', 'EISDIR'].includes(error.code!)) throw error
}

/** A `%` that starts no escape is a letter of a name. */
const urlOf = (path: string): URL =>
  new URL(path.replace(/[?#]|%(?![\da-f]{2})/gi, encodeURIComponent))

/** Node's own modules are reached in a way that no bundler sees. */
export function diskTree(): FileTree {
  const { readFile, readdir } = process.getBuiltinModule('node:fs').promises
  const isPlace = (path: string): boolean => path.startsWith('file:///')
  return {
    read: async (path) => (isPlace(path) ? readFile(urlOf(path)).catch(ifMissing) : undefined),
    list: async (folder) =>
      isPlace(`${folder}/`) ? readdir(urlOf(`${folder}/`)).catch(ifMissing) : undefined,
  }
}
