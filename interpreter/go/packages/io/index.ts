import adapters from './adapters.go'
import io from './io.go'
import pipe from './pipe.go'

export default [io, adapters, pipe]
