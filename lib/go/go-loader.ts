import type { Template } from '../../interpreter/3-run/components/template.js'
import type { SourceFile } from '../../interpreter/errors/source-file.js'
import { VuguError } from '../../interpreter/errors/vugu-error.js'
import { typeNameOf } from '../../interpreter/go/components/1-gather/component-file.js'
import { guessFiles } from '../../interpreter/go/components/1-gather/guess-files.js'
import type { GoProgram } from '../../interpreter/go/components/2-check/go-program.js'
import type { AppHost } from '../../interpreter/go/components/core.js'
import {
  loadApp,
  warmUp,
  type Entry,
  type LoadedApp,
} from '../../interpreter/go/components/load-app.js'
import { startApp } from '../../interpreter/go/components/start-app.js'
import { LISTING_WOULD_HELP } from '../../interpreter/go/errors/components.js'
import { goFault, type CompileError } from '../../interpreter/go/errors/fault.js'
import type { GoHost } from '../../interpreter/go/index.js'
import { readText, type FileTree } from '../../interpreter/go/loading/file-tree.js'
import type { FileOptions } from '../loading/component-file.js'
import type { Internals } from '../loading/go-bridge.js'
import { createHost } from './app-host.js'
import { diskTree } from './disk.js'
import { WebFolder } from './web-folder.js'

const NO_FILES: FileTree = { read: async () => undefined, list: async () => undefined }

/** What a main package is tried for, if it has no listing. */
const USUAL_FILES = ['root.vugu', 'root.go', 'main_wasm.go', 'go.mod']

