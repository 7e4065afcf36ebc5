import type { Interface } from '../../../runtime/interfaces.js'

export { default } from './atomic.go'

export const haveOneType = (first: Interface, second: Interface): boolean =>
  first.type === second.type
