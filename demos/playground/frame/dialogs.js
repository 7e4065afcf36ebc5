import { tell } from './channel.js'

/** What a dialog counts for, in milliseconds, so that an endless loop of them is stopped too. */
const DIALOG_TIME = 50

/**
 * A dialog holds the thread as a freeze does. This tells the playground of each, and returns a
 * clock that leaves out the time that the user takes to answer.
 */
export function watchDialogs() {
  const now = performance.now.bind(performance)
  let waited = 0
  for (const name of ['alert', 'confirm', 'prompt', 'print']) {
    const show = window[name]
    window[name] = (...args) => {
      const openedAt = now()
      tell('waiting')
      const answer = show(...args)
      waited += now() - openedAt - DIALOG_TIME
      tell('alive')
      return answer
    }
  }
  return () => now() - waited
}
