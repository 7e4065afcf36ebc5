import { SourceFile } from '../../../interpreter/errors/source-file.js'
import { isBuilt } from '../../../interpreter/go/1-parse/build-constraints.js'
import { snippetOf } from '../../../interpreter/go/1-parse/parse.js'
import { readText } from '../../../interpreter/go/loading/file-tree.js'
import { findModule, foldersOf, type Module } from '../../../interpreter/go/loading/modules.js'
import { scriptsOf } from './component-scripts.js'
import { readGoCode, type GoCode } from './go-code.js'
import { holds, sourcesIn, type SourceTree } from './source-tree.js'

export interface GoPackage {
  readonly folder: string
  /** The paths of its `.go` and `.vugu` files. Only their text tells which of them are built. */
  readonly files: readonly string[]
  /** What a build for js/wasm takes. */
  readonly code: readonly GoCode[]
}

const VUGU_MODULES = /^github\.com\/vugu\/(vugu|vgrouter|vjson)(\/|$)/

/** Without a `go.mod`, `net/http` would be guessed to be the app's own folder `http`. */
const STANDARD_GROUPS =
  /^(archive|compress|container|crypto|database|encoding|go|hash|html|image|io|log|math|mime|net|os|path|regexp|runtime|sync|syscall|testing|text|time|unicode)\//

function isBuiltIn({ roots }: Module, importPath: string): boolean {
  if (VUGU_MODULES.test(importPath)) return true
  return (
    STANDARD_GROUPS.test(importPath) && ![...roots.keys()].some((own) => holds(own, importPath))
  )
}

export async function readSource(tree: SourceTree, path: string): Promise<SourceFile> {
  return new SourceFile(path, (await readText(tree, path)) ?? '')
}

function builtCodeOf(source: SourceFile): GoCode[] {
  if (source.name.endsWith('.go')) {
    return isBuilt(source.name, source.text) ? [readGoCode(snippetOf(source))] : []
  }
  const { hasJavaScript, go } = scriptsOf(source)
  return hasJavaScript ? [] : go.map(readGoCode)
}

export async function readPackage(tree: SourceTree, folder: string): Promise<GoPackage> {
  const files = await sourcesIn(tree, folder)
  const sources = await Promise.all(files.map((path) => readSource(tree, path)))
  return { folder, files, code: sources.flatMap(builtCodeOf) }
}

/** The package, then all that it imports from the tree, the nearest first. */
export async function withImports(tree: SourceTree, first: GoPackage): Promise<GoPackage[]> {
  const module = await findModule(tree, first.folder)
  const reached = new Map([[first.folder, first]])
  const sought = new Set<string>()

  async function reach(importPath: string): Promise<void> {
    sought.add(importPath)
    for (const folder of foldersOf(module, importPath)) {
      const found = reached.get(folder) ?? (await readPackage(tree, folder))
      if (found.code.length || found.files.some((path) => path.endsWith('.vugu'))) {
        return void reached.set(folder, found)
      }
    }
  }

  // The loop also comes to the packages that are added while it runs.
  for (const { code } of reached.values()) {
    for (const importPath of code.flatMap(({ imports }) => imports)) {
      if (!sought.has(importPath) && !isBuiltIn(module, importPath)) await reach(importPath)
    }
  }
  return [...reached.values()]
}
