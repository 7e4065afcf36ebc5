import type { EventEnv } from '../../interpreter/3-run/scheduling/event-env.js'
import { readablePath, type Address } from './paths/address.js'
import { isMissingPage } from './paths/page-folder.js'
import type { PatternMatch } from './paths/pattern.js'
import type { RouteHandler, RouteMatch, Routes } from './routes.js'

interface Navigation {
  readonly address: Address
  readonly isOutside: boolean
  readonly controller: AbortController
  isRunning: boolean
  done?: Promise<void>
}

/** Told of a navigation whose handler threw. `retry` runs it again, unless it is over. */
type OnFailure = (retry: () => unknown) => void

/** Runs the handlers of one navigation after another, and gives the latest the last word. */
export class Dispatcher {
  latest: Navigation | undefined
  /** Settles when the DOM shows what the handlers have done so far. */
  rendered: Promise<void> | undefined
  /** What `navigate` returned last. A handler that returns it has nothing left to do. */
  redirect: unknown
  readonly #eventEnv: EventEnv
  readonly #routes: Routes
  readonly #onFailure: OnFailure

  constructor(eventEnv: EventEnv, routes: Routes, onFailure: OnFailure) {
    this.#eventEnv = eventEnv
    this.#routes = routes
    this.#onFailure = onFailure
  }

  begin(address: Address, isOutside: boolean): void {
    this.abort()
    const controller = new AbortController()
    const navigation: Navigation = { address, isOutside, controller, isRunning: true }
    this.latest = navigation
    navigation.done = new Promise((resolve) => {
      controller.signal.addEventListener('abort', () => resolve())
      void this.#run(navigation).then(resolve)
    })
  }

  abort(): void {
    this.latest?.controller.abort()
  }

  /** Waits for the latest navigation, through any redirects. */
  async settled(): Promise<void> {
    for (let awaited; awaited !== this.latest;) await (awaited = this.latest)?.done
  }

  async #run(navigation: Navigation): Promise<void> {
    const { address, isOutside } = navigation
    const { signal } = navigation.controller
    const routes = this.#routes
    let isKnown = false
    let isExact = false
    try {
      for (const { match, isEverywhere, handler } of isOutside ? [] : routes.patterns) {
        const found = match(address.pathname)
        if (!found) continue
        isKnown ||= found.exact || !isEverywhere
        isExact ||= found.exact && !isEverywhere
        const pending = this.#call(handler, navigation, found)
        if (pending) await pending
        if (signal.aborted) return
      }

      const pages = isExact || isOutside ? [] : routes.pagesFor(address.pathname)
      for (const { url, handler } of pages) {
        const component = await this.#eventEnv.library.load(url).catch((thrown) => {
          if (!isMissingPage(thrown)) throw thrown
        })
        if (signal.aborted) return
        if (!component) continue
        return await this.#call(handler, navigation, { params: {}, exact: true, component })
      }

      if (isKnown || !routes.notFound) return
      await this.#call(routes.notFound, navigation, { params: {}, exact: false })
    } catch (thrown) {
      // Nobody waits for an abandoned navigation, and aborting it is what makes its fetches throw.
      if (signal.aborted) return
      this.#eventEnv.report(thrown)
      this.#onFailure(() => signal.aborted || this.#run(navigation))
    } finally {
      navigation.isRunning = false
    }
  }

  /** Calls one handler. There is a promise only if it is async, so that sync ones stay sync. */
  #call<Found extends PatternMatch>(
    handler: RouteHandler<RouteMatch & Found>,
    { address, controller }: Navigation,
    found: Found,
  ): Promise<void> | undefined {
    let heedsSignal = false
    this.#render()
    const result = handler({
      ...found,
      path: readablePath(address.pathname),
      query: new URLSearchParams(address.search),
      get signal() {
        heedsSignal = true
        return controller.signal
      },
    })
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return undefined
    if (result === this.redirect) return undefined

    return Promise.resolve(result)
      .then(() => {
        if (controller.signal.aborted && !heedsSignal) void this.#restore()
      })
      .finally(() => this.#render())
  }

  /** A late handler that never looked at its signal may have written over the latest navigation. */
  async #restore(): Promise<void> {
    const latest = this.latest!
    await latest.done
    if (!latest.controller.signal.aborted) await this.#run(latest)
  }

  /** The render comes after whatever runs now. */
  #render(): void {
    // Unlocking alone would release a lock that the app holds.
    this.#eventEnv.lock()
    this.#eventEnv.unlockRender()
    this.rendered = this.#eventEnv.app.scheduler.whenRendered()
  }
}
