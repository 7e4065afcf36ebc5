import { VuguError, warn } from '../../interpreter/errors/vugu-error.js'
import { showFault } from '../app/error-panel.js'
import { pageParsed } from '../app/page-parsed.js'
import { platform } from '../loading/platform.js'
import { withoutCredentials } from '../loading/urls.js'
import { reloadFile } from './hot-reload.js'
import { showUntilRetried } from './retries.js'
import { scan } from './scan.js'

const IS_LOADED = Symbol.for('vugu-js.loaded')

/** What loading the library does to a page. */
export function startPage(): void {
  if (IS_LOADED in window) warn('loaded-twice', undefined, withoutCredentials(import.meta.url))
  Reflect.set(window, IS_LOADED, true)

  platform.report = showFault
  const onUncaught = (event: Event, reason: unknown): void => {
    if (!(reason instanceof VuguError)) return
    event.preventDefault()
    // The script that it stopped can run again only in a new page.
    showUntilRetried(reason, () => location.reload())
  }
  window.addEventListener('unhandledrejection', (event) => onUncaught(event, event.reason))
  // A rejection that reaches a module's top-level `await` arrives as an error.
  window.addEventListener('error', (event) => onUncaught(event, event.error))
  window.addEventListener('vugu:change', (event) =>
    reloadFile((event as CustomEvent<string>).detail),
  )

  const start = (): unknown => scan().catch(() => {}) // `scan` has shown each fault already.
  if (!pageParsed()?.then(start)) start()
}
