import errors from './errors.go'
import json from './json.go'
import stream from './stream.go'

export default [json, errors, stream]
export { decode } from './decode.js'
export { encode } from './encode.js'
export { compact, escapeHtml, indent } from './layout.js'
export { describeCharacter, measure } from './parse.js'
