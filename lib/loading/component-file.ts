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
import { javaScript } from '../../interpreter/javascript/language.js'
import type { JavaScriptProgram } from '../../interpreter/javascript/program.js'
import { inBothSpellings } from '../../interpreter/vugu-spellings.js'
import { evaluate } from './evaluate.js'
import { forget } from './files.js'
import { importAll, importDynamically, type Module } from './imports.js'
import { platform } from './platform.js'
import { findTag } from './registry.js'
import { importedUrl } from './urls.js'

export interface FileOptions {
  /** What its relative URLs start from. */
  readonly base: string | undefined
  readonly anyCase?: boolean
  /** A class to use in place of the script's. */
  readonly component?: ComponentClass
}

/** What every component has, unless its class says otherwise. */
const DEFAULT_MEMBERS = { ...inBothSpellings('build', buildTemplate), AttrMap: Object.freeze({}) }

async function typeStripper(source: SourceFile): Promise<((code: string) => string) | undefined> {
  if (!usesTypeScript(source.text)) return undefined
  try {
    return (await import('../typescript/strip-types.js')).stripTypes
  } catch (thrown) {
    throw fault(
      'import-failed',
      source.at(source.text.search(/lang\s*=/i)),
      'typescript.js, beside vugu.js,',
      reasonOf(thrown),
    )
  }
}

/** A `.vugu` file on its way from text to class. It is compiled, then run, then linked. */
export class ComponentFile {
  /** Its exports, with the class as the default one. */
  readonly module: Module = Object.create(null)
  /** The URLs that it is cached under: more than one after a redirect. */
  readonly urls: string[] = []
  readonly imported: ComponentFile[] = []
  readonly importers: ComponentFile[] = []
  isLinked = false
  /** The files that its script cannot finish without. */
  readonly #awaited = new Set<ComponentFile>()
  /** If an importer runs before this file has, the cycle that is the reason. */
  #cycle?: string
  #exports?: Module
  #running?: Promise<void>

  static async compile(source: SourceFile, options: FileOptions): Promise<ComponentFile> {
    const stripTypes = await typeStripper(source)
    const language = javaScript({ hasComponent: Boolean(options.component), stripTypes })
    const template = compileFile(source, language, options)
    return new ComponentFile(template, options)
  }

  private constructor(
    readonly template: Template<JavaScriptProgram>,
    readonly options: FileOptions,
  ) {
    template.findTag = findTag
    for (const name of new Set(['default', ...template.code.script.exports.keys()])) {
      Object.defineProperty(this.module, name, { enumerable: true, get: () => this.#read(name) })
    }
  }

  get hasRun(): boolean {
    return Boolean(this.#exports)
  }

  /** Runs the script, once. */
  run(): Promise<void> {
    return (this.#running ??= this.#run().catch((thrown) => {
      forget(this)
      throw thrown
    }))
  }

  /** Notes that the script needs `other` to finish. It is false if the two would wait for ever. */
  mayWaitFor(other: ComponentFile): boolean {
    const path = other.#waitingPath(this, new Set())
    if (path) {
      const names = [...path, other].map(({ template }) => template.source.name.split('/').at(-1))
      other.#cycle = names.join(' > ')
    } else this.#awaited.add(other)
    return !path
  }

  /** The unfinished files that wait for each other on the way from this one to another, if they do. */
  #waitingPath(to: ComponentFile, seen: Set<ComponentFile>): ComponentFile[] | undefined {
    if (this.#exports || seen.has(this)) return undefined
    if (this === to) return [to]
    seen.add(this)
    for (const next of this.#awaited) {
      const rest = next.#waitingPath(to, seen)
      if (rest) return [this, ...rest]
    }
  }

  #read(name: string): unknown {
    if (this.#exports) return name === 'default' ? this.template.type : this.#exports[name]
    throw fault('import-cycle', this.template.site, this.#cycle ?? this.template.source.name)
  }

  async #run(): Promise<void> {
    const { template, options } = this
    const { unit, site } = template.code
    const [define, modules] = await Promise.all([evaluate(unit.print(), site), importAll(this)])
    const host = {
      library: platform.library,
      meta: {
        url: options.base ?? template.source.name,
        resolve: (specifier: string) => importedUrl(specifier, options.base, site),
      },
      import: (specifier: unknown, how?: ImportCallOptions) =>
        importDynamically(this, String(specifier), how),
    }

    let result
    try {
      result = await unit.run(define, host, modules)
    } catch (thrown) {
      throw faultFrom(thrown, 'script-threw', site)
    }
    template.setup = result.setup
    bindTemplate(
      template,
      this.#classFrom(options.component ?? result.exports.default ?? result.named, site),
      DEFAULT_MEMBERS,
    )
    this.#exports = result.exports

    unit.script.imports.forEach(({ isReexported }, index) => {
      const other = modules[index]
      for (const name of isReexported ? Object.keys(other) : []) {
        if (!(name in this.module))
          Object.defineProperty(this.module, name, { enumerable: true, get: () => other[name] })
      }
    })
  }

  #classFrom(value: unknown, site: Site): ComponentClass {
    const type = value ?? class {}
    if (typeof type !== 'function' || !type.prototype)
      throw fault('not-a-component', site, 'The default export')
    if (/^(|type|vg\$default)$/.test(type.name))
      Object.defineProperty(type, 'name', { value: this.template.className })
    return type as ComponentClass
  }
}
