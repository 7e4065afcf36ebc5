import type { EventEnv } from '../../interpreter/3-run/scheduling/event-env.js'
import { AddressBar } from './address-bar.js'
import { AddressFormat, parseAddress, readablePath, type Address, type Query } from './address.js'
import { isMissingPage, pageFile } from './page-folder.js'
import { compilePattern, type PatternMatch } from './pattern.js'

export interface RouterOptions {
  /** Keeps the path after the `#`, which needs nothing of the server. */
  useFragment?: boolean
  /** What all the app's paths start with, such as `/shop`. Routes are written without it. */
  pathPrefix?: string
}

export interface RouteMatch {
  /** Without the prefix and the query. */
  readonly path: string
  /** The value of each `:name` in the pattern, decoded. */
  readonly params: Record<string, string>
  readonly query: URLSearchParams
  /** Whether the pattern matched the whole path, and not just its start. */
  readonly exact: boolean
  /** Aborts when a later navigation begins. After an `await`, check it before changing anything. */
  readonly signal: AbortSignal
}

export interface PageMatch extends RouteMatch {
  /** The class of the file that the path names. */
  readonly component: new () => object
}

export type RouteHandler<Match = RouteMatch> = (match: Match) => unknown

interface Route {
  match: (path: string) => PatternMatch | undefined
  /** A prefix route on `/` runs for every path, so it does not say that a path exists. */
  isEverywhere: boolean
  handler: RouteHandler
}

interface Navigation {
  readonly path: string
  readonly search: string
  readonly isOutside: boolean
  readonly controller: AbortController
  isRunning: boolean
  done?: Promise<void>
}

const MOST_REDIRECTS = 100

/**
 * Calls handlers as the URL changes, and renders after each.
 *
 * @example
 * const router = new Router(eventEnv)
 * router.addRouteExact('/users/:id', ({ params }) => (root.userId = params.id))
 * await router.start()
 */
export class Router {
  readonly #eventEnv: EventEnv
  readonly #format: AddressFormat
  readonly #routes: Route[] = []
  readonly #folders: [string, RouteHandler<PageMatch>][] = []
  #notFound: RouteHandler | undefined
  #addressBar: AddressBar | undefined
  #latest: Navigation | undefined
  #redirects = 0

  constructor(eventEnv: EventEnv, { useFragment = false, pathPrefix = '' }: RouterOptions = {}) {
    if (typeof eventEnv?.unlockRender !== 'function') {
      throw new TypeError('new Router() needs the eventEnv, from vuguSetup or from ctx.eventEnv.')
    }
    this.#eventEnv = eventEnv
    this.#format = new AddressFormat(useFragment, pathPrefix)
  }

  /** The path of the latest navigation. */
  get path(): string {
    return this.#latest?.path ?? '/'
  }

  /** Handles the paths that match `pattern`, and all paths below them. */
  addRoute(pattern: string, handler: RouteHandler): void {
    const isEverywhere = /^\/?$/.test(pattern)
    this.#routes.push({ match: compilePattern(pattern, true), isEverywhere, handler })
  }

  /** Handles the paths that match `pattern` as a whole. */
  addRouteExact(pattern: string, handler: RouteHandler): void {
    this.#routes.push({ match: compilePattern(pattern, false), isEverywhere: false, handler })
  }

  /**
   * Routes by name: `/about-us` loads `about-us.vugu` from `folder`, and `/` loads `index.vugu`.
   *
   * @example
   * router.addFolder(new URL('pages/', import.meta.url), ({ component }) => (root.page = component))
   */
  addFolder(folder: string | URL, handler: RouteHandler<PageMatch>): void {
    let base = String(folder || '.').replace(/\/?$/, '/')
    if (typeof location === 'object' && !this.#format.useFragment && !URL.canParse(base)) {
      // The page's own URL will not do as a base: it changes with every navigation.
      base = new URL(base, `${location.origin}${this.#format.prefix}/`).href
    }
    this.#folders.push([base, handler])
  }

  /** Handles the paths that no route and no folder has. */
  setNotFound(handler: RouteHandler): void {
    this.#notFound = handler
  }

  /** What to write in a link to `path`, with the prefix or the `#` that this router needs. */
  href(path: string, query?: Query | null): string {
    return this.#format.write(parseAddress(path, query))
  }

