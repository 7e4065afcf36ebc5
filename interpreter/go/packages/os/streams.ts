import type { Coroutine } from '../../runtime/coroutines.js'
import { awaitPromise, currentScheduler } from '../../runtime/goroutines.js'
import type { Host } from '../../runtime/host.js'
import { FatalError } from '../../runtime/panics.js'
import type { Slice } from '../../runtime/slices.js'
import { viewOf } from '../../runtime/strings.js'

/** What the host has given of the input, and the program has yet to read. */
const unread = new WeakMap<Host, Uint8Array>()

/** Gives 0 at the end of the input. */
export function* readInput(buffer: Slice): Coroutine<number> {
  const { host } = currentScheduler()
  let bytes = unread.get(host)
  if (!bytes?.length && host.read) {
    const outcome = yield* awaitPromise(host.read())
    if (outcome.status === 'rejected') throw new FatalError(`reading the input: ${outcome.reason}`)
    bytes = outcome.value
  }
  if (!bytes) return 0
  const taken = bytes.subarray(0, buffer.length)
  viewOf(buffer).set(taken)
  unread.set(host, bytes.subarray(taken.length))
  return taken.length
}

export function writeStream(stream: 1 | 2, bytes: Slice): void {
  currentScheduler().host.write(stream, viewOf(bytes).slice())
}
