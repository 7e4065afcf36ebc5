import type { BuildResults } from '../../../3-run/components/build-out.js'
import type { Coroutine } from '../../runtime/coroutines.js'
import { awaitPromise } from '../../runtime/goroutines.js'
import type { PageRenderer } from '../core.js'
import type { EventLock } from './event-lock.js'
import type { GoApp } from './go-app.js'

/** `domrender.JSRenderer`. It looks for its mount point only when it has something to show. */
export class Renderer {
  readonly lock: EventLock
  #page?: PageRenderer

  constructor(
    readonly app: GoApp,
    readonly keepsBox: boolean,
  ) {
    this.lock = app.newLock()
  }

  *render(results: BuildResults, selector: string): Coroutine<void> {
    const { lock } = this
    // No goroutine runs while the DOM is updated, so it is enough that no writer is halfway.
    const page = this.#open(selector, results)
    if (!lock.isFreeFor('read')) {
      yield* lock.take('read')
      lock.release('read')
    }
    const { env } = results.pass
    this.app.environments.of(env).lock = lock
    page.serve(env)
    lock.serve(env)
    page.render(results)
  }

  *eventWait(selector: string): Coroutine<boolean> {
    const outcome = yield* awaitPromise(this.#open(selector).eventWait())
    return outcome.status === 'fulfilled' && outcome.value
  }

  #open(selector: string, results?: BuildResults): PageRenderer {
    if (this.#page) return this.#page
    this.#page = this.app.host.openRenderer(selector, this.keepsBox, results)
    // From now on a handler may wake any goroutine.
    this.app.scheduler.expectEvent()
    return this.#page
  }
}
