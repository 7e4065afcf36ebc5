import { LineCounter } from './line-counter.js'
import type { VuguError } from './vugu-error.js'

/** A place in a file. Line and column are worked out only when a fault is reported. */
export interface Site {
  readonly source: SourceFile
  readonly offset: number
}

const FRAME_WIDTH = 100

export class SourceFile {
  /** Maps a position in a stack trace to an offset here, if it lies in the component script. */
  scriptOffset?: (line: number, column: number) => number | undefined
  /** Takes the warnings about this file, in place of the console. */
  onWarning?: (warning: VuguError) => void
  #lines?: LineCounter

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  get lines(): LineCounter {
    return (this.#lines ??= new LineCounter(this.text))
  }

  at(offset: number): Site {
    return { source: this, offset: Math.min(offset, this.text.length) }
  }

  /** The innermost line of this file's script that `error` passed through. */
  siteOf(error: unknown): Site | undefined {
    const frames = String((error as Error | undefined)?.stack).split(`${this.name}:`)
    for (const frame of frames.slice(1)) {
      const [line, column] = frame.split(':', 2).map((part) => parseInt(part))
      const offset = this.scriptOffset?.(line, column)
      if (offset !== undefined) return this.at(offset)
    }
  }

  /** The lines around a position, with a caret under it. */
  frame(line: number, column: number): string {
    const left = Math.max(0, column - FRAME_WIDTH + 20)
    const gutter = (label: string): string => `${label.padStart(`> ${line + 1}`.length)} | `
    const lines = this.text.split(/\r\n?|\n/, line + 1)
    const rows: string[] = []
    for (let number = Math.max(1, line - 2); number <= lines.length; number++) {
      const text = lines[number - 1].slice(left, left + FRAME_WIDTH)
      rows.push(gutter(number === line ? `> ${number}` : `${number}`) + text)
      if (number === line) {
        rows.push(`${gutter('') + text.slice(0, column - 1 - left).replace(/[^\t]/g, ' ')}^`)
      }
    }
    return rows.join('\n')
  }
}
