import decoder from './decoder.go'
import encoder from './encoder.go'
import errors from './errors.go'
import json from './json.go'

export default [json, errors, encoder, decoder]
export { decode } from './decode.js'
export { encode } from './encode.js'
export { compact, escapeHtml, indent } from './layout.js'
export { measure } from './parse.js'
