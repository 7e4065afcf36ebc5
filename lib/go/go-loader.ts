import type { Template } from '../../interpreter/3-run/components/template.js'
import type { SourceFile } from '../../interpreter/errors/source-file.js'
import type { VuguError } from '../../interpreter/errors/vugu-error.js'
import { typeNameOf } from '../../interpreter/go/components/1-gather/component-file.js'
import type { AppHost } from '../../interpreter/go/components/core.js'
import { loadApp } from '../../interpreter/go/components/load-app.js'
import { startApp } from '../../interpreter/go/components/start-app.js'
import type { GoHost } from '../../interpreter/go/index.js'
import type { FileTree } from '../../interpreter/go/loading/file-tree.js'
import type { FileOptions } from '../loading/component-file.js'
import type { Internals } from '../loading/go-bridge.js'
import { createHost } from './app-host.js'
import { diskTree } from './disk.js'
import { entryFor, fileNameOf, folderOf, NO_FILES, onlyFiles, type Request } from './entries.js'
import { PageProgram } from './page-program.js'
import { WebFolder } from './web-folder.js'

/** One that runs already comes first, and then the one that holds the most. */
const byFitness = (a: PageProgram, b: PageProgram): number =>
  Number(!a.started) - Number(!b.started) || b.loaded.units.length - a.loaded.units.length

/** Finds the package of the Go that the library meets, and runs each once. */
export class GoLoader {
  /** The programs of whole folders, which later files may belong to. */
  readonly #programs = new Set<PageProgram>()
  /** For each folder, settles when all that has been asked of it has loaded. */
  readonly #loading = new Map<string, Promise<unknown>>()
  /** The URL of each source file that has been asked for. */
  readonly #fetched = new Set<string>()
  #inline?: { given: Map<string, SourceFile>; loading: Promise<PageProgram> }

  constructor(readonly internals: Internals) {
    // A program is translated as a whole, so no part of it can be swapped.
    globalThis.addEventListener?.('vugu:change', (event) => {
      if (this.#fetched.has((event as CustomEvent<string>).detail)) location.reload()
    })
  }

  /** The template of a file, whose package has been initialized. */
  async templateOf(
    source: SourceFile,
    { base, anyCase, isFetched }: FileOptions,
  ): Promise<Template> {
    const name = fileNameOf(source.name)
    const folder = base ? folderOf(base) : ''
    const request = {
      folder,
      given: new Map([[name, source]]),
      runsMain: false,
      takesFolder: !!isFetched,
    }
    if (!isFetched) {
      const loading = anyCase ? this.#loadInline(folder, name, source) : this.#load(request)
      return (await loading).startedTemplate(folder, name)
    }

    this.#fetched.add(source.name)
    const holders = (): PageProgram[] =>
      [...this.#programs].filter((each) => each.templateAt(folder, name))
    await this.#inTurn(
      folder,
      async () => holders().length || this.#programs.add(await this.#load(request)),
    )
    // A package that is loading may turn out to import this one, and is then the one to run it.
    await Promise.all(this.#loading.values())
    const [program] = holders().sort(byFitness)
    return program.startedTemplate(folder, name).catch((thrown) => {
      this.#programs.delete(program)
      throw thrown
    })
  }

  /** `<link rel="vugu-main">` */
  runMain(folder: string, listing: Promise<Response>, hydrates: boolean): Promise<void> {
    return this.#inTurn(folder, async () => {
      const program = await this.#load({
        folder,
        listing,
        hydrates,
        runsMain: true,
        takesFolder: true,
      })
      await program.start()
      this.#programs.add(program)
    })
  }

  /**
   * Checks the package in a folder of the disk, and runs none of it. Gives the URLs of all the
   * components that it leads to.
   */
  async check(
    folder: string,
    fileNames: string[],
    onWarning: (warning: VuguError) => void,
  ): Promise<string[]> {
    const wanted = fileNames.map(typeNameOf)
    const entry = {
      folder,
      tree: diskTree(),
      wanted,
      runsMain: wanted.includes('Root'),
      baseOf: String,
      onWarning,
    }
    const { templates } = await loadApp(entry, createHost(this.internals))
    return templates.map(({ source }) => source.name)
  }

  /** The same for the Go templates of a page, by the names that they would have as files. */
  async checkInline(
    folder: string,
    given: Map<string, SourceFile>,
    onWarning: (warning: VuguError) => void,
  ): Promise<void> {
    const request = { folder, given, isInline: true, runsMain: false, takesFolder: false }
    const [entry] = await entryFor(request, diskTree())
    await loadApp({ ...entry, onWarning }, createHost(this.internals))
  }

  /** Runs a main package as a command, and gives its exit code. */
  async runCommand(
    path: string,
    outside: GoHost & Pick<AppHost, 'report' | 'warn'>,
  ): Promise<number> {
    const host = { ...createHost(this.internals), wantsSourceMap: false, ...outside }
    const tree = outside.files
    const isFile = !(await tree.list(path))
    const folder = isFile ? folderOf(path) : path
    const ownTree = isFile ? onlyFiles(tree, folder, [path.slice(folder.length + 1)]) : undefined
    const loaded = await loadApp(
      { folder, tree, ownTree, runsMain: true, baseOf: () => undefined },
      host,
    )
    return (await startApp(loaded, { runsMain: true, survivesPanics: false })).scheduler.exited
  }

  /** A folder's first program may hold the file that a second is asked for. */
  #inTurn<Result>(folder: string, load: () => Promise<Result>): Promise<Result> {
    const result = Promise.resolve(this.#loading.get(folder)).then(load)
    this.#loading.set(folder, Promise.allSettled([result]))
    return result
  }

  /** The templates that one scan of the page has found are one package. */
  #loadInline(folder: string, name: string, source: SourceFile): Promise<PageProgram> {
    if (!this.#inline) {
      const given = new Map<string, SourceFile>()
      const loading = new Promise((resolve) => setTimeout(resolve)).then(() => {
        this.#inline = undefined
        return this.#load({ folder, given, isInline: true, runsMain: false, takesFolder: false })
      })
      this.#inline = { given, loading }
    }
    this.#inline.given.set(name, source)
    return this.#inline.loading
  }

  #load(request: Request): Promise<PageProgram> {
    return PageProgram.load(request, this.#treeOf(request), this.internals)
  }

  #treeOf(request: Request): FileTree {
    const { platform, fault } = this.internals
    if (request.folder.startsWith('file:') && platform.readFile) return diskTree()
    return URL.canParse('x', `${request.folder}/`)
      ? new WebFolder(request, fault, this.#fetched)
      : NO_FILES
  }
}
