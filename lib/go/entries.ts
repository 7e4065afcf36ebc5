// From the Go that the library has met to the files of its package.
import { typeNameOf } from '../../interpreter/go/components/1-gather/component-file.js'
import { guessFiles } from '../../interpreter/go/components/1-gather/guess-files.js'
import type { Entry } from '../../interpreter/go/components/load-app.js'
import { goFault } from '../../interpreter/go/errors/fault.js'
import { readText, type FileTree } from '../../interpreter/go/loading/file-tree.js'

export const NO_FILES: FileTree = { read: async () => undefined, list: async () => undefined }

/** What a main package is tried for, if it has no listing. */
const USUAL_FILES = ['root.vugu', 'root.go', 'main_wasm.go', 'go.mod']

export const folderOf = (url: string): string => url.replace(/[?#].*/s, '').replace(/\/[^/]*$/, '')

export function fileNameOf(url: string): string {
  const name = url.replace(/[?#].*/s, '').replace(/.*[/\\]/s, '')
  return name.replace(/(%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`=${escapes}`).get('')!)
}

/** A tree in which a folder has only some of its files. */
export const onlyFiles = (tree: FileTree, folder: string, names: readonly string[]): FileTree => ({
  list: async (path) => (path === folder ? names : undefined),
  read: async (path) =>
    names.includes(path.slice(folder.length + 1)) ? tree.read(path) : undefined,
})

export type Request = Pick<Entry, 'folder' | 'given' | 'isInline' | 'runsMain'> & {
  /** Whether the rest of the folder belongs to it, and not only the components that it names. */
  readonly takesFolder: boolean
  /** The request for the folder's listing, if that has been sent. */
  readonly listing?: Promise<Response>
  /** Whether its `main` takes over static HTML. */
  readonly hydrates?: boolean
}

/** Also tells whether the package is only what could be found without a listing. */
export async function entryFor(
  request: Request,
  tree: FileTree,
): Promise<[Entry, isGuessed: boolean]> {
  const { folder, isInline, runsMain, takesFolder } = request
  const texts = new Map(Array.from(request.given ?? [], ([name, { text }]) => [name, text]))
  const entry = {
    ...request,
    tree,
    wanted: runsMain ? ['Root'] : [...texts.keys()].map(typeNameOf),
    baseOf: (path: string) => (URL.canParse(path) ? path : folder ? `${folder}/` : undefined),
  }
  if (isInline) return [{ ...entry, ownTree: NO_FILES }, false]
  if (takesFolder && (await tree.list(folder))) return [entry, false]

  const read = (name: string): Promise<string | undefined> => readText(tree, `${folder}/${name}`)
  const names = await guessFiles(texts, runsMain ? USUAL_FILES : [], read, takesFolder)
  if (runsMain && !names.some((name) => /\.(go|vugu)$/.test(name)))
    throw goFault('go-no-app', undefined, `${folder}/`)
  return [{ ...entry, ownTree: onlyFiles(tree, folder, names) }, takesFolder]
}
