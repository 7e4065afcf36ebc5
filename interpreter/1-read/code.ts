import type { Site, SourceFile } from '../errors/source-file.js'
import type { ParsedAttribute } from './nodes.js'
import { decodeCode, writtenIndex } from './references.js'

/** JavaScript text that knows where each of its characters was written. */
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

/** Sets written code in generated code. A position in a generated part maps to the nearest written one. */
export function js(strings: TemplateStringsArray, ...parts: (Code | string)[]): Code {
  let text = strings[0]
  const placed: [number, Code][] = []
  parts.forEach((part, index) => {
    if (part instanceof Code) placed.push([text.length, part])
    // The line break ends a trailing comment.
    text += (part instanceof Code ? `${part.text}\n` : part) + strings[index + 1]
  })
  return new Code(text, (index) => {
    const [start, code] = placed.findLast(([start]) => start <= index) ?? placed[0]
    return index < start ? code.site : code.at(Math.min(index - start, code.text.length))
  })
}
