import rand from './rand.go'
import sources from './sources.go'

export default [rand, sources]
