import { FatalError } from '../../runtime/panics.js'
import type { Goroutine } from '../../runtime/goroutines.js'
import locks from './locks.go'
import sync from './sync.go'

export default [locks, sync]
export { currentGoroutine, park } from '../../runtime/goroutines.js'

export const wake = (goroutine: Goroutine): void => goroutine.wake()

export function fatal(message: string): never {
  throw new FatalError(message)
}
