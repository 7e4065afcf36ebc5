import type { VuguError } from '../errors/vugu-error.js'
import { goFault, type CompileError } from './errors/fault.js'
import type { FileTree } from './loading/file-tree.js'
import { loadProgram, mainOf } from './loading/load.js'
import { findModule } from './loading/modules.js'
import { parseFolder, parseMain } from './loading/source-files.js'
import { translate, type Evaluator } from './translate.js'

export type { CompileError, FileTree }

/** What translating a program takes, beyond what the program itself is given. */
export interface GoHost extends Evaluator {
  /** Where the source is read from. */
  readonly files: FileTree
  /** Takes what Go would reject and is harmless: unused variables and imports. */
  warn?(warning: VuguError): void
}

/**
 * Translates a main package and runs it. Gives its exit code, which is 2 after a panic or a
 * deadlock, and rejects with a `VuguError` if Go would not compile it.
 *
 * @param path A folder, or a `.go` file that is a package by itself.
 */
export async function runMain(path: string, host: GoHost): Promise<number> {
  const tree = host.files
  const parsed = await parseMain(tree, path)
  if (parsed.files.length === 0) throw goFault('go-no-files', undefined, path)
  const { units, first } = await loadProgram(parsed, {
    tree,
    module: await findModule(tree, parsed.folder),
    read: (folder) => parseFolder(tree, folder),
    warn: (warning) => host.warn?.(warning),
  })
  const main = mainOf(first)
  const { scheduler, start } = await translate(units, { site: main.site!, main, exports: [] }, host)
  return scheduler.runMain(start)
}
