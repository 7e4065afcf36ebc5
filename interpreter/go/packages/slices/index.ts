import order from './order.go'
import sequences from './sequences.go'
import slices from './slices.go'

export default [slices, order, sequences]
export { sortOrdered } from '../sort/ordered.js'
