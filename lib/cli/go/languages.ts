// A file with no script is Go if Go leads to it. A command that is given only the file goes by its folder.
import { scriptsOf } from './component-scripts.js'
import { readPackage, readSource, type GoPackage } from './packages.js'
import type { SourceTree } from './source-tree.js'

export interface FolderLanguages {
  readonly package: GoPackage
  /** The paths of its `.vugu` files that are Go, and of those that are JavaScript or may be. */
  readonly go: readonly string[]
  readonly others: readonly string[]
}

export async function languagesIn(tree: SourceTree, folder: string): Promise<FolderLanguages> {
  const found = await readPackage(tree, folder)
  const reading = found.files
    .filter((path) => path.endsWith('.vugu'))
    .map(async (path) => ({ path, ...scriptsOf(await readSource(tree, path)) }))
  const components = await Promise.all(reading)
  const built = new Set(found.code.map(({ snippet }) => snippet.source.name))
  const isPlainlyGo = (path: string): boolean =>
    built.has(path) || built.has(path.replace(/\.vugu$/, '.go'))
  const importsVugu = found.code.some(({ imports }) =>
    imports.some((path) => /^github\.com\/vugu\//.test(path)),
  )
  const isAllGo =
    !components.some(({ hasJavaScript }) => hasJavaScript) &&
    (importsVugu || components.some(({ path }) => isPlainlyGo(path)))
  const go = components
    .filter(({ path, hasJavaScript }) => !hasJavaScript && (isAllGo || isPlainlyGo(path)))
    .map(({ path }) => path)
  return {
    package: found,
    go,
    others: components.map(({ path }) => path).filter((path) => !go.includes(path)),
  }
}
