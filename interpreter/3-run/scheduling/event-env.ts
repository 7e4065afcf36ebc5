import { markRaw } from '@vue/reactivity'
import { faultFrom, warn } from '../../errors/vugu-error.js'
import { addVuguMethods } from '../../vugu-spellings.js'
import type { Scheduler } from './scheduler.js'

interface App {
  readonly scheduler: Scheduler
  readonly target?: object
}

/**
 * Holds an app's renders back while its state is being changed, and asks for one afterwards.
 *
 * @example
 * eventEnv.lock()
 * this.rows.push(row)
 * eventEnv.unlockRender()
 */
export class EventEnv {
  readonly #app: App

  /** @internal The running copy of the library, for the router, which is bundled apart from it. */
  declare library: { load(url: string | URL): Promise<new () => object> }

  /** @internal */
  constructor(app: App) {
    this.#app = app
  }

  /** Until it is released, nothing renders, and assigning a field does not ask for a render. */
  lock(): void {
    this.#app.scheduler.locks.take('write', new Error())
  }

  unlockOnly(): void {
    this.#app.scheduler.locks.release('write')
  }

  /** Releases the lock, if there is one, and asks for a render. */
  unlockRender(): void {
    const { scheduler } = this.#app
    scheduler.wasUnlocked = true
    scheduler.request()
    this.unlockOnly()
  }

  /** Holds renders back until `rUnlock`. */
  rLock(): void {
    this.#app.scheduler.locks.take('read', new Error())
  }

  rUnlock(): void {
    this.#app.scheduler.locks.release('read')
  }

  /** @internal The app's schedule and the node that it is mounted in, for the router. */
  get app(): App {
    return this.#app
  }

  /** @internal Warns of a route's pattern, at the line that `origin` was made under. */
  warnOfPattern(origin: Error, pattern: string, advice: string): void {
    const { rootSite } = this.#app.scheduler
    // A new site each time, since a site warns only once.
    const site = rootSite?.source.siteOf(origin) ?? rootSite?.source.at(rootSite.offset)
    warn('unclear-pattern', site, pattern, advice)
  }

  /** @internal Hands what a handler threw to the app's `onError`. */
  report(thrown: unknown): void {
    const { scheduler } = this.#app
    scheduler.report(faultFrom(thrown, 'handler-threw', scheduler.rootSite))
  }
}

markRaw(addVuguMethods(EventEnv.prototype, 'lock unlockOnly unlockRender rLock rUnlock'))
