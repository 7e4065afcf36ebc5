import type { Site, SourceFile } from '../errors/source-file.js'
import type { ParsedAttribute } from './nodes.js'
import { decodeCode, writtenIndex } from './references.js'

/** Code that knows where each of its characters was written. */
export class Code {
  constructor(
    readonly text: string,
    readonly at: (index: number) => Site,
  ) {}

  static written(source: SourceFile, written: string, start: number): Code {
    // Every name in the code asks for its site, and only a fault needs the offset.
    return new Code(decodeCode(written), (index) => ({
      source,
      get offset() {
        return start + writtenIndex(written, index)
      },
    }))
  }

  static of(source: SourceFile, attribute: ParsedAttribute): Code {
    return Code.written(source, attribute.value, attribute.valueStart)
  }

  /** The place of the first character that is not a space. */
  get site(): Site {
    return this.at(this.text.length - this.text.trimStart().length)
  }

  slice(start: number, end?: number): Code {
    return new Code(this.text.slice(start, end), (index) => this.at(start + index))
  }
}
