import rand from './rand.go'
import source from './source.go'

export default [rand, source]
export { warmedUp } from './warm-up.js'
