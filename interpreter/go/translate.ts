import type { Site } from '../errors/source-file.js'
import type { Func } from './2-check/types/entities.js'
import { emitProgram, type Export, type Translated } from './3-emit/emit.js'
import type { Positions } from './3-emit/positions.js'
import { print } from './3-emit/print.js'
import type { Unit } from './3-emit/program.js'
import { sourceMapUrl } from './3-emit/source-map.js'
import { goFault } from './errors/fault.js'
import type { Host } from './runtime/host.js'
import * as runtime from './runtime/index.js'
import { isStackOverflow } from './runtime/panics.js'
import { Scheduler } from './runtime/scheduler.js'

export interface Evaluator extends Host {
  /** Gives the value of a JavaScript expression, by a route that the page's policy allows. */
  evaluate(code: string, site: Site): unknown
  /** Whether the translation carries a source map, so that a debugger shows the Go. */
  readonly wantsSourceMap?: boolean
}

/** What is wanted of a program. */
export interface Roots {
  /** Where a fault of the program as a whole is shown. */
  readonly site: Site
  readonly main?: Func
  readonly exports: readonly Export[]
}

function printProgram(units: Unit[], { site, main, exports }: Roots): Positions {
  try {
    return print(emitProgram(units, main, exports), `go:${encodeURI(site.source.name)}.js`)
  } catch (thrown) {
    if (!isStackOverflow(thrown)) throw thrown
    throw goFault('go-limit', site, 'Code may nest as deep as the stack allows')
  }
}

/** Turns checked packages into JavaScript. `start` initializes them, and calls any `main`. */
export async function translate(
  units: Unit[],
  roots: Roots,
  host: Evaluator,
): Promise<{ scheduler: Scheduler; start: () => unknown }> {
  const positions = printProgram(units, roots)
  const comments = [`//# sourceURL=${positions.scriptName}`]
  if (host.wantsSourceMap) comments.push(`//# sourceMappingURL=${sourceMapUrl(positions)}`)
  const translated = await host.evaluate([positions.code, ...comments].join('\n'), roots.site)

  const natives = Object.fromEntries(units.map((unit) => [unit.package.path, unit.natives]))
  const start = (): unknown => {
    const [run, exported] = (translated as Translated)(runtime, natives)
    roots.exports.forEach((each, index) => each.take(exported[index]))
    return run()
  }
  return { scheduler: new Scheduler(host, (stack) => positions.readFrames(stack)), start }
}
