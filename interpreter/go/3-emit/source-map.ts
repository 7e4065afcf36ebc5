import type { SourceFile } from '../../errors/source-file.js'
import { fromUnicode } from '../runtime/strings.js'
import type { Positions } from './positions.js'

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** A number as a variable-length quantity. */
function encode(value: number): string {
  let digits = ''
  let rest = value < 0 ? (-value << 1) | 1 : value << 1
  for (; rest > 31; rest >>>= 5) digits += BASE_64[(rest & 31) | 32]
  return digits + BASE_64[rest]
}

/** A source map as a `data:` URL, with the Go source in it. */
export function sourceMapUrl({ marks, lines }: Positions): string {
  const sources = new Map<SourceFile, number>()
  let mappings = ''
  let currentLine = 1
  let previous = [0, 0, 0, 0]
  for (const { offset, origin } of marks) {
    if (!origin) continue
    if (!sources.has(origin.source)) sources.set(origin.source, sources.size)
    const generated = lines.position(offset)
    const original = origin.source.lines.position(origin.offset)
    if (generated.line > currentLine) previous[0] = 0
    mappings += ';'.repeat(generated.line - currentLine) || (mappings && ',')
    const segment = [
      generated.column - 1,
      sources.get(origin.source)!,
      original.line - 1,
      original.column - 1,
    ]
    mappings += segment.map((value, index) => encode(value - previous[index])).join('')
    currentLine = generated.line
    previous = segment
  }
  const files = [...sources.keys()]
  const map = {
    version: 3,
    sources: files.map(({ name }) => name),
    sourcesContent: files.map(({ text }) => text),
    names: [],
    mappings,
  }
  return `data:application/json;base64,${btoa(fromUnicode(JSON.stringify(map)))}`
}
