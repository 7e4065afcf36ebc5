import { fileURLToPath } from 'node:url'
import { patch } from './patch.js'

const DECODER = fileURLToPath(new URL('browser-decoder.js', import.meta.url))

// The tokenizer runs with `decodeEntities: false`, so it never reaches its decoder.
const ENTITY_DECODER = [
  ['import { DecodingMode,', 'var CharCodes;', '\n'],
  ['this.entityDecoder = new EntityDecoder(', '\n    }\n    reset() {', ';'],
]

/** Keeps only htmlparser2's tokenizer, and leaves the table of named references to the browser. */
export function slimHtmlParser() {
  return {
    name: 'slim-html-parser',
    resolveId(source) {
      if (source === 'entities/decode') return DECODER
      return source === 'htmlparser2' ? '\0htmlparser2' : null
    },
    load(id) {
      if (id !== '\0htmlparser2') return null
      const tokenizer = fileURLToPath(new URL('Tokenizer.js', import.meta.resolve('htmlparser2')))
      return `export { default as Tokenizer, QuoteType } from ${JSON.stringify(tokenizer)}`
    },
    transform(source, id) {
      return id.endsWith('Tokenizer.js') ? patch(id, source, ENTITY_DECODER) : null
    },
  }
}
