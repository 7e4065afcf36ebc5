import { listen, tell } from './channel.js'

const LONGEST_STALL = 5000

/** A later gap is more likely a sleep or a hidden tab, and a new run would not bring it back. */
const TIMED_PINGS = 3

/**
 * Answers the watchdog. Where the frame shares the playground's thread, the watchdog freezes with
 * it, so a freeze that has ended is told of from here, before the next edit can repeat it.
 */
export function answerPings(clock) {
  let pings = 0
  let answeredAt = clock()
  listen('ping', () => {
    const hasStalled = ++pings <= TIMED_PINGS && clock() - answeredAt > LONGEST_STALL
    answeredAt = clock()
    tell(hasStalled ? 'stalled' : 'alive')
  })
}
