import { compileFile } from '../../interpreter/2-compile/compile-file.js'
import {
  bindTemplate,
  type ComponentClass,
} from '../../interpreter/3-run/components/component-class.js'
import { buildTemplate } from '../../interpreter/3-run/components/hand-written.js'
import type { Template } from '../../interpreter/3-run/components/template.js'
import type { Site, SourceFile } from '../../interpreter/errors/source-file.js'
import { fault, faultFrom, reasonOf } from '../../interpreter/errors/vugu-error.js'
import { usesTypeScript } from '../../interpreter/javascript/1-parse/component-script.js'
import type { ScriptHost } from '../../interpreter/javascript/2-translate/code-unit.js'
import { warnOfClassMistakes } from '../../interpreter/javascript/check/class-mistakes.js'
import { javaScript } from '../../interpreter/javascript/language.js'
import type { JavaScriptProgram } from '../../interpreter/javascript/program.js'
import { inBothSpellings } from '../../interpreter/vugu-spellings.js'
import { evaluate } from './evaluate.js'
import { forget } from './files.js'
import { goScriptOf, loadGo } from './go-bridge.js'
import {
  checkNames,
  fetchImport,
  importDynamically,
  nextTask,
  startImports,
  type Dependency,
} from './imports.js'
import { GoFile, LoadedFile } from './loaded-file.js'
import { addExports, addStarExports, type Module } from './namespace.js'
import { enlist, pageOptions } from './page-context.js'
import { platform } from './platform.js'
import { importedUrl, withoutCredentials } from './urls.js'

export interface FileOptions {
  /** What its relative URLs start from. */
  readonly base: string | undefined
  readonly anyCase?: boolean
  /** Whether it is a file of its folder, and not a text that was given to `compile`. */
  readonly isFetched?: boolean
  /** A class to use in place of the script's. */
  readonly component?: ComponentClass
}

/** What every component has, unless its class says otherwise. */
const DEFAULT_MEMBERS = { ...inBothSpellings('build', buildTemplate), AttrMap: Object.freeze({}) }

/** The files whose scripts are running, or waiting for their imports. */
export const unfinished = new Set<ComponentFile>()

async function typeStripper(source: SourceFile): Promise<((code: string) => string) | undefined> {
  if (!usesTypeScript(source.text)) return undefined
  try {
    return (await import('../typescript/strip-types.js')).stripTypes
  } catch (thrown) {
    throw fault(
      'import-failed',
      source.at(source.text.search(/lang\s*=/i)),
      'typescript.js, beside vugu.js,',
      withoutCredentials(reasonOf(thrown)),
    )
  }
}

/** A `.vugu` file in JavaScript, on its way from text to class. It is compiled, then run, then linked. */
export class ComponentFile extends LoadedFile {
  readonly imported: LoadedFile[] = []
  hasRun = false
  /** The files that its script cannot finish without. */
  readonly #awaited = new Set<ComponentFile>()
  /** If an importer runs before this file has, the cycle that is the reason. */
  #cycle?: string
  /** Its script's own exports, from when that begins to run. */
  #exports?: Module
  #dependencies?: Promise<Dependency>[]
  /** Settles when its code is compiled, and all its imports have started. */
  #prepared?: Promise<unknown>
  #running?: Promise<void>

  static async compile(source: SourceFile, options: FileOptions): Promise<LoadedFile> {
    const go = !options.component && goScriptOf(source)
    if (go) return new GoFile(await (await loadGo(go)).templateOf(source, options))
    const stripTypes = await typeStripper(source)
    const language = javaScript({ stripTypes })
    const template = compileFile(source, language, { ...options, ...pageOptions })
    if (!options.component) warnOfClassMistakes(template)
    enlist(template)
    return new ComponentFile(template, options)
  }

  private constructor(
    readonly template: Template<JavaScriptProgram>,
    readonly options: FileOptions,
  ) {
    super()
    const names = ['default', ...template.code.script.exports.keys()]
    addExports(this.module, new Map(names.map((name) => [name, () => this.#read(name)])))
  }

  /** Fetches what the script imports, and what that imports, side by side. It runs none of it. */
  fetchImports(): Promise<Dependency>[] {
    return (this.#dependencies ??= this.template.code.script.imports.map((request) => {
      const dependency = fetchImport(this, request)
      dependency.catch(() => forget(this))
      return dependency
    }))
  }

  /** Runs the script, once. */
  run(): Promise<void> {
    return (this.#running ??= this.#run()
      .catch((thrown) => {
        forget(this)
        throw thrown
      })
      .finally(() => unfinished.delete(this)))
  }

  /** Runs the script until it ends or is held by a top-level `await`, its own or an import's. */
  async start(): Promise<void> {
    const running = this.run()
    await Promise.race([running, this.#prepared!.then(() => nextTask())])
  }

  /** Notes that the script needs `other` to finish. It is false if the two would wait for ever. */
  mayWaitFor(other: LoadedFile): boolean {
    if (!(other instanceof ComponentFile)) return true
    const path = other.#waitingPath(this, new Set())
    if (path) {
      const names = [...path, other].map(({ template }) => template.source.name.split('/').at(-1))
      other.#cycle = names.join(' > ')
    } else this.#awaited.add(other)
    return !path
  }

  /** The unfinished files that wait for each other on the way from this one to another, if they do. */
  #waitingPath(to: ComponentFile, seen: Set<ComponentFile>): ComponentFile[] | undefined {
    if (this.hasRun || seen.has(this)) return undefined
    if (this === to) return [to]
    seen.add(this)
    for (const next of this.#awaited) {
      const rest = next.#waitingPath(to, seen)
      if (rest) return [this, ...rest]
    }
  }

  #read(name: string): unknown {
    if (name !== 'default' && this.#exports) return this.#exports[name]
    if (this.hasRun) return this.template.type
    throw fault('import-cycle', this.template.site, this.#cycle ?? this.template.source.name)
  }

  async #run(): Promise<void> {
    const { template, options } = this
    const { unit, site } = template.code
    unfinished.add(this)
    const prepared = Promise.all([evaluate(unit.print(), site), startImports(this)])
    this.#prepared = prepared
    const [define, modules] = await prepared
    await Promise.all([...this.#awaited].map((file) => file.run()))
    const { imports } = unit.script
    imports.forEach((request, index) => checkNames(request, modules[index]))
    addStarExports(
      this.module,
      modules.filter((_, index) => imports[index].isReexported),
    )
    Object.seal(this.module)

    const host: ScriptHost = {
      library: platform.library,
      begin: (exports) => {
        this.#exports = exports
        return modules
      },
      meta: {
        __proto__: null,
        ...platform.describeModule(options.base ?? template.source.name),
        resolve: (specifier: unknown) => importedUrl(`${specifier}`, options.base, site),
      },
      import: async (specifier, how) => importDynamically(this, `${specifier}`, how),
    }

    let result
    try {
      result = await unit.run(define, host)
    } catch (thrown) {
      throw faultFrom(thrown, 'script-threw', site)
    }
    template.setup = result.setup
    bindTemplate(
      template,
      this.#classFrom(options.component ?? this.#exports!.default ?? result.named, site),
      DEFAULT_MEMBERS,
    )
    this.hasRun = true
  }

  #classFrom(value: unknown, site: Site): ComponentClass {
    const type = value ?? class {}
    if (typeof type !== 'function' || !type.prototype)
      throw fault('not-a-component', site, 'The default export')
    if (/^(default)?$/.test(type.name))
      Object.defineProperty(type, 'name', { value: this.template.className })
    return type as ComponentClass
  }
}