  /**
   * Handles the page's URL, and follows its history and its links from now on. Given a `url`, as
   * for static rendering, it handles that and leaves the page alone. Settles when the handlers have.
   */
  start(url?: string | URL | null): Promise<void> {
    this.stop()
    if (url || typeof window !== 'object') {
      const text = String(url || this.href('/'))
      return this.#visit(URL.canParse(text) ? new URL(text) : parseAddress(text))
    }
    this.#addressBar = new AddressBar(this.#format, {
      claims: ({ pathname }) => this.#claims(readablePath(pathname)),
      open: (address) => void this.#open(address, false),
      show: () => void this.#visit(location),
    })
    return this.#visit(location)
  }

  /** Stops following the page, and abandons a navigation that is under way. */
  stop(): void {
    this.#addressBar?.disconnect()
    this.#addressBar = undefined
    this.#latest?.controller.abort()
  }

  /** Goes to `path`, as a new entry of the history or in place of this one. */
  navigate(path: string, query?: Query | null, options?: { replace?: boolean }): Promise<void> {
    return this.#open(parseAddress(path, query), options?.replace ?? false)
  }

  async #open(address: Address, replace: boolean): Promise<void> {
    // Routes that redirect to each other never let a task run, and so would freeze the page.
    this.#redirects = this.#latest?.isRunning ? this.#redirects + 1 : 0
    if (this.#redirects === 1) setTimeout(() => (this.#redirects = 0))
    if (this.#redirects > MOST_REDIRECTS) {
      this.#latest?.controller.abort()
      this.#eventEnv.report(new Error(`Too many redirects in a row lead to ${address.pathname}`))
      return
    }
    this.#addressBar?.write(address, replace)
    const navigation = this.#begin(address, false)
    await this.#settled()
    const isNewPage = !replace || address.hash
    if (isNewPage && navigation === this.#latest) this.#addressBar?.scrollTo(address)
  }

  #visit(url: Address): Promise<void> {
    const address = this.#format.read(url)
    this.#begin(address ?? url, !address)
    return this.#settled()
  }

  #begin({ pathname, search }: Address, isOutside: boolean): Navigation {
    this.#latest?.controller.abort()
    const controller = new AbortController()
    const navigation: Navigation = {
      path: readablePath(pathname),
      search,
      isOutside,
      controller,
      isRunning: true,
    }
    this.#latest = navigation
    navigation.done = new Promise((resolve) => {
      controller.signal.addEventListener('abort', () => resolve())
      void this.#run(navigation).then(resolve)
    })
    return navigation
  }

  /** Waits for the latest navigation, through any redirects. */
  async #settled(): Promise<void> {
    for (let awaited; awaited !== this.#latest;) await (awaited = this.#latest)?.done
  }

  #claims(path: string): boolean {
    const hasRoute = this.#routes.some(({ match, isEverywhere }) => {
      const found = match(path)
      return found && (found.exact || !isEverywhere)
    })
    return hasRoute || (this.#folders.length > 0 && pageFile(path) !== undefined)
  }

  async #run(navigation: Navigation): Promise<void> {
    const { path, isOutside } = navigation
    const { signal } = navigation.controller
    let isKnown = false
    let isExact = false
    try {
      for (const { match, isEverywhere, handler } of isOutside ? [] : this.#routes) {
        const found = match(path)
        if (!found) continue
        isKnown ||= found.exact || !isEverywhere
        isExact ||= found.exact && !isEverywhere
        const pending = this.#call(handler, navigation, found)
        if (pending) await pending
        if (signal.aborted) return
      }

      const file = isExact || isOutside ? undefined : pageFile(path)
      for (const [base, handler] of file ? this.#folders : []) {
        const component = await this.#eventEnv.library.load(base + file).catch((thrown) => {
          if (!isMissingPage(thrown)) throw thrown
        })
        if (signal.aborted) return
        if (!component) continue
        return await this.#call(handler, navigation, { params: {}, exact: true, component })
      }

      if (isKnown || !this.#notFound) return
      await this.#call(this.#notFound, navigation, { params: {}, exact: false })
    } catch (thrown) {
      // Nobody waits for an abandoned navigation, and aborting it is what makes its fetches throw.
      if (signal.aborted) return
      this.#eventEnv.report(thrown)
      this.#addressBar?.afterNextSave(() => signal.aborted || this.#run(navigation))
    } finally {
      navigation.isRunning = false
    }
  }

  /** Calls one handler. There is a promise only if it is async, so that sync ones stay sync. */
  #call<Found extends PatternMatch>(
    handler: RouteHandler<RouteMatch & Found>,
    { path, search, controller }: Navigation,
    found: Found,
  ): Promise<void> | undefined {
    let heedsSignal = false
    this.#render()
    const result = handler({
      ...found,
      path,
      query: new URLSearchParams(search),
      get signal() {
        heedsSignal = true
        return controller.signal
      },
    })
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return undefined

    return Promise.resolve(result)
      .then(() => {
        if (controller.signal.aborted && !heedsSignal) void this.#restore()
      })
      .finally(() => this.#render())
  }

  /** A late handler that never looked at its signal may have written over the latest navigation. */
  async #restore(): Promise<void> {
    const latest = this.#latest!
    await latest.done
    if (!latest.controller.signal.aborted) await this.#run(latest)
  }

  /** The render comes in a microtask, and so after whatever runs now. */
  #render(): void {
    // Unlocking alone would release a lock that the app holds.
    this.#eventEnv.lock()
    this.#eventEnv.unlockRender()
  }
}
