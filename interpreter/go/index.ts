import type { Site } from '../errors/source-file.js'
import type { VuguError } from '../errors/vugu-error.js'
import type { Func } from './2-check/types/entities.js'
import { emitProgram, type Translated } from './3-emit/emit.js'
import type { Positions } from './3-emit/positions.js'
import { print } from './3-emit/print.js'
import type { Unit } from './3-emit/program.js'
import { sourceMapUrl } from './3-emit/source-map.js'
import { goFault, type CompileError } from './errors/fault.js'
import type { FileTree } from './loading/file-tree.js'
import { loadProgram } from './loading/load.js'
import type { Host } from './runtime/host.js'
import * as runtime from './runtime/index.js'
import { isStackOverflow } from './runtime/panics.js'
import { Scheduler } from './runtime/scheduler.js'

export type { CompileError, FileTree }

/** What translating a program takes, beyond what the program itself is given. */
export interface GoHost extends Host {
  /** Where the source is read from. */
  readonly files: FileTree
  /** Gives the value of a JavaScript expression, by a route that the page's policy allows. */
  evaluate(code: string, site: Site): unknown
  /** Takes what Go would reject and is harmless: unused variables and imports. */
  warn?(warning: VuguError): void
  /** Whether the translation carries a source map, so that a debugger shows the Go. */
  readonly wantsSourceMap?: boolean
}

function translate(units: Unit[], main: Func): Positions {
  try {
    return print(emitProgram(units, main), `go:${encodeURI(main.site!.source.name)}.js`)
  } catch (thrown) {
    if (!isStackOverflow(thrown)) throw thrown
    throw goFault('go-limit', main.site, 'Code may nest as deep as the stack allows')
  }
}

/**
 * Translates a main package and runs it. Gives its exit code, which is 2 after a panic or a
 * deadlock, and rejects with a `VuguError` if Go would not compile it.
 *
 * @param path A folder, or a `.go` file that is a package by itself.
 */
export async function runMain(path: string, host: GoHost): Promise<number> {
  const { units, main } = await loadProgram(path, host.files, (warning) => host.warn?.(warning))
  const positions = translate(units, main)
  const comments = [`//# sourceURL=${positions.scriptName}`]
  if (host.wantsSourceMap) comments.push(`//# sourceMappingURL=${sourceMapUrl(positions)}`)
  const translated = await host.evaluate([positions.code, ...comments].join('\n'), main.site!)

  const natives = Object.fromEntries(units.map((unit) => [unit.package.path, unit.natives]))
  const scheduler = new Scheduler(host, (stack) => positions.readFrames(stack))
  return scheduler.runMain(() => (translated as Translated)(runtime, natives)())
}
