import { complete, type Coroutine, type Suspendable } from '../../runtime/coroutines.js'
import { currentGoroutine, park, type Goroutine } from '../../runtime/goroutines.js'
import type { Interface } from '../../runtime/interfaces.js'

export { default } from './log.go'

/** For each logger that is writing: the goroutines that wait to be next. */
const queues = new WeakMap<object, Goroutine[]>()

/**
 * Lets one message through at a time. A `sync.Mutex` would make every function that logs a
 * generator. This makes them so only in a program that has a writer which can block.
 */
export function* inTurn(
  logger: object,
  text: string,
  write: (logger: object, text: string) => Suspendable<Interface | null>,
): Coroutine<Interface | null> {
  if (queues.get(logger)?.push(currentGoroutine())) yield* park('sync.Mutex.Lock')
  else queues.set(logger, [])
  try {
    return yield* complete(write(logger, text))
  } finally {
    const next = queues.get(logger)!.shift()
    if (next) next.wake()
    else queues.delete(logger)
  }
}
