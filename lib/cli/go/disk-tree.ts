import { readdir, readFile } from 'node:fs/promises'
import { CommandError } from '../terminal/command.js'
import type { SourceTree } from './source-tree.js'

function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (!['ENOENT', 'ENOTDIR', 'EISDIR'].includes(error.code!)) {
    throw new CommandError(`${error.path} cannot be read (${error.code}).`)
  }
}

export const withSlashes = (path: string): string => path.replaceAll('\\', '/')

/** All files, by their absolute paths. Links to folders count as files, as they can form a cycle. */
export const diskTree: SourceTree = {
  read: (path) => readFile(path).catch(ifMissing),
  list: (folder) => readdir(folder).catch(ifMissing),
  async entries(folder) {
    const all = await readdir(`${folder}/`, { withFileTypes: true }).catch(ifMissing)
    const names = (areFolders: boolean): string[] =>
      all!
        .filter(
          (entry) => entry.isDirectory() === areFolders && !/^(\.|node_modules$)/.test(entry.name),
        )
        .map(({ name }) => name)
        .sort()
    return all && { files: names(false), folders: names(true) }
  },
}
