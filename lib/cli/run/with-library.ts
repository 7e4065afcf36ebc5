import '../../node.js'

export { loadGo } from '../../loading/go-bridge.js'
