import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Code } from '../../../../interpreter/1-read/code.js'
import { SourceFile } from '../../../../interpreter/errors/source-file.js'
import { parentOf, readText } from '../../../../interpreter/go/loading/file-tree.js'
import { cached } from '../../../../interpreter/vdom/cached.js'
import { goScriptOf } from '../../../loading/go-bridge.js'
import { languagesIn, type FolderLanguages } from '../../go/languages.js'
import { LIBRARY_FOLDER, libraryFile } from '../../site/library-files.js'
import type { CheckJob } from '../process/jobs.js'
import type { Findings } from '../web/findings.js'
import { readGoProgram, type GoProgram } from './go-program.js'
import {
  readComponent,
  readScript,
  readStylesheet,
  type FileReferences,
} from './read-references.js'
import type { SourceFolder } from './source-folder.js'

export type FileKind = 'component' | 'module' | 'script' | 'stylesheet'

/** What all pages share: each file is read once, and each Go package is checked once. */
export class SiteFiles {
  /** The files that some page leads to, by their paths: on the disk, or made here. */
  readonly needed = new Map<string, string | Buffer>()
  readonly goPrograms: GoProgram[] = []
  readonly #references = new Map<string, Promise<FileReferences>>()
  readonly #programs = new Map<string, Promise<GoProgram>>()
  readonly #languages = new Map<string, Promise<FolderLanguages>>()

  /** @param libraryFolder Where the library's files go, unless the app has its own there. */
  constructor(
    readonly source: SourceFolder,
    readonly libraryFolder: string,
    readonly findings: Findings,
  ) {}

  /** Ships the file at a path, the app's or else the library's, and tells whether there is one. */
  async need(path: string): Promise<boolean> {
    if (this.needed.has(path)) return true
    const fromLibrary = libraryFile(path)
    const file =
      (await this.source.find(path)) ?? (fromLibrary && existsSync(fromLibrary) && fromLibrary)
    if (file) this.needed.set(path, file)
    return Boolean(file)
  }

  /** Whether a path holds this command's own build of a file of the library. */
  async isFromLibrary(path: string): Promise<boolean> {
    const own = await this.source.read(path)
    if (!own) return Boolean(libraryFile(path))
    const original = libraryFile(path.slice(path.lastIndexOf('/')))
    return Boolean(original && own.equals(await readFile(original)))
  }

  async allGoPackages(): Promise<string[]> {
    const names = await readdir(join(LIBRARY_FOLDER, 'go'))
    return names.filter((name) => name.endsWith('.js')).map((name) => `go/${name}`)
  }

  /** The names of a folder's components that are Go, or would be taken for it. */
  async goComponentsIn(folder: string): Promise<string[]> {
    const { go } = await cached(this.#languages, folder, () => languagesIn(this.source, folder))
    return go.map((path) => path.slice(folder.length + 1))
  }

  /** The program of a component, if the loader takes it for Go when JavaScript or a page asks for it. */
  async goProgramOf(path: string): Promise<GoProgram | undefined> {
    if (!goScriptOf(await this.#sourceAt(path))) return undefined
    const folder = parentOf(path)
    return this.goProgram({ kind: 'check', folder, names: await this.goComponentsIn(folder) })
  }

  goProgram(job: CheckJob): Promise<GoProgram> {
    return cached(this.#programs, JSON.stringify(job), async () => {
      const program = await readGoProgram(this.source, job)
      this.goPrograms.push(program)
      for (const fault of program.faults) this.findings.faults.add(fault)
      for (const path of program.files) await this.need(path)
      return program
    })
  }

  referencesOf(path: string, kind: FileKind): Promise<FileReferences> {
    return cached(this.#references, `${kind} ${path}`, async () => {
      if (kind === 'component') return readComponent(this.source.nameOf(path))
      const source = await this.#sourceAt(path)
      if (kind === 'stylesheet') return readStylesheet(source)
      return readScript(new Code(source.text, (index) => source.at(index)), kind)
    })
  }

  async #sourceAt(path: string): Promise<SourceFile> {
    return new SourceFile(this.source.nameOf(path), (await readText(this.source, path)) ?? '')
  }
}
