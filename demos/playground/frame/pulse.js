import { listen, tell } from './channel.js'

const LONGEST_STALL = 5000

/** A later gap is more likely a computer's sleep, and a new run would not bring it back at once. */
const TIMED_PINGS = 3

/**
 * Answers the watchdog. Where the frame shares the playground's thread, the watchdog freezes with
 * it, so a freeze that has ended is told of from here, before the next edit can repeat it.
 */
export function answerPings(clock) {
  let timedPings = document.hidden ? 0 : TIMED_PINGS
  let answeredAt = clock()

  function answer() {
    const hasStalled = timedPings-- > 0 && clock() - answeredAt > LONGEST_STALL
    answeredAt = clock()
    tell(hasStalled ? 'stalled' : 'alive')
  }

  listen('ping', answer)
  // A phone suspends a hidden tab.
  document.addEventListener('visibilitychange', () => {
    answer()
    timedPings = 0
  })
}
