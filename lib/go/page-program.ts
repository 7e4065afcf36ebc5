import type { Template } from '../../interpreter/3-run/components/template.js'
import { loadApp, warmUp, type LoadedApp } from '../../interpreter/go/components/load-app.js'
import { startApp } from '../../interpreter/go/components/start-app.js'
import { LISTING_WOULD_HELP } from '../../interpreter/go/errors/components.js'
import { goFault, type CompileError } from '../../interpreter/go/errors/fault.js'
import type { FileTree } from '../../interpreter/go/loading/file-tree.js'
import type { Internals } from '../loading/go-bridge.js'
import { createHost } from './app-host.js'
import { entryFor, type Request } from './entries.js'

/** A package and all that it imports, checked. It starts when it is first needed. */
export class PageProgram {
  started?: Promise<void>

  private constructor(
    readonly loaded: LoadedApp,
    readonly runsMain: boolean,
  ) {}

  static async load(request: Request, tree: FileTree, internals: Internals): Promise<PageProgram> {
    const finding = entryFor(request, tree)
    if (request.takesFolder && !request.runsMain) warmUp()
    const [entry, isGuessed] = await finding
    const loaded = await loadApp(entry, createHost(internals, request.hydrates)).catch(
      (thrown: CompileError) => {
        const mayBeElsewhere = /^go-(undefined|missing-package|no-member)$/.test(thrown.code)
        if (isGuessed && mayBeElsewhere) thrown.message += LISTING_WOULD_HELP
        throw thrown
      },
    )
    return new PageProgram(loaded, request.runsMain)
  }

  templateAt(folder: string, fileName: string): Template | undefined {
    return this.loaded.templates.find(
      ({ code: { unit } }) => unit.own.folder === folder && unit.file.fileName === fileName,
    )
  }

  start(): Promise<void> {
    return (this.started ??= this.#start())
  }

  /** For JavaScript to use, which may give its components any value. */
  async startedTemplate(folder: string, fileName: string): Promise<Template> {
    await this.start()
    if (this.runsMain) await this.loaded.shared.app.crossing.loadJson()
    return this.templateAt(folder, fileName)!
  }

  async #start(): Promise<void> {
    const app = await startApp(this.loaded, { runsMain: this.runsMain, survivesPanics: true })
    void app.scheduler.exited.then((code) => {
      const { report, lastError = '' } = app.host
      if (code && !app.hasToldOfExit) report(goFault('go-exited', undefined, code, lastError))
    })
  }
}
