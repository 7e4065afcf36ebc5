// The entry of go.js. Only `runMain` is API.
export { runMain } from '../../interpreter/go/index.js'
export { GoLoader } from './go-loader.js'
