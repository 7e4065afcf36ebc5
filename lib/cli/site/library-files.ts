import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { SourceTree } from '../go/source-tree.js'

/** Built, this file lies in dist/, beside the library. */
export const LIBRARY_FOLDER = fileURLToPath(new URL('.', import.meta.url))
const LIBRARY_FILE = /^\/(?:@vugu\/)?((?:vugu|router|typescript|go|go\/[\w-]+)\.js(?:\.map)?)$/

/** The file of the library that a path stands for. */
export function libraryFile(path: string): string | undefined {
  const name = LIBRARY_FILE.exec(path)?.[1]
  return name && join(LIBRARY_FOLDER, name)
}

/** Whether the app has files of its own where vugu.js would load the rest of the library from. */
export async function hidesCompanions(tree: SourceTree): Promise<boolean> {
  const [top, inGo] = await Promise.all([tree.entries(''), tree.entries('/go')])
  return Boolean(
    top?.files.some((name) => /^(router|typescript|go)\.js$/.test(name)) ||
    inGo?.files.some((name) => name.endsWith('.js')),
  )
}
