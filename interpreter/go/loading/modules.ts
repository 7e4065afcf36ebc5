// Reads `go.mod`, to find the folder of an import path.
import { parentOf, readText, resolvePath, type FileTree } from './file-tree.js'

export interface Module {
  readonly folder: string
  /** The folders of the module itself and of its local replacements, by module path. */
  readonly roots: ReadonlyMap<string, string>
  /** The minor version of Go that it names, or else `Infinity`. */
  readonly version: number
  /** The version of each module that it requires. That of one which it replaces says nothing, and is empty. */
  readonly requirements: ReadonlyMap<string, string>
}

/** The lines as words, with those in a block such as `replace ( )` after the word that opens it. */
function directivesOf(text: string): string[][] {
  const directives: string[][] = []
  let block: string[] = []
  for (const line of text.split('\n')) {
    const words = (line.match(/\/\/.*|"[^"]*"|`[^`]*`|[()]|(?:(?!\/\/)[^\s()])+/g) ?? [])
      .filter((word) => !word.startsWith('//'))
      .map((word) => word.replace(/^["`]|["`]$/g, ''))
    if (words[1] === '(' && words.length === 2) block = [words[0]]
    else if (words[0] === ')') block = []
    else if (words.length > 0) directives.push([...block, ...words])
  }
  return directives
}

const minorVersionOf = (written = ''): number => Number(/^1\.(\d+)/.exec(written)?.[1] ?? Infinity)

function parseModule(folder: string, text: string): Module {
  const roots = new Map<string, string>()
  const requirements = new Map<string, string>()
  let version = Infinity
  for (const [verb, subject, ...rest] of directivesOf(text)) {
    // On Windows, Go writes a local path with backslashes.
    const target = rest.at(-1)?.replaceAll('\\', '/') ?? ''
    if (verb === 'replace') requirements.set(subject, '')
    if (verb === 'require' && !requirements.has(subject)) requirements.set(subject, target)
    else if (verb === 'go') version = minorVersionOf(subject)
    else if (verb === 'module' && subject) roots.set(subject, folder)
    else if (verb === 'replace' && /^(\.\.?(\/|$)|\/)/.test(target)) {
      roots.set(subject, resolvePath(folder, target))
    }
  }
  return { folder, roots, version, requirements }
}

/** The nearest module at or above a folder. Without a `go.mod`, the folder stands by itself. */
export async function findModule(files: FileTree, start: string): Promise<Module> {
  for (let folder = start; ; folder = parentOf(folder)) {
    const text = await readText(files, `${folder}/go.mod`)
    if (text !== undefined) return parseModule(folder, text)
    if (!folder) return parseModule(start, '')
  }
}

const holds = (outer: string, inner: string): boolean => `${inner}/`.startsWith(`${outer}/`)

/** The version of Go that a package was written for: that of its own module. */
export async function versionOf(
  files: FileTree,
  main: Module,
  importPath: string,
  folder: string,
): Promise<number> {
  if (folder !== `${main.folder}/vendor/${importPath}`) {
    const root = [...main.roots.values()]
      .filter((each) => holds(each, folder))
      .sort()
      .at(-1)
    return root === undefined || root === main.folder
      ? main.version
      : (await findModule(files, root)).version
  }
  // Each module there is a line with `#`, one with its version of Go, and one for each package.
  const listing = (await readText(files, `${main.folder}/vendor/modules.txt`)) ?? ''
  const entry = listing.split(/^# /m).find((lines) => lines.split(/\r?\n/).includes(importPath))
  const written = /^##.*\bgo (\S+)/m.exec(entry ?? '')?.[1]
  return written ? minorVersionOf(written) : main.version
}

/** How far above its main package an app without `go.mod` may begin. */
const GUESSED_LEVELS = ['.', '..', '../..']

/** Without `go.mod`, nothing tells which part of an import path names the app itself. */
function guessedFolders(folder: string, importPath: string): string[] {
  if (importPath.startsWith('.')) return [resolvePath(folder, importPath)]
  const parts = importPath.split('/')
  const endings = parts.slice(1).map((_, index) => parts.slice(index + 1).join('/'))
  const paths = endings.flatMap((ending) => GUESSED_LEVELS.map((level) => `${level}/${ending}`))
  return paths.map((path) => resolvePath(folder, path)).filter((path) => path !== folder)
}

/** Where a package may lie, in the order in which to look. */
export function foldersOf({ folder, roots }: Module, importPath: string): string[] {
  const local = [...roots]
    .filter(([path]) => holds(path, importPath))
    .sort(([first], [second]) => second.length - first.length)
    .map(([path, root]) => root + importPath.slice(path.length))
  const guessed = roots.size ? [] : guessedFolders(folder, importPath)
  return [...local, `${folder}/vendor/${importPath}`, ...guessed]
}
