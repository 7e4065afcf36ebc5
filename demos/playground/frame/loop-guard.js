/** The global that ../running/program.js makes each loop call. */
export const GUARD = '$loopGuard'

/** How long one loop may hold the thread, in milliseconds. */
const LOOP_TIME = 1000

/** The same for all loops together, since in an endless recursion none of them lasts long. */
const TASK_TIME = 3000

/**
 * Ends a loop that never lets the browser have a turn, and calls `onStop` with its index. Each loop
 * is timed from its own start, so that the blame goes to the endless one and not to one inside it.
 */
export function installLoopGuard(clock, onStop) {
  const enteredAt = []
  let busySince
  let isStopped = false

  // A message and not a timer, which a browser slows down in a frame that is out of sight.
  const nextTask = new MessageChannel()
  nextTask.port1.onmessage = () => (busySince = undefined)

  window[GUARD] = {
    enter(index) {
      enteredAt[index] = clock()
    },

    repeat(index) {
      const now = clock()
      if (busySince === undefined) {
        busySince = now
        nextTask.port2.postMessage(null)
      }
      const isLong = now - Math.max(busySince, enteredAt[index]) > LOOP_TIME
      if (!isStopped && (isLong || now - busySince > TASK_TIME)) {
        isStopped = true
        onStop(index)
      }
      // From then on every loop throws, so that no `catch` can carry on.
      if (isStopped) throw new RangeError('The playground stopped an endless loop.')
    },
  }
}
