// Finds the files that a `//go:embed` line names.
import type { FileTree } from './file-tree.js'

/** The patterns of a directive, which is given without its slashes. */
export const patternsOf = (directive: string): string[] =>
  directive
    .match(/"[^"]*"|`[^`]*`|\S+/g)!
    .slice(1)
    .map((written) => written.replace(/^["`]|["`]$/g, ''))

/** One part of a path, as `path.Match` reads it. */
function matches(pattern: string, name: string): boolean {
  const source = pattern.replace(/\[[^\]]+\]|[^\w]/g, (part) =>
    part === '*' ? '.*' : part === '?' ? '.' : part.length > 1 ? part : `\\${part}`,
  )
  return new RegExp(`^${source}$`).test(name)
}

/** The paths are relative to the folder. No file is read. */
export function filesMatching(files: FileTree, folder: string, pattern: string): Promise<string[]> {
  const takesHidden = pattern.startsWith('all:')
  async function visit(path: string[], [part, ...rest]: string[]): Promise<string[]> {
    const names = await files.list([folder, ...path].join('/'))
    if (!names) return part === undefined ? [path.join('/')] : []
    const isWanted = (name: string): boolean =>
      part === undefined ? takesHidden || !/^[._]/.test(name) : matches(part, name)
    const found = names.filter(isWanted).map((name) => visit([...path, name], rest))
    return (await Promise.all(found)).flat()
  }
  return visit([], pattern.replace(/^all:/, '').split('/'))
}
