import { LineCounter } from '../../errors/line-counter.js'
import type { Site } from '../../errors/source-file.js'
import type { Frame } from '../runtime/host.js'

/** Where in the Go source a piece of JavaScript comes from. */
export type Origin = Site & Pick<Frame, 'functionName' | 'runsDeferred'>

/** From this offset in the JavaScript to the next mark, the code has this origin. */
export interface Mark {
  readonly offset: number
  readonly origin: Origin | undefined
}

/** Leads from places in the JavaScript back to the Go. */
export class Positions {
  #lines?: LineCounter

  /** @param scriptName What stack traces call the JavaScript. */
  constructor(
    readonly code: string,
    readonly scriptName: string,
    readonly marks: readonly Mark[],
  ) {}

  get lines(): LineCounter {
    return (this.#lines ??= new LineCounter(this.code))
  }

  readFrames(stack: string): Frame[] {
    return stack
      .split(`${this.scriptName}:`)
      .slice(1)
      .flatMap((place) => {
        const [line, column] = place.split(':', 2).map((part) => parseInt(part))
        const offset = this.lines.offset(line, column)
        const origin = this.marks.findLast((mark) => mark.offset <= offset)?.origin
        if (!origin) return []
        const { source, functionName, runsDeferred } = origin
        const position = source.lines.position(origin.offset)
        return { functionName, runsDeferred, file: source.name, line: position.line, site: origin }
      })
  }
}
