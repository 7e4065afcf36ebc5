import type { ParsedDocument } from '../../interpreter/1-read/nodes.js'
import { parseSource } from '../../interpreter/1-read/parse.js'
import { SourceFile } from '../../interpreter/errors/source-file.js'
import { interpolationEnds } from '../../interpreter/javascript/1-parse/interpolation.js'

/**
 * Parses a `.vugu` file into a tree with offsets, original case and nesting as written. It
 * compiles and runs nothing, so it takes a file with a Go script too.
 *
 * @param options.url names the file in errors
 */
export function parse(text: string, options: { url?: string | URL } = {}): ParsedDocument {
  const source = new SourceFile(String(options.url ?? 'inline.vugu'), text)
  return parseSource(source, interpolationEnds)
}
