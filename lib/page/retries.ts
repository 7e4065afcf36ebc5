import { faultFrom, type VuguError } from '../../interpreter/errors/vugu-error.js'
import { hideFault, showFault } from '../app/error-panel.js'

interface Failure {
  readonly error: VuguError
  /** The tag or the URL that failed. */
  readonly subject?: string
  readonly retry: () => unknown
}

const failures = new Set<Failure>()

/** Shows why something did not start, and keeps the way to try again once it may have been mended. */
export function showUntilRetried(
  thrown: unknown,
  retry: () => unknown,
  subject?: string,
): VuguError {
  const error = faultFrom(thrown, 'script-threw', undefined)
  showFault(error)
  failures.add({ error, subject, retry })
  return error
}

/** Takes the failures of one subject, or all of them, off the panel. */
export function takeFailures(subject?: string): Failure[] {
  const taken = [...failures].filter((failure) => !subject || failure.subject === subject)
  for (const failure of taken) {
    failures.delete(failure)
    hideFault(failure.error)
  }
  return taken
}
