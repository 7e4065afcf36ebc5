import type { Template } from '../../interpreter/3-run/components/template.js'
import { addExports, createNamespace } from './namespace.js'

/** A `.vugu` file that has been compiled, in either language. */
export abstract class LoadedFile {
  abstract readonly template: Template
  /** Its exports, with the class as the default one. */
  readonly module = createNamespace()
  /** The URLs that it is cached under: more than one after a redirect. */
  readonly urls: string[] = []
  readonly importers: LoadedFile[] = []
  isLinked = false
}

/** By the time a Go file is compiled, its whole package has been linked and has run. */
export class GoFile extends LoadedFile {
  override isLinked = true

  constructor(readonly template: Template) {
    super()
    Object.seal(addExports(this.module, new Map([['default', () => template.type]])))
  }
}