const folderOf = (url: string): string => url.replace(/[?#].*/s, '').replace(/\/[^/]*$/, '')

function fileNameOf(url: string): string {
  const name = url.replace(/[?#].*/s, '').replace(/.*[/\\]/s, '')
  return name.replace(/(%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`=${escapes}`).get('')!)
}

/** A tree in which a folder has only some of its `.go` and `.vugu` files. */
const onlyFiles = (tree: FileTree, folder: string, names: readonly string[]): FileTree => ({
  list: async (path) => (path === folder ? names : undefined),
  read: async (path) =>
    names.includes(path.slice(folder.length + 1)) ? tree.read(path) : undefined,
})

type Request = Pick<Entry, 'folder' | 'given' | 'isInline' | 'runsMain'> & {
  /** Whether the rest of the folder belongs to it, and not only the components that it names. */
  readonly takesFolder: boolean
  /** The request for the folder's listing, if that has been sent. */
  readonly listing?: Promise<Response>
}

/** Finds the package of the Go that the library meets, and runs each once. */
export class GoLoader {
  /** For each folder, settles when all that has been asked of it is done. */
  readonly #byFolder = new Map<string, Promise<unknown>>()
  /** The components of the programs that are running, by the path of their file. */
  readonly #templates = new Map<string, Template<GoProgram>>()
  readonly #webFolders: WebFolder[] = []
  #inline?: { given: Map<string, SourceFile>; started: Promise<LoadedApp> }

  constructor(readonly internals: Internals) {
    // A program is translated as a whole, so no part of it can be swapped.
    globalThis.addEventListener?.('vugu:change', (event) => {
      const url = (event as CustomEvent<string>).detail
      if (this.#webFolders.some(({ fetched }) => fetched.has(url))) location.reload()
    })
  }

  /** The template of a file, whose package has been initialized. */
  async templateOf(
    source: SourceFile,
    { base, anyCase, isFetched }: FileOptions,
  ): Promise<Template> {
    const name = fileNameOf(source.name)
    const folder = base ? folderOf(base) : ''
    const given = new Map([[name, source]])
    const findIn = ({ templates }: LoadedApp): Template =>
      templates.findLast((template) => template.source.name === source.name)!
    if (anyCase) return findIn(await this.#startInline(folder, name, source))
    const request = { folder, given, runsMain: false, takesFolder: Boolean(isFetched) }
    if (!isFetched) return findIn(await this.#start(request))
    return this.#inTurn(folder, async () => {
      const running = this.#templates.get(`${folder}/${name}`)
      await running?.code.unit.shared.app.crossing.loadJson()
      return running ?? findIn(await this.#start(request))
    })
  }

  /** `<link rel="vugu-main">` */
  async runMain(folder: string, listing: Promise<Response>): Promise<void> {
    await this.#inTurn(folder, () =>
      this.#start({ folder, listing, runsMain: true, takesFolder: true }),
    )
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
  #inTurn<Result>(folder: string, start: () => Promise<Result>): Promise<Result> {
    const result = Promise.resolve(this.#byFolder.get(folder)).then(start)
    this.#byFolder.set(
      folder,
      result.catch(() => {}),
    )
    return result
  }

  /** The templates that one scan of the page has found are one package. */
  #startInline(folder: string, name: string, source: SourceFile): Promise<LoadedApp> {
    if (!this.#inline) {
      const given = new Map<string, SourceFile>()
      const started = new Promise((resolve) => setTimeout(resolve)).then(() => {
        this.#inline = undefined
        return this.#start({ folder, given, isInline: true, runsMain: false, takesFolder: false })
      })
      this.#inline = { given, started }
    }
    this.#inline.given.set(name, source)
    return this.#inline.started
  }

  async #start(request: Request): Promise<LoadedApp> {
    const host = createHost(this.internals)
    const finding = this.#entryFor(request)
    if (request.takesFolder && !request.runsMain) warmUp()
    const [entry, isGuessed] = await finding
    const loaded = await loadApp(entry, host).catch((thrown: CompileError) => {
      const mayBeElsewhere = /^go-(undefined|missing-package|no-member)$/.test(thrown.code)
      if (isGuessed && thrown instanceof VuguError && mayBeElsewhere)
        thrown.message += LISTING_WOULD_HELP
      throw thrown
    })
    const app = await startApp(loaded, { runsMain: request.runsMain, survivesPanics: true })
    void app.scheduler.exited.then((code) => {
      if (code && !app.hasToldOfExit)
        host.report(goFault('go-exited', undefined, code, host.lastError))
    })
    for (const template of request.takesFolder ? loaded.templates : []) {
      const { own, file } = template.code.unit
      this.#templates.set(`${own.folder}/${file.fileName}`, template)
    }
    return loaded
  }

  /** Also tells whether the package is only what could be found without a listing. */
  async #entryFor(request: Request): Promise<[Entry, isGuessed: boolean]> {
    const {
      folder,
      given = new Map<string, SourceFile>(),
      isInline,
      runsMain,
      takesFolder,
    } = request
    const tree = this.#treeOf(request)
    const entry = {
      ...request,
      tree,
      wanted: runsMain ? ['Root'] : [...given.keys()].map(typeNameOf),
      baseOf: (path: string) => (URL.canParse(path) ? path : folder ? `${folder}/` : undefined),
    }
    if (isInline) return [{ ...entry, ownTree: NO_FILES }, false]
    if (takesFolder && (await tree.list(folder))) return [entry, false]

    const texts = new Map(Array.from(given, ([name, { text }]) => [name, text]))
    const read = (name: string): Promise<string | undefined> => readText(tree, `${folder}/${name}`)
    const names = await guessFiles(texts, runsMain ? USUAL_FILES : [], read, takesFolder)
    if (!names.some((name) => /\.(go|vugu)$/.test(name)) && runsMain)
      throw goFault('go-no-app', undefined, `${folder}/`)
    return [{ ...entry, ownTree: onlyFiles(tree, folder, names) }, takesFolder]
  }

  #treeOf({ folder, given = new Map(), listing }: Request): FileTree {
    if (folder.startsWith('file:') && this.internals.platform.readFile) return diskTree()
    if (!URL.canParse('x', `${folder}/`)) return NO_FILES
    const tree = new WebFolder(folder, [...given.keys()], this.internals.fault, listing)
    for (const { name } of given.values()) tree.fetched.add(name)
    this.#webFolders.push(tree)
    return tree
  }
}
